package landmarkminer.dense.choice;

import java.util.Arrays;
import java.util.List;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/** What is kept of an image while the ones to mark are chosen. */
public final class Candidate {
  /** In object sizes, the deviation of the Gaussian over which a part is taken to be missing. */
  private static final double PART = 0.06;

  /** Neighbouring points say the same, so one in this many is kept. */
  private static final int STRIDE = 3;

  final int image;
  final boolean isMarked;
  final boolean isClearlyPosed;

  /** The likeness to the template of the worst part, as a share of the whole object's. */
  final double worstPart;

  /** The share of the template's points that lie outside the image. */
  final double outside;

  private final float[] descriptors;

  private Candidate(
      RegisteredImage registered, double worstPart, double outside, float[] descriptors) {
    image = registered.image();
    isMarked = registered.described().isMarked && !registered.described().marks.isEmpty();
    isClearlyPosed = registered.margin() >= Locator.CLEAR_MARGIN;
    this.worstPart = worstPart;
    this.outside = outside;
    this.descriptors = descriptors;
  }

  public static Candidate of(RegisteredImage registered, Template template) {
    Placement placement = registered.placement();
    float[][] own = placement.exemplar().descriptors();
    int length = own[0].length;
    float[] joined = new float[(own.length + STRIDE - 1) / STRIDE * length];
    for (int point = 0; point < own.length; point += STRIDE) {
      System.arraycopy(own[point], 0, joined, point / STRIDE * length, length);
    }
    Vectors.normalise(joined);
    double outside =
        placement.points().stream()
            .filter(point -> !registered.described().area.contains(point))
            .count();
    return new Candidate(registered, worstPart(own, template), outside / own.length, joined);
  }

  /** From 0 for a copy to about 1 for an unrelated object. */
  double distance(Candidate other) {
    return Math.max(0, 1 - Vectors.dot(descriptors, other.descriptors));
  }

  private static double worstPart(float[][] own, Template template) {
    List<Point> points = template.frame().points();
    double[] likeness = new double[own.length];
    Arrays.setAll(likeness, i -> Vectors.dot(own[i], template.mean().descriptors()[i]));
    double worst = 1;
    for (Point centre : points) {
      double sum = 0;
      double total = 0;
      for (int i = 0; i < likeness.length; i++) {
        double weight = Math.exp(-centre.squaredDistance(points.get(i)) / (2 * PART * PART));
        sum += weight * likeness[i];
        total += weight;
      }
      worst = Math.min(worst, sum / total);
    }
    return worst / Math.max(1e-6, Arrays.stream(likeness).average().orElse(0));
  }
}
