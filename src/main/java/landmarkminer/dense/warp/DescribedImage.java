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

  public final Turns turns;

  /** From the frame to stored pixels, if another look has told where the object lies. */
  public final @Nullable Affine start;

  public DescribedImage(FeatureGrid grid, Box area, Marks marks, boolean isMarked) {
    this(grid, area, marks, isMarked, Turns.ANY_VISIBLE, null);
  }

  private DescribedImage(
      FeatureGrid grid,
      Box area,
      Marks marks,
      boolean isMarked,
      Turns turns,
      @Nullable Affine start) {
    this.start = start;
    this.turns = turns;
    this.grid = grid;
    this.area = area;
    this.marks = marks;
    this.isMarked = isMarked;
  }

  public DescribedImage within(Turns allowed) {
    return new DescribedImage(grid, area, marks, isMarked, allowed, start);
  }

  public DescribedImage startingAt(Affine pose) {
    return new DescribedImage(grid, area, marks, isMarked, turns, pose);
  }
}
