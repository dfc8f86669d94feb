package landmarkminer.dense.locate;

import landmarkminer.dense.template.Placement;
import landmarkminer.dense.warp.DescribedImage;
import org.jspecify.annotations.Nullable;

/** Where the coarse looks put an object, and how clearly. */
public final class CoarsePose {
  /** A single look flatters whichever angle it was taken at, so it needs a wide lead. */
  private static final double SURE_MARGIN = 0.25;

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

  /** Whether the lead is so wide that further looks would not change the angle. */
  boolean isSure() {
    return margin >= SURE_MARGIN && placement.score() > 0;
  }

  /** Whether this pose is among those that another would have a close look at. */
  boolean agreesWith(CoarsePose other) {
    return liesLike(other.placement) || (other.otherHand != null && liesLike(other.otherHand));
  }

  /** If both hands are open here, either will do. */
  private boolean liesLike(Placement other) {
    Placement own =
        placement.pose().isMirrored() == other.pose().isMirrored() ? placement : otherHand;
    return own != null && !CoarseLooks.areRivals(own.pose(), other.pose());
  }
}
