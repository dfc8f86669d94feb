package landmarkminer.dense.locate;

import landmarkminer.dense.template.Placement;
import landmarkminer.dense.warp.DescribedImage;
import org.jspecify.annotations.Nullable;

/** Where the coarse looks put an object, and how clearly. */
public final class CoarsePose {
  public final Placement placement;

  /** The share by which the best placement at another angle scores less; 1 if there is none. */
  public final double margin;

  /** The look in which it was found. */
  final DescribedImage look;

  /** The best placement with the other hand, if that is nearly as good. */
  final @Nullable Placement otherHand;

  CoarsePose(
      Placement placement, double margin, DescribedImage look, @Nullable Placement otherHand) {
    this.otherHand = otherHand;
    this.look = look;
    this.placement = placement;
    this.margin = margin;
  }
}
