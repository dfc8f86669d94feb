package landmarkminer.solver;

import java.util.Arrays;
import landmarkminer.support.Vectors;

/** What the two convex relaxations share: a full matrix X over all candidates. */
final class DenseMatches {
  private static final int ROUNDING_ROUNDS = 5;

  private DenseMatches() {}

  /** W as a full matrix. */
  static float[][] of(Problem problem) {
    float[][] matrix = new float[problem.size][problem.size];
    for (int row = 0; row < problem.size; row++) {
      problem.addRow(matrix[row], row, 1);
      matrix[row][row] = 1;
    }
    return matrix;
  }

  /**
   * Projects onto the symmetric matrices from 0 to 1 in which each image matches itself exactly.
   */
  static void constrain(Problem problem, float[][] matrix) {
    for (int image = 0; image < problem.images; image++) {
      int start = problem.first[image];
      int end = problem.first[image + 1];
      for (int row = start; row < end; row++) {
        for (int column = 0; column < start; column++) {
          float mean = (matrix[row][column] + matrix[column][row]) / 2;
          matrix[row][column] = mean < 0 ? 0 : mean > 1 ? 1 : mean;
          matrix[column][row] = matrix[row][column];
        }
        Arrays.fill(matrix[row], start, end, 0);
        matrix[row][row] = 1;
      }
    }
  }

  static double squaredDistance(float[][] a, float[][] b) {
    double sum = 0;
    for (int row = 0; row < a.length; row++) {
      float[] difference = a[row].clone();
      Vectors.addScaled(difference, b[row], -1);
      sum += Vectors.dot(difference, difference);
    }
    return sum;
  }

  /** Labels from the leading eigenvectors of X. */
  static Labelling rounded(Problem problem, float[][] matrix, long seed) {
    float[][] basis =
        Spectrum.leading(
            columns -> Vectors.multiply(matrix, columns),
            Spectrum.random(problem.size, problem.labels, seed),
            ROUNDING_ROUNDS);
    return Labelling.of(
        problem, Selection.of(problem, problem.rounded(Spectrum.turnedToLabels(basis))));
  }
}
