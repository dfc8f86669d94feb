package landmarkminer.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WarpTest {
  private static List<Point> scattered(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> new Point(200 * random.nextDouble(), 200 * random.nextDouble()))
        .limit(count)
        .toList();
  }

  private static void assertClose(List<Point> expected, List<Point> found, double tolerance) {
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(0, expected.get(i).distance(found.get(i)), tolerance);
    }
  }

  @Property(tries = 50, seed = "1")
  void aSimilarityIsRecovered(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -3, max = 3) double angle,
      @ForAll @DoubleRange(min = 0.1, max = 10) double scale) {
    Affine map =
        Affine.rotation(angle)
            .then(Affine.scaling(scale))
            .then(Affine.translation(new Point(7, -3)));
    List<Point> points = scattered(seed, 5);
    Affine fitted = new TransformFit(points, map.applyAll(points)).similarity();
    assertEquals(angle, fitted.angle(), 1e-9);
    assertEquals(scale, fitted.scale(), 1e-9);
    assertClose(points, map.then(fitted.inverse()).applyAll(points), 1e-7);
  }

  @Test
  void aPairWithoutWeightIsIgnored() {
    Affine map = new Affine(1.2, 0.3, 5, -0.1, 0.8, 9);
    List<Point> points = scattered(2, 5);
    List<Point> targets = new ArrayList<>(map.applyAll(points));
    targets.set(0, new Point(-900, 900));
    Affine fitted = new TransformFit(points, targets, new double[] {0, 1, 1, 1, 1}).affine();
    assertClose(map.applyAll(points), fitted.applyAll(points), 1e-7);
  }

  @Test
  void pointsOnALineGiveASimilarity() {
    List<Point> line = List.of(new Point(0, 0), new Point(1, 0), new Point(2, 0));
    Affine fitted = new TransformFit(line, Affine.scaling(3).applyAll(line)).affine();
    assertClose(List.of(new Point(0, 3)), List.of(fitted.apply(new Point(0, 1))), 1e-9);
  }

  @Property(tries = 30, seed = "2")
  void aSplinePassesThroughItsPoints(@ForAll long seed) {
    List<Point> from = scattered(seed, 8);
    List<Point> to = scattered(seed + 1, 8);
    assertClose(to, ThinPlateSpline.fit(from, to).applyAll(from), 0.1);
  }

  @Test
  void aGridFollowsASmoothWarp() {
    Warp wave = point -> new Point(point.x + 5 * Math.sin(point.y / 30), point.y);
    List<Point> points = scattered(3, 50);
    assertClose(
        wave.applyAll(points), GridWarp.of(wave, new Box(0, 0, 200, 200)).applyAll(points), 0.01);
  }
}
