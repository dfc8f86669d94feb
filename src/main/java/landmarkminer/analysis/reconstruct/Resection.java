package landmarkminer.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.support.Vectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.FastMath;

/**
 * The best camera for one image of a known shape, sought from all sides. A shallow shape looks
 * almost the same tilted one way as the other, and no descent leads from the one to the other.
 */
final class Resection {
  /** In radians: the spacing of the lines of sight that are tried, and where their search ends. */
  private static final double SPACING = Math.PI / 4;

  private static final double FINEST = 0.004;

  /** With a quarter of the landmarks astray, 99 times in 100 some sample holds none. */
  private static final int SAMPLE_SIZE = 4;

  private static final int DRAWS = 16;

  private final CameraPrior prior;
  private final double precision;
  private final double logRadius;
  private final double[] shapeCentre = new double[3];
  private final double[] imageCentre = new double[2];

  /** Weighted second moments about the centres: shape by shape, and image by shape. */
  private final double[][] scatter = new double[3][3];

  private final double[][] cross = new double[2][3];

  /** Of {@code shape}'s rows the first three entries count. */
  private Resection(
      Tracks tracks,
      int image,
      double[] weights,
      double[][] shape,
      CameraPrior prior,
      double precision) {
    this.prior = prior;
    this.precision = precision;
    logRadius = Math.log(tracks.radii[image]);
    double total = Arrays.stream(weights).sum();
    for (int j = 0; j < shape.length; j++) {
      double share = weights[j] / total;
      imageCentre[0] += share * tracks.points[image][j].x;
      imageCentre[1] += share * tracks.points[image][j].y;
      for (int c = 0; c < 3; c++) {
        shapeCentre[c] += share * shape[j][c];
      }
    }
    for (int j = 0; j < shape.length; j++) {
      for (int c = 0; c < 3; c++) {
        double weighted = weights[j] * (shape[j][c] - shapeCentre[c]);
        cross[0][c] += weighted * tracks.points[image][j].x;
        cross[1][c] += weighted * tracks.points[image][j].y;
        for (int d = 0; d < 3; d++) {
          scatter[c][d] += weighted * (shape[j][d] - shapeCentre[d]);
        }
      }
    }
  }

  /** Every image's best camera for a shape. */
  static double[][] ofAll(Tracks tracks, double[][] shape) {
    double[][] poses = new double[tracks.images.size()][];
    Arrays.setAll(
        poses,
        i ->
            new Resection(tracks, i, tracks.weights[i], shape, CameraPrior.NONE, 1)
                .best(new double[Pose.MODES]));
    return poses;
  }

  /** The same for a rigid fit's own shape, weights and prior. */
  static double[][] ofAll(Bundle fit) {
    double[][] poses = new double[fit.poses.length][];
    Arrays.setAll(
        poses,
        i ->
            new Resection(
                    fit.tracks, i, fit.tracks.weights[i], fit.shape, fit.prior, fit.precision())
                .best(fit.poses[i]));
    return poses;
  }

  /**
   * An image's camera by least median of squares (Rousseeuw, 1984), which stray landmarks cannot
   * mislead: the best of the present one and of those that fit random samples of landmarks.
   */
  static double[] byLeastMedian(Bundle fit, int image) {
    double[] weights = fit.tracks.weights[image];
    List<Integer> seen =
        IntStream.range(0, weights.length)
            .filter(j -> weights[j] > 0)
            .boxed()
            .collect(Collectors.toList());
    List<double[]> poses = new ArrayList<>();
    poses.add(fit.poses[image]);
    Random random = new Random(image);
    for (int draw = 0; draw < DRAWS && seen.size() >= 2 * SAMPLE_SIZE; draw++) {
      Collections.shuffle(seen, random);
      double[] few = new double[weights.length];
      seen.subList(0, SAMPLE_SIZE).forEach(j -> few[j] = 1);
      poses.add(
          new Resection(fit.tracks, image, few, fit.shape, CameraPrior.NONE, 1)
              .best(fit.poses[image]));
    }
    return Collections.min(
        poses,
        Comparator.comparingDouble(
            pose -> {
              Camera camera = Pose.camera(pose);
              return new Median()
                  .evaluate(
                      seen.stream()
                          .mapToDouble(
                              j ->
                                  camera
                                      .project(new Vector3D(fit.shape[j]))
                                      .distance(fit.tracks.points[image][j]))
                          .toArray());
            }));
  }

