package landmarkminer.dense;

import java.util.Map;
import landmarkminer.features.FeatureGrid;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/** What is known of one image before a template is laid on it. */
final class Sight {
  final FeatureGrid grid;

  /** Where the object may lie, in stored pixels. */
  final Box area;

  /** Points that a person placed, in stored pixels, by the number of their landmark. */
  final Map<Integer, Point> marks;

  final boolean isMarked;

  Sight(FeatureGrid grid, Box area, Map<Integer, Point> marks, boolean isMarked) {
    this.grid = grid;
    this.area = area;
    this.marks = marks;
    this.isMarked = isMarked;
  }
}
