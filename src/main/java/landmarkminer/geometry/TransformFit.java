package landmarkminer.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * Weighted least-squares transforms from one list of points onto another. Where the points leave a
 * transform open (one point, or all on a line), the next simpler kind fills in.
 */
public final class TransformFit {
  /** Spread across the points' main direction, over the spread along it, that counts as none. */
  private static final double FLAT = 1e-9;

  private final Point fromCentre;
  private final Point toCentre;
  private final double[] spread = new double[3];
  private final double[] cross = new double[4];

  /** All pairs count alike. */
  public TransformFit(List<Point> from, List<Point> to) {
    this(from, to, ones(from.size()));
  }

  /** At least one weight must be positive. */
  public TransformFit(List<Point> from, List<Point> to, double[] weights) {
    fromCentre = weightedMean(from, weights);
    toCentre = weightedMean(to, weights);
    for (int i = 0; i < from.size(); i++) {
      Point p = from.get(i).minus(fromCentre);
      Point q = to.get(i).minus(toCentre);
      double w = weights[i];
      spread[0] += w * p.x * p.x;
      spread[1] += w * p.x * p.y;
      spread[2] += w * p.y * p.y;
      cross[0] += w * q.x * p.x;
      cross[1] += w * q.x * p.y;
      cross[2] += w * q.y * p.x;
      cross[3] += w * q.y * p.y;
    }
  }

  /** A turn and a shift. */
  public Affine rigid() {
    return centred(Affine.rotation(Math.atan2(cross[2] - cross[1], cross[0] + cross[3])));
  }

  /** A turn, a uniform scaling and a shift; never a mirror. */
  public Affine similarity() {
    double total = spread[0] + spread[2];
    double a = (cross[0] + cross[3]) / total;
    double b = (cross[2] - cross[1]) / total;
    return total > 0 && a * a + b * b > 0 ? centred(new Affine(a, -b, 0, b, a, 0)) : rigid();
  }

  public Affine affine() {
    return affine(0);
  }

  /**
   * An affine map drawn towards the similarity, as if by further points that hold {@code stiffness}
   * times the real ones' spread. It steadies the short axis of a long object.
   */
  public Affine affine(double stiffness) {
    Affine prior = similarity();
    double total = spread[0] + spread[2];
    double ridge = stiffness * total;
    double sxx = spread[0] + ridge;
    double syy = spread[2] + ridge;
    if (!(sxx * syy - spread[1] * spread[1] > FLAT * total * total)) {
      return prior;
    }
    Affine products =
        new Affine(
            cross[0] + ridge * prior.xx,
            cross[1] + ridge * prior.xy,
            0,
            cross[2] + ridge * prior.yx,
            cross[3] + ridge * prior.yy,
            0);
    return centred(new Affine(sxx, spread[1], 0, spread[1], syy, 0).inverse().then(products));
  }

  private Affine centred(Affine linear) {
    return Affine.translation(fromCentre.times(-1)).then(linear).then(Affine.translation(toCentre));
  }

  private static Point weightedMean(List<Point> points, double[] weights) {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int i = 0; i < points.size(); i++) {
      x += weights[i] * points.get(i).x;
      y += weights[i] * points.get(i).y;
      total += weights[i];
    }
    return new Point(x / total, y / total);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
