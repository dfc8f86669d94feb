package landmarkminer.analysis.reconstruct;

import java.util.Arrays;
import landmarkminer.geometry.Point;
import landmarkminer.solver.LeastSquares;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/**
 * Scaled orthographic cameras, the shape that fits them best, and the cost of both. Each specimen
 * is the mean shape plus its own amounts of a few modes of variation (Bregler, Hertzmann and
 * Biermann, 2000). The shape is linear given the cameras, so only they are searched for.
 */
final class Bundle {
  /** Neighbouring landmarks err together, so an image is worth at most this many of them. */
  private static final double INDEPENDENT = 8;

  /** The squared error per landmark, in radii, below which a fit is exact. */
  private static final double EXACT = 1e-10;

  /** The penalty, per image, on tiny turns of an endlessly deep shape. */
  private static final double NARROW_PENALTY = 0.25;

  /**
   * The penalty, per image, on lines of sight that differ. Without it, wide turns of a shallow
   * shape explain the differences between specimens as well as the true cameras do.
   */
  private static final double WIDE_PENALTY = 2;

  /** That penalty fades as the {@link #spread} grows beyond this, as on a turntable. */
  private static final double WIDE_SPREAD = 0.2;

  private static final double LEAST_SPREAD = 1e-6;

  final Tracks tracks;
  final double[][] poses;

  /** By label: x, y and z of the mean shape, then of each mode. */
  final double[][] shape;

  final CameraPrior prior;

  private final double threshold;
  private final double[][][] rotations;

  /** By image: the two rows that project a label's row of {@link #shape}. */
  private final double[][][] loadings;

  /** The misfit's derivatives by the loadings, with those by the shifts at the end of each row. */
  private final double[][][] slopes;

  private final double effectiveCount;

  /** The weighted squared error with the modes' penalty; {@link #fit} sets it once. */
  private double misfit;

  private Bundle(Tracks tracks, double threshold, double[][] poses, CameraPrior prior) {
    this.tracks = tracks;
    this.threshold = threshold;
    this.poses = poses;
    this.prior = prior;
    rotations = new double[poses.length][][];
    loadings = new double[poses.length][][];
    slopes = new double[poses.length][2][width() + 1];
    shape = new double[tracks.labels.size()][];
    effectiveCount = Math.min(INDEPENDENT, shape.length) * poses.length;
  }

  /**
   * Fits the shape to the cameras.
   *
   * @param threshold the singular value of the misfit below which a mode is taken for noise
   */
  static Bundle fit(Tracks tracks, double threshold, double[][] poses) {
    Bundle bundle = new Bundle(tracks, threshold, poses, CameraPrior.of(poses, tracks));
    Arrays.setAll(bundle.rotations, i -> Pose.rotation(poses[i]));
    Arrays.setAll(bundle.loadings, bundle::loading);
    Arrays.setAll(bundle.shape, bundle::triangulate);
    bundle.misfit =
        bundle.gatherSlopes() + bundle.modePenalty() + EXACT * poses.length * bundle.shape.length;
    return bundle;
  }

  /** The same problem with other cameras. */
  Bundle with(double[][] otherPoses) {
    return fit(tracks, threshold, otherPoses);
  }

  /** The negative log-posterior, with the noise at its most likely level. */
  double cost() {
    double spreadPenalty =
        WIDE_PENALTY * Math.log(WIDE_SPREAD + spread()) - NARROW_PENALTY * Math.log(spread());
    return effectiveCount * Math.log(misfit)
        + poses.length * (prior.cost() + Math.pow(meanLogScale(), 2) + spreadPenalty);
  }

  /** The cost of a unit of weighted squared error. */
  double precision() {
    return effectiveCount / misfit;
  }

  /** In radii. */
  double squaredError(int image, int label) {
    return residual(image, label).squaredLength();
  }

  private Point residual(int image, int label) {
    return new Point(
            Vectors.dot(shape[label], loadings[image][0]) + poses[image][Pose.SHIFT_X],
            Vectors.dot(shape[label], loadings[image][1]) + poses[image][Pose.SHIFT_Y])
        .minus(tracks.points[image][label]);
  }

  /** The nearest minimum of the cost, to within about {@code settled}. */
  Bundle refined(int mostSteps, double settled, Workers workers) {
    double[] best =
        Lbfgs.minimise(
            (at, gradient) -> {
              workers.checkCancelled();
              Bundle trial = with(split(at));
              System.arraycopy(joined(trial.gradient()), 0, gradient, 0, at.length);
              return trial.cost();
            },
            joined(poses),
            mostSteps,
            settled);
    return with(split(best));
  }

  /** Of the cost, by the poses. The shape is at its optimum, so its change does not count. */
  double[][] gradient() {
    double[][] gradient = new double[poses.length][];
    double[] meanDirection = meanDirection();
    double bySpread = 2 * (NARROW_PENALTY / spread() - WIDE_PENALTY / (WIDE_SPREAD + spread()));
    double byMeanScale = 2 * meanLogScale();
    for (int i = 0; i < poses.length; i++) {
      double[] own = new double[poses[i].length];
      double[][] byRotation = new double[3][3];
      double scale = Math.exp(poses[i][Pose.LOG_SCALE]);
      for (int row = 0; row < 2; row++) {
        for (int d = 0; d < width(); d++) {
          double slope = precision() * slopes[i][row][d];
          own[Pose.LOG_SCALE] += slope * loadings[i][row][d];
          byRotation[row][d % 3] += slope * scale * amount(i, d / 3);
          if (d >= 3) {
            own[Pose.MODES + d / 3 - 1] += slope * scale * rotations[i][row][d % 3];
          }
        }
        own[Pose.SHIFT_X + row] = precision() * slopes[i][row][width()];
      }
      Arrays.setAll(byRotation[2], c -> bySpread * meanDirection[c]);
      addTurns(i, byRotation, own);
      for (int k = Pose.MODES; k < own.length; k++) {
        own[k] += 2 * precision() * amountRidge() * poses[i][k];
      }
      own[Pose.LOG_SCALE] += byMeanScale;
      prior.addGradient(poses[i], tracks.radii[i], own);
      gradient[i] = own;
    }
    return gradient;
  }

