package landmarkminer.refine;

import landmarkminer.dense.Marks;
import landmarkminer.dense.template.RegisteredImage;

/** An image to learn from, with the places of some of its landmarks. */
public final class Example {
  public final RegisteredImage registered;
  public final Marks places;

  /** Beside a marked image's 1. */
  public final double weight;

  public Example(RegisteredImage registered, Marks places, double weight) {
    this.registered = registered;
    this.places = places;
    this.weight = weight;
  }
}