  private double[] best(double[] present) {
    Trial best = descend(along(present[Pose.ELEVATION], present[Pose.AZIMUTH]));
    for (int row = -1; row <= 1; row++) {
      for (int column = 0; column * SPACING < 2 * Math.PI; column++) {
        Trial trial = descend(along(row * SPACING, present[Pose.AZIMUTH] + column * SPACING));
        best = trial.cost < best.cost ? trial : best;
      }
    }
    double[] pose = new double[Pose.MODES];
    pose[Pose.ROLL] = best.roll;
    pose[Pose.ELEVATION] = best.elevation;
    pose[Pose.AZIMUTH] = best.azimuth;
    pose[Pose.LOG_SCALE] = best.logScale;
    double[][] rotation = Pose.rotation(pose);
    for (int row = 0; row < 2; row++) {
      pose[Pose.SHIFT_X + row] =
          imageCentre[row] - Math.exp(best.logScale) * Vectors.dot(rotation[row], shapeCentre);
    }
    return pose;
  }

  /** A compass search over the line of sight. */
  private Trial descend(Trial start) {
    Trial best = start;
    for (double step = SPACING / 4; step > FINEST; ) {
      Trial from = best;
      for (int way = 0; way < 4; way++) {
        double signed = way % 2 == 0 ? step : -step;
        Trial trial =
            way < 2
                ? along(from.elevation + signed, from.azimuth)
                : along(from.elevation, from.azimuth + signed);
        best = trial.cost < best.cost ? trial : best;
      }
      step = best.cost < from.cost ? step : step / 2;
    }
    return best;
  }

  /** The roll and scale that go best with a line of sight. */
  private Trial along(double elevation, double azimuth) {
    double[][] rows = Pose.level(elevation, azimuth);
    double direct = Vectors.dot(cross[0], rows[0]) + Vectors.dot(cross[1], rows[1]);
    double turn = Vectors.dot(cross[1], rows[0]) - Vectors.dot(cross[0], rows[1]);
    double extent = Double.MIN_NORMAL;
    for (int c = 0; c < 3; c++) {
      extent += scatter[c][c] - rows[2][c] * Vectors.dot(scatter[c], rows[2]);
    }
    double explained = (direct * direct + turn * turn + Double.MIN_NORMAL) / extent;
    double variance = 1 / (2 * precision * explained);
    double freeRoll = FastMath.atan2(turn, direct);
    double freeScale = Math.log(explained / extent) / 2;
    double offSize = freeScale + logRadius - prior.meanLogSize;
    double rollGradient = freeRoll / (prior.rollVariance + variance);
    double sizeGradient = offSize / (prior.sizeVariance + variance);
    double cost = (freeRoll * rollGradient + offSize * sizeGradient) / 2 - precision * explained;
    return new Trial(
        elevation,
        azimuth,
        freeRoll - variance * rollGradient,
        freeScale - variance * sizeGradient,
        cost);
  }

  /** A camera without its shift. */
  private static final class Trial {
    final double elevation;
    final double azimuth;
    final double roll;
    final double logScale;
    final double cost;

    Trial(double elevation, double azimuth, double roll, double logScale, double cost) {
      this.elevation = elevation;
      this.azimuth = azimuth;
      this.roll = roll;
      this.logScale = logScale;
      this.cost = cost;
    }
  }
}
