package landmarkminer.refine.cascade;

import java.util.Arrays;
import landmarkminer.support.Vectors;

/**
 * Ridge regression by conjugate gradients. The penalty is so strong that a few steps solve it, far
 * sooner than the normal equations could be formed, and each subset of the rows costs as little.
 */
final class Ridge {
  /** In mean diagonal entries of the normal matrix. */
  private static final float PENALTY = 8;

  private static final int STEPS = 8;

  private final float[][] rows;
  private final float[][] columns;
  private final float[] squares;

  /** There is at least one row. */
  Ridge(float[][] rows) {
    this.rows = rows;
    columns = Vectors.transpose(rows);
    squares = new float[rows.length];
    for (int i = 0; i < rows.length; i++) {
      squares[i] = Vectors.dot(rows[i], rows[i]);
    }
  }

  /** The coefficients and then the intercept, under {@code shares} of the rows that sum to 1. */
  float[] fit(float[] targets, float[] shares) {
    float[] mean = Vectors.multiply(shares, rows);
    float penalty =
        PENALTY
            * Math.max(1e-9f, Vectors.dot(shares, squares) - Vectors.dot(mean, mean))
            / mean.length;
    float[] solution = new float[mean.length];
    float[] residual = covariance(targets, shares);
    float[] direction = residual.clone();
    float left = Vectors.dot(residual, residual);
    for (int step = 0; step < STEPS && left > 1e-12f; step++) {
      float[] product = covariance(Vectors.multiply(direction, columns), shares);
      Vectors.addScaled(product, direction, penalty);
      float length = left / Vectors.dot(direction, product);
      Vectors.addScaled(solution, direction, length);
      Vectors.addScaled(residual, product, -length);
      float before = left;
      left = Vectors.dot(residual, residual);
      Vectors.scale(direction, left / before);
      Vectors.addScaled(direction, residual, 1);
    }
    float[] whole = Arrays.copyOf(solution, solution.length + 1);
    whole[solution.length] = Vectors.dot(shares, targets) - Vectors.dot(solution, mean);
    return whole;
  }

  static float predict(float[] fit, float[] row) {
    return Vectors.dot(row, fit) + fit[row.length];
  }

  /** Of each column with a value for each row. */
  private float[] covariance(float[] values, float[] shares) {
    float mean = Vectors.dot(shares, values);
    float[] weighted = new float[values.length];
    for (int i = 0; i < weighted.length; i++) {
      weighted[i] = shares[i] * (values[i] - mean);
    }
    return Vectors.multiply(weighted, rows);
  }
}
