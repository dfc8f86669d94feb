package landmarkminer.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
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
  private static final double LENGTH = 0.25;

  /** The variance of a match of weight 1, over the variance of the displacements. */
  private static final double MATCH_NOISE = 0.25;

  /** The same for a {@link Pull}, whose curvature is smaller than a match's weight. */
  private static final double PULL_NOISE = 0.06;

  /** Beyond this many, basis functions are finer than the noise lets matches tell. */
  private static final int RANK = 64;

  private static final int POINTS_PER_FUNCTION = 3;

  /** Steadies the short axis of a long object; see {@link TransformFit#affine(double)}. */
  static final double STIFFNESS = 0.03;

  private final float[][] basis;

  /** The basis is a pivoted Cholesky factor of the Matérn 3/2 kernel between the points. */
  SmoothFit(List<Point> points) {
    basis = new float[points.size()][Math.min(RANK, 1 + points.size() / POINTS_PER_FUNCTION)];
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
    float[][] sides = onBasis(i -> targets.get(i).minus(placed.get(i)).times(weights[i]));
    return moved(placed, solve(weighted(i -> weights[i]), MATCH_NOISE, sides));
  }

  /**
   * {@code shape} bent so that the pulls on its points, which now lie at {@code points}, balance.
   */
  List<Point> settle(List<Point> shape, List<Point> points, List<Pull> pulls) {
    List<Point> placed = new TransformFit(shape, points).affine(STIFFNESS).applyAll(shape);
    float[][] sides = onBasis(i -> pulls.get(i).forceAt(placed.get(i).minus(points.get(i))));
    float[][] xx = weighted(i -> pulls.get(i).xx);
    float[][] xy = weighted(i -> pulls.get(i).xy);
    float[][] yy = weighted(i -> pulls.get(i).yy);
    int rank = xx.length;
    float[][] normal = new float[2 * rank][];
    for (int j = 0; j < rank; j++) {
      normal[j] = joined(xx[j], xy[j]);
      normal[rank + j] = joined(xy[j], yy[j]);
    }
    float[] mix = solve(normal, PULL_NOISE, new float[][] {joined(sides[0], sides[1])})[0];
    return moved(
        placed, new float[][] {Arrays.copyOf(mix, rank), Arrays.copyOfRange(mix, rank, 2 * rank)});
  }

  /** The basis functions' products with each other, under the points' weights. */
  private float[][] weighted(IntToDoubleFunction weight) {
    float[][] weighted = new float[basis[0].length][basis.length];
    for (int i = 0; i < basis.length; i++) {
      float factor = (float) weight.applyAsDouble(i);
      for (int j = 0; j < weighted.length; j++) {
        weighted[j][i] = factor * basis[i][j];
      }
    }
    return Vectors.multiply(weighted, basis);
  }

  /** The basis functions' products with the x and with the y of a force on each point. */
  private float[][] onBasis(IntFunction<Point> force) {
    float[][] forces = new float[2][basis.length];
    for (int i = 0; i < basis.length; i++) {
      Point onPoint = force.apply(i);
      forces[0][i] = (float) onPoint.x;
      forces[1][i] = (float) onPoint.y;
    }
    return Vectors.multiply(forces, basis);
  }

  private List<Point> moved(List<Point> points, float[][] mix) {
    List<Point> moved = new ArrayList<>();
    for (int i = 0; i < basis.length; i++) {
      moved.add(
          points
              .get(i)
              .plus(new Point(Vectors.dot(basis[i], mix[0]), Vectors.dot(basis[i], mix[1]))));
    }
    return moved;
  }

  /** Solves (normal + noise · I) x = side for each side; zero if rounding has spoilt the system. */
  private static float[][] solve(float[][] normal, double noise, float[][] sides) {
    int size = normal.length;
    DMatrixRMaj system = new DMatrixRMaj(size, size);
    DMatrixRMaj columns = new DMatrixRMaj(size, sides.length);
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        system.unsafe_set(j, k, normal[j][k] + (j == k ? noise : 0));
      }
      for (int side = 0; side < sides.length; side++) {
        columns.set(j, side, sides[side][j]);
      }
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
    DMatrixRMaj solution = new DMatrixRMaj(size, sides.length);
    if (solver.setA(system)) {
      solver.solve(columns, solution);
    }
    float[][] rows = new float[sides.length][size];
    for (int i = 0; i < sides.length * size; i++) {
      rows[i % sides.length][i / sides.length] = (float) solution.get(i);
    }
    return rows;
  }

  private static float[] joined(float[] first, float[] second) {
    float[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }

  private double unexplained(int point) {
    return 1 - Vectors.dot(basis[point], basis[point]);
  }
}
