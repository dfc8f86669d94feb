package landmarkminer.analysis.reconstruct;

import landmarkminer.geometry.Point;

/**
 * The layout of one camera's parameters. The world's y points down; the camera circles it by the
 * azimuth, rises by the elevation, and turns about its own line of sight by the roll.
 */
final class Pose {
  static final int ROLL = 0;
  static final int ELEVATION = 1;
  static final int AZIMUTH = 2;
  static final int LOG_SCALE = 3;
  static final int SHIFT_X = 4;
  static final int SHIFT_Y = 5;

  /** From here on: how much of each mode of variation the specimen has. */
  static final int MODES = 6;

  private Pose() {}

  /** Rows: image right, image down, depth. */
  static double[][] rotation(double[] pose) {
    double[][] rows = level(pose[ELEVATION], pose[AZIMUTH]);
    double cos = Math.cos(pose[ROLL]);
    double sin = Math.sin(pose[ROLL]);
    for (int c = 0; c < 3; c++) {
      double right = rows[0][c];
      rows[0][c] = cos * right - sin * rows[1][c];
      rows[1][c] = sin * right + cos * rows[1][c];
    }
    return rows;
  }

  /** From the shape to the image's centred and scaled landmarks. */
  static Camera camera(double[] pose) {
    return new Camera(
        rotation(pose), Math.exp(pose[LOG_SCALE]), new Point(pose[SHIFT_X], pose[SHIFT_Y]));
  }

  /** The rotation of a camera without roll. */
  static double[][] level(double elevation, double azimuth) {
    double ce = Math.cos(elevation);
    double se = Math.sin(elevation);
    double ca = Math.cos(azimuth);
    double sa = Math.sin(azimuth);
    return new double[][] {{ca, 0, sa}, {se * sa, ce, -se * ca}, {-ce * sa, se, ce * ca}};
  }
}
