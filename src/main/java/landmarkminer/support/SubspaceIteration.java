package landmarkminer.support;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The span of a symmetric matrix's leading eigenvectors, from its products alone. EJML and Commons
 * Math only find all eigenvectors of a dense matrix, which a large sparse one does not allow.
 */
public final class SubspaceIteration {
  private SubspaceIteration() {}

  /**
   * Orthonormal rows, as many as {@code start} has.
   *
   * @param times gives new rows: the given ones times the matrix, each scaled as it sees fit
   * @param negligible a row that adds less than this length to the earlier ones becomes zero
   */
  public static float[][] leading(
      UnaryOperator<float[][]> times, float[][] start, int rounds, float negligible) {
    float[][] basis = start;
    for (int round = 0; round < rounds; round++) {
      basis = times.apply(basis);
      gramSchmidt(basis, negligible);
    }
    return basis;
  }

  private static void gramSchmidt(float[][] rows, float negligible) {
    for (int i = 0; i < rows.length; i++) {
      for (int earlier = 0; earlier < i; earlier++) {
        Vectors.projectOut(rows[i], rows[earlier]);
      }
      if (Vectors.normalise(rows[i]) < negligible) {
        Arrays.fill(rows[i], 0);
      }
    }
  }
}
