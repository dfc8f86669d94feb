package landmarkminer.solver;

/** A small weighted linear regression with a slight ridge, so that it always has an answer. */
public final class LeastSquares {
  private static final double RIDGE = 1e-7;

  private final double[][] normal;
  private final double[] right;

  public LeastSquares(int unknowns) {
    normal = new double[unknowns][unknowns];
    right = new double[unknowns];
  }

  /** Asks that the first entries of {@code factors}, times the unknowns, sum to {@code value}. */
  public void add(double[] factors, double value, double weight) {
    for (int i = 0; i < right.length; i++) {
      double weighted = weight * factors[i];
      right[i] += weighted * value;
      for (int j = 0; j <= i; j++) {
        normal[i][j] += weighted * factors[j];
      }
    }
  }

  /** Solves by Cholesky's method, which uses up the equations. */
  public double[] solve() {
    for (int i = 0; i < right.length; i++) {
      double ridge = RIDGE * (1 + normal[i][i]);
      for (int j = 0; j <= i; j++) {
        double rest = normal[i][j];
        for (int k = 0; k < j; k++) {
          rest -= normal[i][k] * normal[j][k];
        }
        normal[i][j] = j < i ? rest / normal[j][j] : Math.sqrt(Math.max(rest, 0) + ridge);
      }
      for (int k = 0; k < i; k++) {
        right[i] -= normal[i][k] * right[k];
      }
      right[i] /= normal[i][i];
    }
    for (int i = right.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < right.length; k++) {
        right[i] -= normal[k][i] * right[k];
      }
      right[i] /= normal[i][i];
    }
    return right;
  }
}
