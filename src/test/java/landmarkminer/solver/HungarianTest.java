package landmarkminer.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HungarianTest {
  @Property(tries = 500, seed = "1")
  void agreesWithBruteForce(@ForAll long seed, @ForAll boolean withTies) {
    Random random = new Random(seed);
    float[][] gain = new float[1 + random.nextInt(6)][1 + random.nextInt(6)];
    for (float[] row : gain) {
      for (int i = 0; i < row.length; i++) {
        row[i] = withTies ? random.nextInt(3) - 1 : (float) random.nextGaussian();
      }
    }
    int[] columns = Hungarian.maximise(gain);
    int pairs = Math.min(gain.length, gain[0].length);
    assertEquals(pairs, IntStream.of(columns).filter(column -> column >= 0).count());
    assertEquals(pairs, IntStream.of(columns).filter(column -> column >= 0).distinct().count());
    double sum =
        IntStream.range(0, gain.length)
            .mapToDouble(row -> columns[row] == Hungarian.NONE ? 0 : gain[row][columns[row]])
            .sum();
    assertEquals(best(gain, 0, 0, pairs), sum, 1e-5);
  }

  @Test
  void rowsWithoutColumnsGetNone() {
    assertArrayEquals(
        new int[] {Hungarian.NONE, Hungarian.NONE}, Hungarian.maximise(new float[2][0]));
  }

  private static double best(float[][] gain, int row, int taken, int wanted) {
    if (row == gain.length) {
      return wanted == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    double best = best(gain, row + 1, taken, wanted);
    for (int column = 0; column < gain[row].length; column++) {
      if ((taken >> column & 1) == 0) {
        best =
            Math.max(
                best, gain[row][column] + best(gain, row + 1, taken | 1 << column, wanted - 1));
      }
    }
    return best;
  }
}
