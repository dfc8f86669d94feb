package landmarkminer.dense.template;

import landmarkminer.dense.warp.DescribedImage;

/** One image with a template laid on it. */
public final class Registration {
  private final int image;
  private final DescribedImage sight;
  private final Placement placement;

  public Registration(int image, DescribedImage sight, Placement placement) {
    this.image = image;
    this.sight = sight;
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

  public DescribedImage sight() {
    return sight;
  }

  /** The same features under another template. */
  public Registration under(Template template, int own) {
    return new Registration(image, sight, template.place(sight, own));
  }
}
