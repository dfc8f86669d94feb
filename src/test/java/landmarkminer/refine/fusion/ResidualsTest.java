package landmarkminer.refine.fusion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.geometry.Point;
import org.junit.jupiter.api.Test;

class ResidualsTest {
  private static final Point NONE = new Point(0, 0);

  /** Two landmarks; the second lies at {@code length}, and looks different on long specimens. */
  private static Exemplar specimen(double length) {
    float[] look = length > 1.5 ? new float[] {0, 1} : new float[] {1, 0};
    return new Exemplar(new float[][] {{1, 0}, look}, List.of(NONE, new Point(length, 0)), false);
  }

  private static Residuals fit(double[] lengths, double[] errors) {
    return Residuals.fit(
        Arrays.stream(lengths).mapToObj(ResidualsTest::specimen).toList(),
        Arrays.stream(errors).mapToObj(error -> List.of(NONE, new Point(error, 0))).toList(),
        2);
  }

  @Test
  void predictionsThatShrinkTowardsTheMeanAreDrawnApartAgain() {
    Residuals residuals =
        fit(
            new double[] {1, 1.01, 1.02, 1.03, 2, 2.01, 2.02, 2.03},
            new double[] {-0.1, -0.1, -0.1, -0.1, 0.1, 0.1, 0.1, 0.1});
    assertEquals(0.9, residuals.correct(specimen(1)).get(1).x, 0.03);
    assertEquals(2.1, residuals.correct(specimen(2)).get(1).x, 0.03);
    assertEquals(NONE, residuals.correct(specimen(2)).get(0));
  }

  @Test
  void aHeldOutErrorIsWhatTheOtherExamplesLeaveOfIt() {
    // Copies, so that the kernel is 1 and the others' correction is their sum over their number
    // plus 1.
    Residuals residuals = fit(new double[] {1, 1, 1}, new double[] {0.1, 0.2, 0.3});
    assertEquals(0.1 - 0.5 / 3, residuals.heldOutError(0, 1).x, 1e-9);
  }

  @Test
  void oneMisplacedExampleHardlyMovesTheOthers() {
    Residuals residuals =
        fit(new double[] {1, 1, 1, 1, 1}, new double[] {0.01, -0.01, 0.01, -0.01, 5});
    assertEquals(1, residuals.correct(specimen(1)).get(1).x, 0.01);
  }
}
