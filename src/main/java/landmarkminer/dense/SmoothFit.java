package landmarkminer.dense;

import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.support.Tune;
import landmarkminer.support.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Moves a fixed set of points together: an affine map plus a Gaussian process on its residuals. The
 * process is held by a few basis functions, so a fit's cost is linear in the number of points.
 */
final class SmoothFit {
  /** In object sizes, the distance over which displacements stay alike. */
  private static final double LENGTH = Tune.d("length", 0.25);

  /** The variance of a match of weight 1, over the variance of the displacements. */
  private static final double NOISE = Tune.d("noise", 0.3);

  /** Beyond this many, basis functions are finer than the noise lets matches tell. */
  private static final int RANK = Tune.i("rank", 64);

  /** Steadies the short axis of a long object; see {@link TransformFit#affine(double)}. */
  static final double STIFFNESS = Tune.d("stiff", 0.01);

  private final float[][] basis;

  /** The basis is a pivoted Cholesky factor of the Matérn 3/2 kernel between the points. */
  SmoothFit(List<Point> points) {
    basis = new float[points.size()][Math.min(RANK, points.size())];
    for (int column = 0; column < basis[0].length; column++) {
      int pivot = 0;
      for (int i = 0; i < basis.length; i++) {
        pivot = unexplained(i) > unexplained(pivot) ? i : pivot;
      }
      double deviation = Math.sqrt(Math.max(unexplained(pivot), 1e-4));
      float[] known = basis[pivot].clone();
      for (int i = 0; i < basis.length; i++) {
        double r = points.get(i).distance(points.get(pivot)) / LENGTH;
        basis[i][column] =
            (float) (((1 + r) * Math.exp(-r) - Vectors.dot(basis[i], known)) / deviation);
      }
    }
  }

  /** {@code shape} bent towards {@code targets}. At least one weight must be positive. */
  List<Point> bend(List<Point> shape, List<Point> targets, double[] weights) {
    List<Point> placed =
        new TransformFit(shape, targets, weights).affine(STIFFNESS).applyAll(shape);
    int rank = basis[0].length;
    float[][] weighted = new float[rank][basis.length];
    float[][] residuals = new float[basis.length][];
    for (int i = 0; i < basis.length; i++) {
      Point residual = targets.get(i).minus(placed.get(i));
      residuals[i] = new float[] {(float) residual.x, (float) residual.y};
      for (int j = 0; j < rank; j++) {
        weighted[j][i] = (float) weights[i] * basis[i][j];
      }
    }
    float[][] mix =
        solve(Vectors.multiply(weighted, basis), weighted, Vectors.transpose(residuals));
    for (int i = 0; i < basis.length; i++) {
      placed.set(
          i,
          placed
              .get(i)
              .plus(new Point(Vectors.dot(basis[i], mix[0]), Vectors.dot(basis[i], mix[1]))));
    }
    return placed;
  }

  private static float[][] solve(float[][] normal, float[][] weighted, float[][] residuals) {
    int rank = normal.length;
    DMatrixRMaj system = new DMatrixRMaj(rank, rank);
    DMatrixRMaj sides = new DMatrixRMaj(rank, 2);
    for (int j = 0; j < rank; j++) {
      for (int k = 0; k < rank; k++) {
        system.unsafe_set(j, k, normal[j][k] + (j == k ? NOISE : 0));
      }
      sides.set(j, 0, Vectors.dot(weighted[j], residuals[0]));
      sides.set(j, 1, Vectors.dot(weighted[j], residuals[1]));
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(rank);
    DMatrixRMaj solution = new DMatrixRMaj(rank, 2);
    if (solver.setA(system)) {
      solver.solve(sides, solution);
    }
    float[][] mix = new float[2][rank];
    for (int i = 0; i < 2 * rank; i++) {
      mix[i % 2][i / 2] = (float) solution.get(i);
    }
    return mix;
  }

  private double unexplained(int point) {
    return 1 - Vectors.dot(basis[point], basis[point]);
  }
}
