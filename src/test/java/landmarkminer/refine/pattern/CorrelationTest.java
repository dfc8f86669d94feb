package landmarkminer.refine.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;

import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.refine.pixels.GradientWindow;
import landmarkminer.refine.pixels.GreyPyramid;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class CorrelationTest {
  /** Two dark lines that cross at a point. */
  private static GreyPyramid cross(Point centre, int contrast) {
    int[] rgb = new int[100 * 100];
    for (int y = 0; y < 100; y++) {
      for (int x = 0; x < 100; x++) {
        double distance = Math.min(Math.abs(x - centre.x), Math.abs(y - centre.y));
        rgb[y * 100 + x] = 0x010101 * (int) (220 - contrast * Math.exp(-distance * distance / 8));
      }
    }
    return new GreyPyramid(new Picture(100, 100, rgb));
  }

  @Property(tries = 20, seed = "3")
  void aShiftIsFoundToAFractionOfAPixelAtAnyContrast(
      @ForAll @DoubleRange(min = -4, max = 4) double x,
      @ForAll @DoubleRange(min = -4, max = 4) double y) {
    Point middle = new Point(50, 50);
    Point moved = middle.plus(new Point(x, y));
    Affine cells = Affine.scaling(GradientWindow.CELL).then(Affine.translation(middle));
    float[] pattern =
        Correlation.pattern(new GradientWindow(cross(middle, 200), cells, Correlation.RADIUS));
    Correlation correlation =
        new Correlation(
            pattern, new GradientWindow(cross(moved, 60), cells, Correlation.RADIUS + 5));
    assertEquals(0, cells.apply(correlation.bestShift()).distance(moved), 0.5);
  }
}
