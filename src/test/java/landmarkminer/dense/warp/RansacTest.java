package landmarkminer.dense.warp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import org.junit.jupiter.api.Test;

class RansacTest {
  private static final List<Point> SHAPE = new Box(-0.5, -0.5, 0.5, 0.5).lattice(0.1);

  /** The map found when every other match follows {@code truth} and the rest are random. */
  private static Affine foundAmongWrongMatches(Affine truth) {
    Random random = new Random(1);
    List<Point> targets = new ArrayList<>(truth.applyAll(SHAPE));
    for (int i = 0; i < targets.size(); i += 2) {
      targets.set(i, new Point(30 * random.nextDouble(), 30 * random.nextDouble()));
    }
    double[] weights = new double[targets.size()];
    Arrays.fill(weights, 1);
    return Ransac.fit(SHAPE, targets, weights, new Box(0, 0, 30, 30), Turns.ANY_VISIBLE, map -> 0);
  }

  @Test
  void aForeshortenedObjectIsFoundToItsCorners() {
    Affine truth = new Affine(10, 2, 15, 0, 22, 15);
    Affine found = foundAmongWrongMatches(truth);
    for (Point corner : Box.around(SHAPE).corners()) {
      assertEquals(0, found.apply(corner).distance(truth.apply(corner)), 1);
    }
  }

  @Test
  void aMirrorIsNeverTakenForAStretch() {
    assertFalse(foundAmongWrongMatches(new Affine(-20, 0, 15, 0, 20, 15)).isMirrored());
  }
}
