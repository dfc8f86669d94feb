package landmarkminer.analysis.reconstruct;

/**
 * What a set of cameras has in common. Photographers mostly hold the camera level and keep their
 * distance, which tells a tilt from a change of shape where depth alone cannot. How far this holds
 * is learned from the cameras themselves, so that it fades where rolls or scales differ.
 */
final class CameraPrior {
  /** Knows nothing yet. */
  static final CameraPrior NONE =
      new CameraPrior(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

  /** In radians, and in shares of the size: no set is steadier than this. */
  private static final double LEAST_DEVIATION = 0.02;

  final double rollVariance;
  final double meanLogSize;
  final double sizeVariance;

  private CameraPrior(double rollVariance, double meanLogSize, double sizeVariance) {
    this.rollVariance = rollVariance;
    this.meanLogSize = meanLogSize;
    this.sizeVariance = sizeVariance;
  }

  static CameraPrior of(double[][] poses, Tracks tracks) {
    double mean = 0;
    for (int i = 0; i < poses.length; i++) {
      mean += logSize(poses[i], tracks.radii[i]) / poses.length;
    }
    double rolls = LEAST_DEVIATION * LEAST_DEVIATION;
    double sizes = rolls;
    for (int i = 0; i < poses.length; i++) {
      rolls += Math.pow(poses[i][Pose.ROLL], 2) / poses.length;
      sizes += Math.pow(logSize(poses[i], tracks.radii[i]) - mean, 2) / poses.length;
    }
    return new CameraPrior(rolls, mean, sizes);
  }

  /** The negative log-likelihood of each camera, on average. */
  double cost() {
    return Math.log(rollVariance * sizeVariance) / 2;
  }

  /** Adds one camera's part of the summed cost's gradient. */
  void addGradient(double[] pose, double radius, double[] gradient) {
    gradient[Pose.ROLL] += pose[Pose.ROLL] / rollVariance;
    gradient[Pose.LOG_SCALE] += (logSize(pose, radius) - meanLogSize) / sizeVariance;
  }

  private static double logSize(double[] pose, double radius) {
    return pose[Pose.LOG_SCALE] + Math.log(radius);
  }
}
