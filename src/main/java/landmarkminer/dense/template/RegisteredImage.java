package landmarkminer.dense.template;

import landmarkminer.dense.warp.DescribedImage;

/** One image with a template laid on it. */
public final class RegisteredImage {
  private final int image;
  private final DescribedImage described;
  private final Placement placement;
  private final double margin;

  public RegisteredImage(int image, DescribedImage described, Placement placement) {
    this(image, described, placement, 1);
  }

  private RegisteredImage(int image, DescribedImage described, Placement placement, double margin) {
    this.image = image;
    this.described = described;
    this.placement = placement;
    this.margin = margin;
  }

  /** The index in the collection. */
  public int image() {
    return image;
  }

  public Placement placement() {
    return placement;
  }

  public double score() {
    return placement.score();
  }

  public DescribedImage described() {
    return described;
  }

  /** The same features under another template. */
  public RegisteredImage under(Template template, int own) {
    return new RegisteredImage(image, described, template.place(described, own), margin);
  }

  /** The share by which the object fitted worse at another angle; 1 if none was tried. */
  public double margin() {
    return margin;
  }

  public RegisteredImage withMargin(double value) {
    return new RegisteredImage(image, described, placement, value);
  }

  /**
   * Whether a person chose this image or marked a point in it, so that it surely shows the object.
   */
  public boolean isVouchedFor() {
    return described.isMarked || !described.marks.isEmpty();
  }
}
