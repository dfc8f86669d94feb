package landmarkminer.refine.cascade;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RidgeTest {
  @Test
  void rowsWithoutAShareTeachNothingAndTheRestGiveThePenalisedLine() {
    int length = 400;
    Random random = new Random(1);
    float[][] rows = new float[200][length];
    float[] targets = new float[rows.length];
    float[] shares = new float[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i][5] = 2 + (i % 4 < 2 ? 1 : -1);
      boolean isUsed = i % 2 == 0;
      targets[i] = isUsed ? 3 * rows[i][5] + 7 : 100 * random.nextFloat();
      shares[i] = isUsed ? 2f / rows.length : 0;
    }
    float[] fit = new Ridge(rows).fit(targets, shares);
    // One column has all the variance, so the penalty is eight times its share of a column.
    assertEquals(3 / (1 + 8.0 / length), fit[5], 1e-3);
    float[] middle = new float[length];
    middle[5] = 2;
    assertEquals(13, Ridge.predict(fit, middle), 1e-3);
  }
}
