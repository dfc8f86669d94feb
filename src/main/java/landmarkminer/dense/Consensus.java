package landmarkminer.dense;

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
 * Finds the turn, scaling and shift on which most of some matches agree, by trying pairs of them.
 */
final class Consensus {
  /** Enough to draw a right pair if one match in six is right. */
  private static final int TRIALS = 200;

  /** In object sizes. Specimens differ by about this much after the best similarity. */
  private static final double TOLERANCE = 0.1;

  /** The network's descriptors do not survive a larger turn, so it would be a false one. */
  private static final double LARGEST_TURN = Math.toRadians(70);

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

  private Consensus() {}

  /**
   * From the frame to a view's grid; the frame in the middle of the view if the matches tell
   * nothing.
   */
  static Affine fit(
      List<Point> from,
      List<Point> to,
      double[] weights,
      Box view,
      ToDoubleFunction<Affine> likeness) {
    Affine best =
        Affine.translation(Box.around(from).centre().times(-1))
            .then(Affine.scaling(view.size() / 2))
            .then(Affine.translation(view.centre()));
    int[] used = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    Random random = new Random(0);
    double most = 0;
    for (int trial = 0; trial < TRIALS && used.length > 1; trial++) {
      int a = used[random.nextInt(used.length)];
      int b = used[random.nextInt(used.length)];
      Affine map =
          new TransformFit(
                  Arrays.asList(from.get(a), from.get(b)), Arrays.asList(to.get(a), to.get(b)))
              .similarity();
      double scale = map.scale();
      if (scale < SMALLEST_OBJECT
          || scale > LARGEST_OBJECT * view.size()
          || Math.abs(map.angle()) > LARGEST_TURN) {
        continue;
      }
      double tolerance = TOLERANCE * TOLERANCE * scale * scale;
      double votes = LIKENESS_WEIGHT * likeness.applyAsDouble(map);
      for (int i : used) {
        double spread = 1 + map.apply(from.get(i)).squaredDistance(to.get(i)) / tolerance;
        votes += weights[i] / (spread * spread);
      }
      votes *= 1 - TURN_PENALTY * (1 - Math.cos(map.angle()));
      if (votes > most) {
        most = votes;
        best = map;
      }
    }
    return best;
  }
}
