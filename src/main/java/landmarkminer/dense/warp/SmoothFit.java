package landmarkminer.dense.warp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.support.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Moves a fixed set of points together: an affine map plus a Gaussian process on its residuals. The
 * process is held by a few basis functions, so a fit's cost is linear in the number of points.
 */
public final class SmoothFit {
  /** In object sizes, the distance over which displacements stay alike. */
  private static final double LENGTH = 0.25;

  /** The variance of a match of weight 1, over the variance of the displacements. */
  private static final double MATCH_NOISE = 0.25;

  /** The same for a {@link QuadraticCost}, whose curvature is smaller than a match's weight. */
  private static final double COST_NOISE = 0.06;

  /** Beyond this many, basis functions are finer than the noise lets matches tell. */
  private static final int RANK = 64;

  private static final int POINTS_PER_FUNCTION = 3;

  /** Steadies the short axis of a long object; see {@link TransformFit#affine(double)}. */
  public static final double STIFFNESS = 0.03;

  /** The rows of {@link #terms}. */
  private static final int FORCE_X = 0;

  private static final int FORCE_Y = 1;
  private static final int XX = 2;
  private static final int XY = 3;
  private static final int YY = 4;

  private final float[][] basis;

  /** The transpose of the basis: a row for each function. */
  private final float[][] functions;

  /** For each point, the lower triangle of its basis row's product with itself. */
  private final float[][] products;

  /** The basis is a pivoted Cholesky factor of the Matérn 3/2 kernel between the points. */
  public SmoothFit(List<Point> points) {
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
    functions = Vectors.transpose(basis);
    products = Arrays.stream(basis).map(SmoothFit::lowerProducts).toArray(float[][]::new);
  }

  /** {@code shape} bent towards {@code targets}. At least one weight must be positive. */
  public List<Point> bend(List<Point> shape, List<Point> targets, double[] weights) {
    List<Point> placed =
        new TransformFit(shape, targets, weights).affine(STIFFNESS).applyAll(shape);
    QuadraticCost[] costs = new QuadraticCost[weights.length];
    Arrays.setAll(
        costs, i -> QuadraticCost.towards(targets.get(i).minus(placed.get(i)), weights[i]));
    float[][] terms = terms(Arrays.asList(costs), placed, placed);
    DMatrixRMaj normal = new DMatrixRMaj(functions.length, functions.length);
    setBlock(normal, 0, 0, terms[XX]);
    return moved(
        placed, solve(normal, MATCH_NOISE, onBasis(terms[FORCE_X]), onBasis(terms[FORCE_Y])));
  }

  /**
   * {@code shape} bent so that the forces on its points, which now lie at {@code points}, balance.
   */
  public List<Point> settle(List<Point> shape, List<Point> points, List<QuadraticCost> costs) {
    List<Point> placed = new TransformFit(shape, points).affine(STIFFNESS).applyAll(shape);
    float[][] terms = terms(costs, placed, points);
    int rank = functions.length;
    DMatrixRMaj normal = new DMatrixRMaj(2 * rank, 2 * rank);
    setBlock(normal, 0, 0, terms[XX]);
    setBlock(normal, rank, 0, terms[XY]);
    setBlock(normal, rank, rank, terms[YY]);
    float[] mix =
        solve(normal, COST_NOISE, joined(onBasis(terms[FORCE_X]), onBasis(terms[FORCE_Y])))[0];
    return moved(placed, Arrays.copyOf(mix, rank), Arrays.copyOfRange(mix, rank, 2 * rank));
  }

  /**
   * By term and point: the forces on points that were pulled at {@code from} and lie at {@code at},
   * and the curvatures.
   */
  private static float[][] terms(List<QuadraticCost> costs, List<Point> at, List<Point> from) {
    float[][] terms = new float[YY + 1][costs.size()];
    for (int i = 0; i < costs.size(); i++) {
      QuadraticCost cost = costs.get(i);
      Point force = cost.forceAt(at.get(i).minus(from.get(i)));
      terms[FORCE_X][i] = (float) force.x;
      terms[FORCE_Y][i] = (float) force.y;
      terms[XX][i] = (float) cost.xx;
      terms[XY][i] = (float) cost.xy;
      terms[YY][i] = (float) cost.yy;
    }
    return terms;
  }

  /** Writes the basis functions' products with each other, under the points' weights. */
  private void setBlock(DMatrixRMaj normal, int top, int left, float[] weights) {
    unpack(Vectors.multiply(weights, products), normal, top, left);
  }

  private void unpack(float[] triangle, DMatrixRMaj matrix, int top, int left) {
    for (int j = 0, at = 0; j < functions.length; j++) {
      for (int k = 0; k <= j; k++, at++) {
        matrix.unsafe_set(top + j, left + k, triangle[at]);
        matrix.unsafe_set(top + k, left + j, triangle[at]);
      }
    }
  }

  private static float[] lowerProducts(float[] row) {
    float[] triangle = new float[row.length * (row.length + 1) / 2];
    for (int j = 0, at = 0; j < row.length; j++) {
      for (int k = 0; k <= j; k++, at++) {
        triangle[at] = row[j] * row[k];
      }
    }
    return triangle;
  }

  /** The basis functions' products with a value at each point. */
  private float[] onBasis(float[] values) {
    return Vectors.multiply(values, basis);
  }

  private List<Point> moved(List<Point> points, float[]... mix) {
    return shifted(
        points, Vectors.multiply(mix[0], functions), Vectors.multiply(mix[1], functions));
  }

  private static List<Point> shifted(List<Point> points, float[] dx, float[] dy) {
    List<Point> shifted = new ArrayList<>(dx.length);
    for (int i = 0; i < dx.length; i++) {
      shifted.add(new Point(points.get(i).x + dx[i], points.get(i).y + dy[i]));
    }
    return shifted;
  }

  /**
   * Solves (normal + noise · I) x = side for each side, from the lower triangle, which it uses up;
   * zero if rounding has spoilt the system.
   */
  private static float[][] solve(DMatrixRMaj normal, double noise, float[]... sides) {
    int size = normal.numRows;
    for (int j = 0; j < size; j++) {
      normal.add(j, j, noise);
    }
    boolean isSound = new CholeskyDecompositionInner_DDRM(true).decompose(normal);
    float[][] solutions = new float[sides.length][size];
    for (int side = 0; isSound && side < sides.length; side++) {
      solutions[side] = substituted(normal, sides[side]);
    }
    return solutions;
  }

  private static float[] substituted(DMatrixRMaj factor, float[] side) {
    double[] values = new double[side.length];
    for (int i = 0; i < side.length; i++) {
      values[i] = side[i];
    }
    TriangularSolver_DDRM.solveL(factor.data, values, side.length);
    TriangularSolver_DDRM.solveTranL(factor.data, values, side.length);
    return Vectors.floats(values);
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
