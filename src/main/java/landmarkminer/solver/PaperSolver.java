package landmarkminer.solver;

import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The published algorithm, step for step: block coordinate descent on equation 11 over Y, X and Z.
 *
 * <p>The paper leaves the coordinates open. Here each image's candidates have a root-mean-square
 * radius of √n / 2 for n images, so that at λ = 1 the geometric term grows with n as the match term
 * does. Their centre lies far from the origin, so that Z spends one of its ranks on translation.
 */
public final class PaperSolver implements JointSolver {
  public static final double DEFAULT_LAMBDA = 1;
  public static final int DEFAULT_RANK = 4;

  private static final double[] RHOS = {1, 10, 100};

  /** Much more, and the first shape holds X fast before the matches have corrected it. */
  private static final double SQUARED_RADIUS_PER_IMAGE = 0.25;

  /** The distance of the candidates' centre from the origin along each axis, in radii. */
  private static final double OFFSET = 10;

  private static final int MOST_ROUNDS = 100;

  /** A smaller change of the objective, relative to its size, is rounding. */
  private static final double NO_DECREASE = 1e-6;

  private final double lambda;
  private final int rank;
  private final long seed;

  /** {@code lambda} 0 is the paper's variant without geometry. */
  public PaperSolver(double lambda, int rank, long seed) {
    this.lambda = lambda;
    this.rank = rank;
    this.seed = seed;
  }

  /** Hears the objective after each update. */
  interface Observer {
    void objective(double rho, double value);
  }

  @Override
  public Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers) {
    return solve(Problem.of(candidates, matches, labels), workers, (rho, value) -> {});
  }

  Labelling solve(Problem problem, Workers workers, Observer observer) {
    workers.progress().update("Solving", 0, RHOS.length);
    State state = start(problem, workers);
    for (int stage = 0; stage < RHOS.length; stage++) {
      double rho = RHOS[stage];
      for (int round = 0; round < MOST_ROUNDS; round++) {
        double before = state.objective(rho);
        observer.objective(rho, before);
        state.y.descend(state.x, rho);
        observer.objective(rho, state.objective(rho));
        state.updateX(rho);
        observer.objective(rho, state.objective(rho));
        state.updateZ();
        double after = state.objective(rho);
        observer.objective(rho, after);
        if (before - after <= NO_DECREASE * Math.abs(after)) {
          break;
        }
      }
      workers.progress().update("Solving", stage + 1, RHOS.length);
    }
    return Labelling.of(problem, Selection.of(problem, state.x));
  }

  /** Equation 16 from a random Y, and X by discretising its solution. */
  private State start(Problem problem, Workers workers) {
    RelaxedSelection y =
        RelaxedSelection.from(
            problem, Spectrum.random(problem.size, problem.labels, seed), workers);
    y.descend(new int[0][], 0);
    State state = new State(problem, y, problem.rounded(y.values()));
    state.updateZ();
    return state;
  }

  /** X, Y and Z. Coordinates are held in radii, and their scale is folded into λ. */
  private final class State {
    private final Problem problem;
    private final double weight;
    private final RelaxedSelection y;
    private final int[][] x;
    private final DMatrixRMaj z;

    State(Problem problem, RelaxedSelection y, int[][] x) {
      this.problem = problem;
      this.y = y;
      this.x = x;
      weight = lambda * SQUARED_RADIUS_PER_IMAGE * problem.images;
      z = new DMatrixRMaj(2 * problem.images, problem.labels);
      CommonOps_DDRM.fill(z, OFFSET);
    }

    /** Equation 11, less a constant. */
    double objective(double rho) {
      DMatrixRMaj difference = measurements();
      CommonOps_DDRM.subtractEquals(difference, z);
      double squares = 0;
      for (double value : difference.data) {
        squares += value * value;
      }
      return y.objective(x, rho) + weight / 2 * squares;
    }

    /** Equation 14: the assignment with the least λ·D(C_i, Z_i) − 2ρ·Y_i. */
    void updateX(double rho) {
      for (int image = 0; image < problem.images; image++) {
        float[][] gains = problem.byLabel(y.values(), image);
        for (int label = 0; label < problem.labels; label++) {
          Point position =
              new Point(z.get(2 * image, label) - OFFSET, z.get(2 * image + 1, label) - OFFSET);
          Vectors.scale(gains[label], (float) (2 * rho));
          Vectors.addScaled(
              gains[label], problem.squaredDistances(image, position), (float) -weight);
        }
        x[image] = Hungarian.maximise(gains);
      }
    }

    /** Equation 15: the truncated singular value decomposition. */
    void updateZ() {
      SingularValueDecomposition_F64<DMatrixRMaj> svd =
          DecompositionFactory_DDRM.svd(z.numRows, z.numCols, true, true, true);
      if (!svd.decompose(measurements())) {
        throw new IllegalStateException("The singular value decomposition did not converge.");
      }
      DMatrixRMaj u = svd.getU(null, false);
      DMatrixRMaj sigma = svd.getW(null);
      DMatrixRMaj v = svd.getV(null, false);
      SingularOps_DDRM.descendingOrder(u, false, sigma, v, false);
      for (int i = rank; i < sigma.numRows; i++) {
        sigma.set(i, i, 0);
      }
      CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(u, sigma, null), v, z);
    }

    /** Equation 8. A missing point takes its value from Z, and so costs nothing. */
    private DMatrixRMaj measurements() {
      DMatrixRMaj m = z.copy();
      for (int image = 0; image < problem.images; image++) {
        for (int label = 0; label < problem.labels; label++) {
          if (x[image][label] != Hungarian.NONE) {
            Point point = problem.point(image, x[image][label]);
            m.set(2 * image, label, point.x + OFFSET);
            m.set(2 * image + 1, label, point.y + OFFSET);
          }
        }
      }
      return m;
    }
  }
}
