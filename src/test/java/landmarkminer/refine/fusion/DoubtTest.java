package landmarkminer.refine.fusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Point;
import org.junit.jupiter.api.Test;

class DoubtTest {
  private final Random random = new Random(1);

  /** Landmark 1 errs three times as much as its signs say. */
  private List<Miss> misses(int images) {
    List<Miss> misses = new ArrayList<>();
    for (int i = 0; i < 2 * images; i++) {
      double sign = 0.5 * random.nextGaussian();
      Point offset =
          new Point(random.nextGaussian(), random.nextGaussian())
              .times(0.01 * Math.exp(sign) * (i % 2 == 0 ? 1 : 3));
      misses.add(new Miss(i / 2, i % 2, new Point(0, 0), offset, 100, sign, 1));
    }
    return misses;
  }

  @Test
  void theRadiusHoldsNineInTenNewErrorsOfEachLandmark() {
    Doubt doubt = Doubt.calibrate(2, misses(2000));
    int[] held = new int[2];
    for (Miss miss : misses(2000)) {
      double radius = doubt.judge(miss.landmark, miss.mark, miss.doubt, miss.size, true).radius();
      held[miss.landmark] += miss.length() * miss.size <= radius ? 1 : 0;
    }
    assertEquals(0.9, held[0] / 2000.0, 0.03);
    assertEquals(0.9, held[1] / 2000.0, 0.03);
  }

  @Test
  void aLandmarkThatIsOftenMissedIsTrustedLess() {
    Doubt doubt = Doubt.calibrate(2, misses(20));
    Point place = new Point(0, 0);
    assertTrue(
        doubt.judge(1, place, 0, 100, true).confidence()
            < doubt.judge(0, place, 0, 100, true).confidence());
  }
}
