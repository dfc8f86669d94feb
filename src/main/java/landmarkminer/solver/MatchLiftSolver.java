package landmarkminer.solver;

import java.util.Arrays;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * MatchLift (Chen, Guibas and Huang, ICML 2014): maximises ⟨W − λ, X⟩ over non-negative X with
 * identity blocks on the diagonal, such that [K 1ᵀ; 1 X] is positive semidefinite. Each step of the
 * alternating direction method takes a full eigendecomposition, so the cost is cubic.
 */
public final class MatchLiftSolver implements JointSolver {
  /** Five matrices of floats, and four of doubles in the eigendecomposition. */
  private static final int BYTES_PER_PAIR = 52;

  /** Beyond this many candidates a step takes the better part of a minute. */
  private static final int SLOW = 1500;

  private static final int MOST_STEPS = 100;
  private static final float PENALTY = 2;

  /** The root-mean-square distance between the two copies of X, and moved, at which they agree. */
  private static final double CONVERGED = 2e-3;

  private final long seed;

  public MatchLiftSolver(long seed) {
    this.seed = seed;
  }

  @Override
  public Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers) {
    Problem problem = Problem.of(candidates, matches, labels);
    int size = problem.size;
    HeapLimit.requireDense(BYTES_PER_PAIR, "MatchLift", size);
    if (size > SLOW) {
      workers
          .progress()
          .warn("MatchLift's time is cubic in the candidates: " + size + " may take hours.");
    }
    float[][] w = DenseMatches.of(problem);
    float lambda = (float) Math.sqrt((double) problem.pairs()) / (2 * problem.images);
    // The row and column that border X come last here.
    float[][] x = new float[size + 1][size + 1];
    float[][] dual = new float[size + 1][size + 1];
    float[][] semidefinite = new float[size + 1][size + 1];
    for (int step = 0; step < MOST_STEPS; step++) {
      workers.checkCancelled();
      workers.progress().update("Solving", step, MOST_STEPS);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          x[i][j] = semidefinite[i][j] - dual[i][j] + (w[i][j] - lambda) / PENALTY;
        }
        x[i][size] = 1;
        x[size][i] = 1;
      }
      x[size][size] = Math.max(labels, candidates.most());
      DenseMatches.constrain(problem, x);
      for (int i = 0; i <= size; i++) {
        Vectors.addScaled(dual[i], x[i], 1);
      }
      float[][] next = positivePart(dual);
      double squares =
          DenseMatches.squaredDistance(next, x) + DenseMatches.squaredDistance(next, semidefinite);
      semidefinite = next;
      for (int i = 0; i <= size; i++) {
        Vectors.addScaled(dual[i], semidefinite[i], -1);
      }
      if (Math.sqrt(squares) / size < CONVERGED) {
        break;
      }
    }
    workers.progress().update("Solving", MOST_STEPS, MOST_STEPS);
    Arrays.setAll(w, row -> Arrays.copyOf(x[row], size));
    return DenseMatches.rounded(problem, w, seed);
  }

  /** The nearest positive semidefinite matrix. */
  private static float[][] positivePart(float[][] matrix) {
    int size = matrix.length;
    DMatrixRMaj copy = new DMatrixRMaj(size, size);
    Arrays.setAll(copy.data, i -> matrix[i / size][i % size]);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(copy)) {
      throw new IllegalStateException("The eigendecomposition did not converge.");
    }
    float[][] positive = new float[size][size];
    float[] vector = new float[size];
    for (int k = 0; k < size; k++) {
      float value = (float) eigen.getEigenvalue(k).real;
      if (value > 0) {
        double[] exact = eigen.getEigenVector(k).data;
        for (int i = 0; i < size; i++) {
          vector[i] = (float) exact[i];
        }
        for (int i = 0; i < size; i++) {
          Vectors.addScaled(positive[i], vector, value * vector[i]);
        }
      }
    }
    return positive;
  }
}
