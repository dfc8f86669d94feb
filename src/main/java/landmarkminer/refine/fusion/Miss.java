package landmarkminer.refine.fusion;

import landmarkminer.geometry.Point;

/** How a prediction missed a mark that was held out. */
public final class Miss {
  /** The index in the collection. */
  public final int image;

  public final int landmark;

  /**
   * The mark, and the way from it to the prediction: in the frame, so upright and in object sizes.
   */
  public final Point mark;

  public final Point offset;

  /** The object's size in stored pixels. */
  public final double size;

  /** The logarithm, as in a {@link Prediction}. */
  final double doubt;

  /** The factor by which an error on a new image is expected to be larger. */
  private final double optimism;

  Miss(
      int image,
      int landmark,
      Point mark,
      Point offset,
      double size,
      double doubt,
      double optimism) {
    this.image = image;
    this.landmark = landmark;
    this.mark = mark;
    this.offset = offset;
    this.size = size;
    this.doubt = doubt;
    this.optimism = optimism;
  }

  /** In object sizes, the error that this one leads us to expect on an unmarked image. */
  public double length() {
    return optimism * Math.sqrt(offset.squaredLength());
  }
}
