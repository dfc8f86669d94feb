package landmarkminer.dense.warp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import org.junit.jupiter.api.Test;

class SmoothFitTest {
  private final List<Point> shape = new Box(-0.5, -0.3, 0.5, 0.3).lattice(0.05);
  private final Warp bend =
      point -> new Point(30 * point.x + 4, 25 * point.y + 2 * Math.sin(5 * point.x));

  @Test
  void noisyMatchesGiveTheBendBetterThanEachDoesAlone() {
    Random random = new Random(1);
    List<Point> targets =
        new ArrayList<>(
            shape.stream()
                .map(
                    point ->
                        bend.apply(point)
                            .plus(
                                new Point(random.nextGaussian(), random.nextGaussian()).times(0.5)))
                .toList());
    double[] weights = new double[shape.size()];
    Arrays.fill(weights, 0.5);
    targets.set(100, new Point(500, 500));
    weights[100] = 0;
    List<Point> bent = new SmoothFit(shape).bend(shape, targets, weights);
    double error =
        IntStream.range(0, shape.size())
            .mapToDouble(i -> bent.get(i).distance(bend.apply(shape.get(i))))
            .average()
            .orElseThrow();
    assertTrue(error < 0.3, "error " + error);
  }

  @Test
  void consensusIgnoresAMajorityOfWrongMatches() {
    Affine pose =
        Affine.rotation(0.4).then(Affine.scaling(12)).then(Affine.translation(new Point(15, 14)));
    Random random = new Random(2);
    List<Point> targets =
        shape.stream()
            .map(
                point ->
                    random.nextInt(3) == 0
                        ? pose.apply(point)
                        : new Point(30 * random.nextDouble(), 30 * random.nextDouble()))
            .toList();
    double[] weights = new double[shape.size()];
    Arrays.fill(weights, 1);
    Affine found =
        Ransac.fit(shape, targets, weights, new Box(0, 0, 30, 30), Turns.ANY_VISIBLE, map -> 0);
    assertEquals(0.4, found.angle(), 0.05);
    assertEquals(12, found.scale(), 0.5);
  }
}