  /** From the derivatives by a rotation's entries to those by its three angles. */
  private void addTurns(int image, double[][] byRotation, double[] gradient) {
    double[][] rows = rotations[image];
    double aboutRight = torque(byRotation, rows, 2, 1);
    double aboutDown = torque(byRotation, rows, 0, 2);
    double aboutSight = torque(byRotation, rows, 1, 0);
    double roll = poses[image][Pose.ROLL];
    gradient[Pose.ROLL] += aboutSight;
    gradient[Pose.ELEVATION] += Math.cos(roll) * aboutRight + Math.sin(roll) * aboutDown;
    gradient[Pose.AZIMUTH] +=
        rows[0][1] * aboutRight + rows[1][1] * aboutDown + rows[2][1] * aboutSight;
  }

  private static double torque(double[][] byRotation, double[][] rows, int a, int b) {
    return Vectors.dot(byRotation[a], rows[b]) - Vectors.dot(byRotation[b], rows[a]);
  }

  private int width() {
    return 3 * (1 + poses[0].length - Pose.MODES);
  }

  /** Mode 0 is the mean shape. */
  private double amount(int image, int mode) {
    return mode == 0 ? 1 : poses[image][Pose.MODES + mode - 1];
  }

  private double[][] loading(int image) {
    double scale = Math.exp(poses[image][Pose.LOG_SCALE]);
    double[][] rows = new double[2][width()];
    for (int d = 0; d < width(); d++) {
      rows[0][d] = scale * amount(image, d / 3) * rotations[image][0][d % 3];
      rows[1][d] = scale * amount(image, d / 3) * rotations[image][1][d % 3];
    }
    return rows;
  }

  private double[] triangulate(int label) {
    LeastSquares equations = new LeastSquares(width());
    for (int i = 0; i < poses.length; i++) {
      if (tracks.weights[i][label] > 0) {
        Point seen = tracks.points[i][label];
        equations.add(loadings[i][0], seen.x - poses[i][Pose.SHIFT_X], tracks.weights[i][label]);
        equations.add(loadings[i][1], seen.y - poses[i][Pose.SHIFT_Y], tracks.weights[i][label]);
      }
    }
    for (int d = 3; d < width(); d++) {
      double[] unit = new double[width()];
      unit[d] = 1;
      equations.add(unit, 0, modeRidge());
    }
    return equations.solve();
  }

  /** Returns the weighted squared error. */
  private double gatherSlopes() {
    int width = width();
    double sum = 0;
    for (int i = 0; i < poses.length; i++) {
      double[] ofX = slopes[i][0];
      double[] ofY = slopes[i][1];
      for (int j = 0; j < shape.length; j++) {
        Point residual = residual(i, j);
        double x = 2 * tracks.weights[i][j] * residual.x;
        double y = 2 * tracks.weights[i][j] * residual.y;
        sum += (x * residual.x + y * residual.y) / 2;
        for (int d = 0; d < width; d++) {
          ofX[d] += x * shape[j][d];
          ofY[d] += y * shape[j][d];
        }
        ofX[width] += x;
        ofY[width] += y;
      }
    }
    return sum;
  }

  /** Ridges on both factors shrink each singular value of the variation by the threshold. */
  private double modePenalty() {
    double sum = 0;
    for (double[] row : shape) {
      for (int d = 3; d < row.length; d++) {
        sum += modeRidge() * row[d] * row[d];
      }
    }
    for (double[] pose : poses) {
      for (int k = Pose.MODES; k < pose.length; k++) {
        sum += amountRidge() * pose[k] * pose[k];
      }
    }
    return sum;
  }

  /** Only the ridges' product matters; this split makes amounts about as stiff as angles. */
  private double amountRidge() {
    return shape.length / 4.0;
  }

  private double modeRidge() {
    return threshold * threshold / amountRidge();
  }

  /** Held at 0, as the shape's size is otherwise free. */
  private double meanLogScale() {
    return Arrays.stream(poses).mapToDouble(pose -> pose[Pose.LOG_SCALE]).sum() / poses.length;
  }

  /** The variance of the lines of sight. */
  double spread() {
    double[] mean = meanDirection();
    return 1 + LEAST_SPREAD - Vectors.dot(mean, mean);
  }

  private double[] meanDirection() {
    double[] mean = new double[3];
    for (double[][] rotation : rotations) {
      Arrays.setAll(mean, c -> mean[c] + rotation[2][c] / poses.length);
    }
    return mean;
  }

  private static double[] joined(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  private double[][] split(double[] all) {
    int length = poses[0].length;
    double[][] rows = new double[poses.length][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(all, i * length, (i + 1) * length));
    return rows;
  }
}
