package landmarkminer.dense.warp;

import landmarkminer.dense.Marks;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Box;

/** What is known of one image before a template is laid on it. */
public final class DescribedImage {
  public final FeatureGrid grid;

  /** Where the object may lie, in stored pixels. */
  public final Box area;

  public final Marks marks;

  public final boolean isMarked;

  public DescribedImage(FeatureGrid grid, Box area, Marks marks, boolean isMarked) {
    this.grid = grid;
    this.area = area;
    this.marks = marks;
    this.isMarked = isMarked;
  }
}
