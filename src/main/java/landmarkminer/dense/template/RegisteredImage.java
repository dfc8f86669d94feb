package landmarkminer.dense.template;

import landmarkminer.dense.warp.DescribedImage;

/** One image with a template laid on it. */
public final class RegisteredImage {
  private final int image;
  private final DescribedImage described;
  private final Placement placement;

  public RegisteredImage(int image, DescribedImage described, Placement placement) {
    this.image = image;
    this.described = described;
    this.placement = placement;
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
    return new RegisteredImage(image, described, template.place(described, own));
  }
}
