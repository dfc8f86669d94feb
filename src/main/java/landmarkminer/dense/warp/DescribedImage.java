package landmarkminer.dense.warp;

import java.util.Map;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/** What is known of one image before a template is laid on it. */
public final class DescribedImage {
  public final FeatureGrid grid;

  /** Where the object may lie, in stored pixels. */
  public final Box area;

  /** Points that a person placed, in stored pixels, by the number of their landmark. */
  public final Map<Integer, Point> marks;

  public final boolean isMarked;

  public DescribedImage(FeatureGrid grid, Box area, Map<Integer, Point> marks, boolean isMarked) {
    this.grid = grid;
    this.area = area;
    this.marks = marks;
    this.isMarked = isMarked;
  }
}
