package landmarkminer.dense.warp;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;

/**
 * Finds the map on which most of some matches agree. Pairs of them give a turn, scaling and shift;
 * triples add the stretch of an object that is seen from another side.
 */
public final class Ransac {
  /** Enough to draw a right pair if one match in six is right. */
  private static final int PAIRS = 200;

  private static final int TRIPLES = 300;

  /** Keeps the map of three points near a line from being flat. */
  private static final double STIFFNESS = 0.003;

  /** Of {@link #stretch}: one axis may be about three times the other. */
  private static final double LARGEST_STRETCH = 0.55;

  /** The share of its votes that a map loses for each unit of stretch. */
  private static final double STRETCH_PENALTY = 0.3;

  /** In object sizes. Specimens differ by about this much after the best similarity. */
  private static final double TOLERANCE = 0.1;

  /** In patches: a smaller object is all matches fallen on one spot. */
  private static final double SMALLEST_OBJECT = 2;

  /** In sizes of the view. */
  private static final double LARGEST_OBJECT = 2.5;

  /**
   * The weight of a point's similarity where it is laid, beside a match's vote. Few matches are
   * mutual on a small object.
   */
  private static final double LIKENESS_WEIGHT = 0.5;

  /**
   * The share of its votes that a quarter turn would lose: of two fits, the straighter is likelier.
   */
  private static final double TURN_PENALTY = 0.3;

  private Ransac() {}

  /**
   * From the frame to a view's grid; the frame in the middle of the view if the matches tell
   * nothing.
   */
  public static Affine fit(
      List<Point> from,
      List<Point> to,
      double[] weights,
      Box view,
      Turns turns,
      ToDoubleFunction<Affine> likeness) {
    Affine best =
        Affine.translation(Box.around(from).centre().times(-1))
            .then(Affine.scaling(view.size() / 2))
            .then(Affine.translation(view.centre()));
    int[] used = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    Random random = new Random(0);
    double most = 0;
    int trials = used.length < 2 ? 0 : used.length == 2 ? PAIRS : PAIRS + TRIPLES;
    for (int trial = 0; trial < trials; trial++) {
      int a = used[random.nextInt(used.length)];
      int b = used[random.nextInt(used.length)];
      Affine map =
          trial < PAIRS
              ? carrying(from.get(a), from.get(b), to.get(a), to.get(b))
              : carrying(from, to, a, b, used[random.nextInt(used.length)]);
      if (!isPlausible(map, view) || !turns.allow(map)) {
        continue;
      }
      double votes =
          LIKENESS_WEIGHT * likeness.applyAsDouble(map) + votes(map, from, to, weights, used);
      votes *=
          (1 - TURN_PENALTY * (1 - Math.cos(turns.deviation(map))))
              * (1 - STRETCH_PENALTY * stretch(map));
      if (votes > most) {
        most = votes;
        best = map;
      }
    }
    return best;
  }

  private static boolean isPlausible(Affine map, Box view) {
    return map.scale() >= SMALLEST_OBJECT
        && map.scale() <= LARGEST_OBJECT * view.size()
        && stretch(map) <= LARGEST_STRETCH;
  }

  /** The difference of a map's two axes over their sum: 0 for a similarity, over 1 for a mirror. */
  private static double stretch(Affine map) {
    return Math.sqrt(
        new Point(map.xx - map.yy, map.xy + map.yx).squaredLength()
            / new Point(map.xx + map.yy, map.yx - map.xy).squaredLength());
  }

  private static Affine carrying(List<Point> from, List<Point> to, int a, int b, int c) {
    return new TransformFit(
            Arrays.asList(from.get(a), from.get(b), from.get(c)),
            Arrays.asList(to.get(a), to.get(b), to.get(c)))
        .affine(STIFFNESS);
  }

  /** The similarity that takes a and b onto their partners; not finite if a and b coincide. */
  private static Affine carrying(Point a, Point b, Point toA, Point toB) {
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double length = dx * dx + dy * dy;
    double cos = ((toB.x - toA.x) * dx + (toB.y - toA.y) * dy) / length;
    double sin = ((toB.y - toA.y) * dx - (toB.x - toA.x) * dy) / length;
    return new Affine(
        cos, -sin, toA.x - cos * a.x + sin * a.y, sin, cos, toA.y - sin * a.x - cos * a.y);
  }

  private static double votes(
      Affine map, List<Point> from, List<Point> to, double[] weights, int[] used) {
    double tolerance = TOLERANCE * TOLERANCE * map.determinant();
    double votes = 0;
    for (int i : used) {
      double spread = 1 + map.apply(from.get(i)).squaredDistance(to.get(i)) / tolerance;
      votes += weights[i] / (spread * spread);
    }
    return votes;
  }
}
