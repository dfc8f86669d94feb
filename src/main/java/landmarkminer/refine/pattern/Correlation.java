package landmarkminer.refine.pattern;

import java.util.Arrays;
import landmarkminer.geometry.Point;
import landmarkminer.refine.pixels.GradientWindow;
import landmarkminer.support.Vectors;

/** Normalised correlation of gradient windows, weighted towards their middle. */
final class Correlation {
  /** Of a pattern, in cells. */
  static final int RADIUS = 10;

  private static final int SIDE = 2 * RADIUS + 1;
  private static final int ROW = SIDE * GradientWindow.DIRECTIONS;

  /** The number of values in a pattern. */
  static final int LENGTH = SIDE * ROW;

  /** Of the Gaussian weight, in cells. */
  private static final double SIGMA = 6.5;

  /**
   * What a shift costs per squared cell, in the logarithm of the unexplained share of the pattern.
   * So a near-perfect match may move far, and a vague one stays.
   */
  private static final double PENALTY = 0.022;

  /** The share that even the same structure leaves unexplained. */
  private static final double NOISE = 0.02;

  private static final float[] WEIGHTS = weights();

  private final float[] kernel = new float[LENGTH];
  private final GradientWindow window;
  private final int reach;
  private final float[] sums;
  private final float[] squares;
  private final double[] known;

  /** Slides a {@link #pattern} over a window, as far as that is wider. */
  Correlation(float[] pattern, GradientWindow window) {
    this.window = window;
    reach = (window.side - SIDE) / 2;
    for (int i = 0; i < LENGTH; i++) {
      kernel[i] = pattern[i] * (float) Math.sqrt(WEIGHTS[i / GradientWindow.DIRECTIONS]);
    }
    sums = new float[window.side * window.side];
    squares = new float[sums.length];
    for (int i = 0; i < window.values.length; i++) {
      sums[i / GradientWindow.DIRECTIONS] += window.values[i];
      squares[i / GradientWindow.DIRECTIONS] += window.values[i] * window.values[i];
    }
    known = new double[(2 * reach + 1) * (2 * reach + 1)];
    Arrays.fill(known, Double.NaN);
  }

  /** A window of {@link #RADIUS}, weighted, without its mean, and of unit length. */
  static float[] pattern(GradientWindow window) {
    float[] pattern = window.values.clone();
    float mean = 0;
    for (int i = 0; i < LENGTH; i++) {
      mean += WEIGHTS[i / GradientWindow.DIRECTIONS] * pattern[i];
    }
    for (int i = 0; i < LENGTH; i++) {
      pattern[i] = (pattern[i] - mean) * (float) Math.sqrt(WEIGHTS[i / GradientWindow.DIRECTIONS]);
    }
    Vectors.normalise(pattern);
    return pattern;
  }

  /** The best shift in cells. Peaks are wider than a cell, so every other one is tried first. */
  Point bestShift() {
    int[] best = {0, 0};
    int even = reach - reach % 2;
    improve(best, -even, even, -even, even, 2);
    for (int step = 0; step < 2; step++) {
      improve(
          best,
          Math.max(-reach, best[0] - 1),
          Math.min(reach, best[0] + 1),
          Math.max(-reach, best[1] - 1),
          Math.min(reach, best[1] + 1),
          1);
    }
    return new Point(
        best[0] + vertex(best[0], best[1], 1, 0), best[1] + vertex(best[0], best[1], 0, 1));
  }

  /** From -1 to 1, at the whole shift nearest to this one. */
  double at(Point shift) {
    return at((int) Math.round(shift.x), (int) Math.round(shift.y));
  }

  private void improve(int[] best, int left, int right, int top, int bottom, int step) {
    for (int y = top; y <= bottom; y += step) {
      for (int x = left; x <= right; x += step) {
        if (merit(x, y) > merit(best[0], best[1])) {
          best[0] = x;
          best[1] = y;
        }
      }
    }
  }

  /** The offset of the top of the parabola through a shift and its two neighbours along dx,dy. */
  private double vertex(int x, int y, int dx, int dy) {
    if (Math.abs(x * dx + y * dy) == reach) {
      return 0;
    }
    double before = merit(x - dx, y - dy);
    double after = merit(x + dx, y + dy);
    double curvature = before + after - 2 * merit(x, y);
    return curvature < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * curvature))) : 0;
  }

  private double merit(int x, int y) {
    return -Math.log(NOISE + 1 - at(x, y)) - PENALTY * (x * x + y * y);
  }

  private double at(int x, int y) {
    int index = (y + reach) * (2 * reach + 1) + x + reach;
    if (Double.isNaN(known[index])) {
      float product = 0;
      float mean = 0;
      float square = 0;
      for (int row = 0; row < SIDE; row++) {
        int cell = (y + reach + row) * window.side + x + reach;
        product +=
            Vectors.dot(kernel, row * ROW, window.values, cell * GradientWindow.DIRECTIONS, ROW);
        mean += Vectors.dot(WEIGHTS, row * SIDE, sums, cell, SIDE);
        square += Vectors.dot(WEIGHTS, row * SIDE, squares, cell, SIDE);
      }
      known[index] = product / Math.sqrt(Math.max(square - mean * mean, 1e-6));
    }
    return known[index];
  }

  /** For each cell; over all cells and directions they sum to 1. */
  private static float[] weights() {
    float[] weights = new float[SIDE * SIDE];
    float total = 0;
    for (int cell = 0; cell < weights.length; cell++) {
      int x = cell % SIDE - RADIUS;
      int y = cell / SIDE - RADIUS;
      weights[cell] = (float) Math.exp(-(x * x + y * y) / (2 * SIGMA * SIGMA));
      total += weights[cell];
    }
    Vectors.scale(weights, 1 / (total * GradientWindow.DIRECTIONS));
    return weights;
  }
}
