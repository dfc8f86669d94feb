package landmarkminer.dense.warp;

import landmarkminer.dense.Marks;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import org.jspecify.annotations.Nullable;

/** What is known of one image before a template is laid on it. */
public final class DescribedImage {
  public final FeatureGrid grid;

  /** Where the object may lie, in stored pixels. */
  public final Box area;

  public final Marks marks;

  public final boolean isMarked;

  /** From the frame to stored pixels, if another look has told where the object lies. */
  public final @Nullable Affine start;

  public DescribedImage(FeatureGrid grid, Box area, Marks marks, boolean isMarked) {
    this(grid, area, marks, isMarked, null);
  }

  private DescribedImage(
      FeatureGrid grid, Box area, Marks marks, boolean isMarked, @Nullable Affine start) {
    this.start = start;
    this.grid = grid;
    this.area = area;
    this.marks = marks;
    this.isMarked = isMarked;
  }

  public DescribedImage startingAt(Affine pose) {
    return new DescribedImage(grid, area, marks, isMarked, pose);
  }
}
