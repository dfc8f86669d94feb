package landmarkminer.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import landmarkminer.support.Vectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProjectionTest {
  private static final double TOLERANCE = 1e-3;

  /**
   * P is the nearest point of a polytope to V if ⟨V − P, X − P⟩ ≤ 0 at every vertex X. The vertices
   * of C are the assignments, so the best assignment to V − P settles it.
   */
  @Property(tries = 300, seed = "1")
  void isFeasibleAndNearest(@ForAll long seed) {
    Random random = new Random(seed);
    int candidates = 1 + random.nextInt(9);
    int labels = 1 + random.nextInt(6);
    Projection projection = new Projection(candidates, labels);
    // Later calls start from the multipliers of earlier ones.
    for (double spread : new double[] {1, 0.05, 5}) {
      float[][] given = new float[candidates][labels];
      float[][] projected = new float[candidates][labels];
      for (int i = 0; i < candidates * labels; i++) {
        given[i / labels][i % labels] = (float) (spread * random.nextGaussian());
        projected[i / labels][i % labels] = given[i / labels][i % labels];
      }
      projection.apply(projected);
      assertSums(projected, candidates <= labels);
      assertSums(Vectors.transpose(projected), labels <= candidates);
      double towardsVertex = 0;
      for (int row = 0; row < candidates; row++) {
        Vectors.addScaled(given[row], projected[row], -1);
        towardsVertex -= Vectors.dot(given[row], projected[row]);
      }
      int[] vertex = Hungarian.maximise(given);
      for (int row = 0; row < candidates; row++) {
        towardsVertex += vertex[row] == Hungarian.NONE ? 0 : given[row][vertex[row]];
      }
      assertEquals(0, towardsVertex, TOLERANCE);
    }
  }

  private static void assertSums(float[][] lines, boolean full) {
    for (float[] line : lines) {
      double sum = 0;
      for (float value : line) {
        assertTrue(value >= 0);
        sum += value;
      }
      assertTrue(sum < 1 + TOLERANCE && (!full || sum > 1 - TOLERANCE), "sum " + sum);
    }
  }
}
