package landmarkminer.dense.learn;

import landmarkminer.dense.Marks;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;

/** A marked image that was registered without its marks, by a template without its exemplar. */
public final class HeldOut {
  public final RegisteredImage registered;
  public final Template template;
  public final Marks truth;

  HeldOut(RegisteredImage registered, Template template, Marks truth) {
    this.registered = registered;
    this.template = template;
    this.truth = truth;
  }
}
