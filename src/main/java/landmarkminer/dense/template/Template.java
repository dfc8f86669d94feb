package landmarkminer.dense.template;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.dense.warp.Turns;

/**
 * What a collection's object looks like: a frame, and its points in some specimens. An image is
 * matched to their mean, then to a blend of those that resemble it, so that one collection may hold
 * several species or viewpoints.
 */
public final class Template {
  /** For {@link #place}: the image is none of the exemplars. */
  public static final int NEW_IMAGE = -1;

  /** The least share of the marked exemplars in a blend: they keep the others from drifting. */
  private static final double MARKED_SHARE = 0.36;

  /** An exemplar less similar to the image by this much weighs 1/e as much. */
  private static final double TEMPERATURE = 0.1;

  private final Frame frame;
  private final List<Exemplar> exemplars;
  private final Exemplar mean;
  private final Exemplar reference;

  /** There is at least one exemplar. */
  public Template(Frame frame, List<Exemplar> exemplars) {
    this.frame = frame;
    this.exemplars = exemplars;
    mean = blend(new double[exemplars.size()], NEW_IMAGE);
    long marks = exemplars.stream().filter(Exemplar::isMarked).count();
    reference =
        marks == 0
            ? mean
            : Exemplar.blend(
                exemplars,
                exemplars.stream()
                    .mapToDouble(exemplar -> exemplar.isMarked() ? 1.0 / marks : 0)
                    .toArray());
  }

  /** The template whose exemplars are the placements of some images. */
  public static Template of(Frame frame, List<RegisteredImage> images) {
    return new Template(
        frame,
        images.stream().map(each -> each.placement().exemplar()).collect(Collectors.toList()));
  }

  public Frame frame() {
    return frame;
  }

  public List<Exemplar> exemplars() {
    return exemplars;
  }

  public Exemplar mean() {
    return mean;
  }

  /** The mean of the marked exemplars, or of all if none is. */
  public Exemplar reference() {
    return reference;
  }

  /** The same without one of at least two exemplars. */
  public Template without(int exemplar) {
    List<Exemplar> others = new ArrayList<>(exemplars);
    others.remove(exemplar);
    return new Template(frame, others);
  }

  /** The placement of the mean: enough to tell where the object lies. */
  public Placement placeRoughly(DescribedImage described) {
    return new DenseWarp(frame, described).place(mean, false);
  }

  /** The same for each of some ranges of angles. */
  public List<Placement> placeRoughly(DescribedImage described, List<Turns> angles) {
    return new DenseWarp(frame, described).placeRoughly(mean, angles);
  }

  /** {@link #place} for a new image whose rough placement is known. */
  public Placement placeAfter(Placement rough, DescribedImage described) {
    return exemplars.size() == 1
        ? place(described, NEW_IMAGE)
        : byBlend(new DenseWarp(frame, described), rough, NEW_IMAGE);
  }

  /** {@code own} is the exemplar that came from this image, which would only confirm itself. */
  public Placement place(DescribedImage described, int own) {
    DenseWarp warp = new DenseWarp(frame, described);
    Placement rough = warp.place(mean, exemplars.size() == 1);
    return exemplars.size() == 1 ? rough : byBlend(warp, rough, own);
  }

  private Placement byBlend(DenseWarp warp, Placement rough, int own) {
    return warp.place(
        blend(exemplars.stream().mapToDouble(rough.exemplar()::similarity).toArray(), own), true);
  }

  private Exemplar blend(double[] similarities, int without) {
    double[] weights = new double[similarities.length];
    double marked = 0;
    double unmarked = 0;
    for (int e = 0; e < weights.length; e++) {
      weights[e] = e == without ? 0 : Math.exp(similarities[e] / TEMPERATURE);
      marked += exemplars.get(e).isMarked() ? weights[e] : 0;
      unmarked += exemplars.get(e).isMarked() ? 0 : weights[e];
    }
    double share = marked == 0 ? 0 : Math.max(marked / (marked + unmarked), MARKED_SHARE);
    for (int e = 0; e < weights.length; e++) {
      if (weights[e] > 0) {
        weights[e] *= exemplars.get(e).isMarked() ? share / marked : (1 - share) / unmarked;
      }
    }
    return Exemplar.blend(exemplars, weights);
  }
}
