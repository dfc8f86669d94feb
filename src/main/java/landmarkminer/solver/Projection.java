package landmarkminer.solver;

import landmarkminer.support.Vectors;

/**
 * The nearest point of one image's part of the paper's set C (equation 12): no entry is negative,
 * each label's entries sum to 1 and each candidate's to at most 1. With fewer candidates than
 * labels the two sums change roles.
 *
 * <p>The nearest point to V is max(0, V − u − v) with one multiplier for each sum. They are found
 * by exact ascent on each in turn, and kept as the start for the next call.
 */
final class Projection {
  /** The largest error left in any sum. */
  private static final double TOLERANCE = 1e-6;

  private static final int MOST_SWEEPS = 20_000;

  private final double[] ofCandidate;
  private final double[] ofLabel;

  Projection(int candidates, int labels) {
    ofCandidate = new double[candidates];
    ofLabel = new double[labels];
  }

  /** Replaces a matrix, given by candidate and label, with its projection. */
  void apply(float[][] matrix) {
    if (matrix.length == 0) {
      return;
    }
    float[][] transposed = Vectors.transpose(matrix);
    double error = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && error > TOLERANCE; sweep++) {
      error =
          Math.max(ascend(matrix, ofCandidate, ofLabel), ascend(transposed, ofLabel, ofCandidate));
    }
    for (int row = 0; row < matrix.length; row++) {
      for (int label = 0; label < ofLabel.length; label++) {
        matrix[row][label] =
            (float) Math.max(0, matrix[row][label] - ofCandidate[row] - ofLabel[label]);
      }
    }
  }

  /** Sets the multiplier of each line, and returns by how much their sums moved at most. */
  private static double ascend(float[][] lines, double[] own, double[] across) {
    boolean mayFallShort = own.length > across.length;
    double moved = 0;
    for (int i = 0; i < lines.length; i++) {
      double level = level(lines[i], across, own[i]);
      level = mayFallShort ? Math.max(0, level) : level;
      moved = Math.max(moved, Math.abs(level - own[i]));
      own[i] = level;
    }
    return moved;
  }

  /** The level above which a line's excess sums to 1, by Newton's method on its linear pieces. */
  private static double level(float[] line, double[] across, double start) {
    double level = start;
    int before = -1;
    for (int step = 0; step <= line.length + 1; step++) {
      double sum = 0;
      double largest = Double.NEGATIVE_INFINITY;
      int above = 0;
      for (int i = 0; i < line.length; i++) {
        double value = line[i] - across[i];
        largest = value > largest ? value : largest;
        if (value > level) {
          sum += value;
          above++;
        }
      }
      if (above == before) {
        break;
      }
      level = above == 0 ? largest - 1 : (sum - 1) / above;
      before = above;
    }
    return level;
  }
}
