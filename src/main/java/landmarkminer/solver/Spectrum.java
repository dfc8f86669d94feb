package landmarkminer.solver;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import landmarkminer.support.SubspaceIteration;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/** The leading eigenvectors of W, by subspace iteration. */
final class Spectrum {
  /** Products between two orthonormalisations: more would lose the weak directions in floats. */
  private static final int PRODUCTS_PER_ROUND = 4;

  private Spectrum() {}

  /** An orthonormal basis of the leading eigenvectors' span, with a row for each candidate. */
  static float[][] leading(Problem problem, int rounds, long seed, Workers workers) {
    float shift = shift(problem);
    UnaryOperator<float[][]> shifted =
        columns -> {
          float[][] product = problem.multiply(columns, workers);
          for (int row = 0; row < product.length; row++) {
            Vectors.addScaled(product[row], columns[row], shift);
          }
          return product;
        };
    return leading(shifted, random(problem.size, problem.labels, seed), rounds);
  }

  /** The same for any symmetric matrix, given by its product. */
  static float[][] leading(UnaryOperator<float[][]> times, float[][] start, int rounds) {
    return Vectors.transpose(
        SubspaceIteration.leading(rows -> power(times, rows), Vectors.transpose(start), rounds, 0));
  }

  /** Entries from -½ to ½. */
  static float[][] random(int rows, int columns, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    float[][] matrix = new float[rows][columns];
    for (float[] row : matrix) {
      for (int i = 0; i < columns; i++) {
        row[i] = (float) random.nextDouble() - 0.5f;
      }
    }
    return matrix;
  }

  /** Added to the diagonal, so that no negative eigenvalue of the noise outgrows those sought. */
  private static float shift(Problem problem) {
    double sum = 0;
    for (float[] row : problem.weights) {
      sum += Vectors.dot(row, row);
    }
    return (float) Math.max(1, Math.sqrt(sum / problem.size));
  }

  /** One round's products, on rows where {@code times} takes columns. */
  private static float[][] power(UnaryOperator<float[][]> times, float[][] rows) {
    float[][] columns = Vectors.transpose(rows);
    for (int step = 0; step < PRODUCTS_PER_ROUND; step++) {
      columns = times.apply(columns);
    }
    float[][] product = Vectors.transpose(columns);
    for (float[] row : product) {
      // Squares of the repeated products would overflow.
      Vectors.scale(row, 1 / largest(row));
    }
    return product;
  }

  private static float largest(float[] values) {
    float largest = Float.MIN_NORMAL;
    for (float value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /**
   * Turns a basis so that each column stands for one label. Pivoted QR picks rows that are long and
   * unlike each other, and each becomes a label's direction.
   */
  static float[][] turnedToLabels(float[][] basis) {
    int labels = basis[0].length;
    float[][] columns = Vectors.transpose(basis);
    float[] left = new float[basis.length];
    for (int row = 0; row < left.length; row++) {
      left[row] = Vectors.dot(basis[row], basis[row]);
    }
    float[][] directions = new float[labels][];
    float[][] scores = new float[labels][];
    for (int label = 0; label < labels; label++) {
      int pivot = 0;
      for (int row = 1; row < left.length; row++) {
        pivot = left[row] > left[pivot] ? row : pivot;
      }
      directions[label] = basis[pivot].clone();
      for (int j = 0; j < label; j++) {
        Vectors.addScaled(directions[label], directions[j], -scores[j][pivot]);
      }
      Vectors.normalise(directions[label]);
      scores[label] = Vectors.multiply(directions[label], columns);
      for (int row = 0; row < left.length; row++) {
        left[row] -= scores[label][row] * scores[label][row];
      }
    }
    return Vectors.transpose(scores);
  }
}
