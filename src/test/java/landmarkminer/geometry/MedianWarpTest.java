package landmarkminer.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MedianWarpTest {
  private static final Point ORIGIN = new Point(0, 0);

  @Test
  void twoWrongWarpsOfFiveAreOutvoted() {
    Point right = new Point(10, 20);
    List<Affine> warps = shifts(right, new Point(300, 0), right, new Point(200, 90), right);
    assertEquals(0, new MedianWarp(warps, 1).apply(ORIGIN).distance(right), 1);
  }

  @Test
  void warpsThatAgreeAreAveraged() {
    List<Affine> warps = shifts(ORIGIN, ORIGIN, new Point(3, 0));
    assertEquals(0, new MedianWarp(warps, 5).apply(ORIGIN).distance(new Point(1, 0)), 1e-9);
  }

  private static List<Affine> shifts(Point... shifts) {
    return Stream.of(shifts).map(Affine::translation).toList();
  }
}
