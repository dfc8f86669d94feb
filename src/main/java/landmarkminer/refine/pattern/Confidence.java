package landmarkminer.refine.pattern;

import java.util.List;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.Template;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/** How sure a predicted landmark is, from 0 to 1. It ranks landmarks; it is not a probability. */
final class Confidence {
  /** In object sizes: a point whose best match alone lies this far away counts as half found. */
  private static final double FOUND = 0.05;

  /** In object sizes, the deviation of the Gaussian that weighs a landmark's neighbours. */
  private static final double NEIGHBOURHOOD = 0.1;

  /** Draws the product of the signs apart, so that a typical good landmark has about 0.7. */
  private static final double ROOT = 1 / 3.0;

  private Confidence() {}

  /**
   * Three signs count: that the points around match without their neighbours' help, that the place
   * looks as it does where it was marked, and {@code correlation}, that of its pixels.
   */
  static double of(Template template, Placement placement, int landmark, double correlation) {
    int point = template.frame().indexOf(landmark);
    double found = foundAround(template.frame().points(), placement, point);
    float[] reference = template.reference().descriptors()[point];
    double resemblance = Vectors.dot(reference, placement.exemplar().descriptors()[point]);
    // A marked place that is unlike the collection's is carried wrongly to all images alike.
    double typical = Vectors.dot(reference, template.mean().descriptors()[point]);
    double product =
        Math.pow(found * Math.max(0, typical), 2)
            * Math.max(0, resemblance)
            * Math.max(0, correlation);
    return Math.min(1, Math.pow(product, ROOT));
  }

  private static double foundAround(List<Point> points, Placement placement, int centre) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < points.size(); i++) {
      double weight =
          Math.exp(
              -points.get(i).squaredDistance(points.get(centre))
                  / (2 * NEIGHBOURHOOD * NEIGHBOURHOOD));
      sum += weight * placement.found(i, FOUND);
      total += weight;
    }
    return sum / total;
  }
}
