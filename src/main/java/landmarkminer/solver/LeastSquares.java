package landmarkminer.solver;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A small weighted linear regression with a slight ridge, so that it always has an answer. */
public final class LeastSquares {
  /** Far above the rounding of the sums, which keeps the normal matrix positive definite. */
  private static final double RIDGE = 1e-7;

  /** The upper triangle, which is all that EJML's decomposition reads. */
  private final DMatrixRMaj normal;

  private final double[] right;

  public LeastSquares(int unknowns) {
    normal = new DMatrixRMaj(unknowns, unknowns);
    right = new double[unknowns];
  }

  /** Asks that the first entries of {@code factors}, times the unknowns, sum to {@code value}. */
  public void add(double[] factors, double value, double weight) {
    int size = right.length;
    for (int i = 0; i < size; i++) {
      double weighted = weight * factors[i];
      right[i] += weighted * value;
      for (int j = i; j < size; j++) {
        normal.data[i * size + j] += weighted * factors[j];
      }
    }
  }

  /** Solves by Cholesky's method, which uses up the equations. */
  public double[] solve() {
    int size = right.length;
    for (int i = 0; i < size; i++) {
      normal.add(i, i, RIDGE * (1 + normal.get(i, i)));
    }
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(normal)) {
      throw new IllegalStateException("A regression was given negative weights.");
    }
    TriangularSolver_DDRM.solveL(normal.data, right, size);
    TriangularSolver_DDRM.solveTranL(normal.data, right, size);
    return right;
  }
}
