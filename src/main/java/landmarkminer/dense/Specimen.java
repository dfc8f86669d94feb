package landmarkminer.dense;

/** One image with a template laid on it. */
public final class Specimen {
  private final int image;
  private final Sight sight;
  private final Placement placement;

  Specimen(int image, Sight sight, Placement placement) {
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

  Sight sight() {
    return sight;
  }

  /** The same features under another template. */
  Specimen under(Template template, int own) {
    return new Specimen(image, sight, template.place(sight, own));
  }
}
