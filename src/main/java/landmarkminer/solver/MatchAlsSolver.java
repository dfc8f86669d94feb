package landmarkminer.solver;

import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * MatchALS (Zhou, Zhu and Daniilidis, ICCV 2015): minimises ⟨α − W, X⟩ + λ‖X‖∗ over X from 0 to 1
 * with identity blocks on the diagonal. X is split as ABᵀ, so each step of the alternating
 * direction method is two ridge regressions and a projection.
 */
public final class MatchAlsSolver implements JointSolver {
  /** Five matrices of floats. */
  private static final int BYTES_PER_PAIR = 20;

  /** The authors' weights of sparsity and of the nuclear norm, and their first penalty. */
  private static final float ALPHA = 0.1f;

  private static final float LAMBDA = 50;
  private static final float FIRST_PENALTY = 64;

  /** The penalty is doubled or halved when one residual is this many times the other. */
  private static final double IMBALANCE = 10;

  private static final int MOST_STEPS = 200;
  private static final double CONVERGED = 5e-4;

  private final long seed;

  public MatchAlsSolver(long seed) {
    this.seed = seed;
  }

  @Override
  public Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers) {
    Problem problem = Problem.of(candidates, matches, labels);
    int size = problem.size;
    HeapLimit.requireDense(BYTES_PER_PAIR, "MatchALS", size);
    int rank = Math.min(size, 2 * Math.max(labels, candidates.most()));
    float[][] x = DenseMatches.of(problem);
    float[][] dual = new float[size][size];
    float[][] a = Spectrum.random(rank, size, seed);
    float mu = FIRST_PENALTY;
    for (int step = 0; step < MOST_STEPS; step++) {
      workers.progress().update("Solving", step, MOST_STEPS);
      float[][] target = sum(x, dual, 1 / mu);
      float[][] b = regress(a, target, LAMBDA / mu, workers);
      target = Vectors.transpose(target);
      a = regress(b, target, LAMBDA / mu, workers);
      float[][] product = multiply(Vectors.transpose(a), b, workers);
      float[][] next = sum(product, dual, -1 / mu);
      for (int row = 0; row < size; row++) {
        problem.addRow(next[row], row, 1 / mu);
        for (int column = 0; column < size; column++) {
          next[row][column] -= ALPHA / mu;
        }
      }
      DenseMatches.constrain(problem, next);
      double infeasibility = Math.sqrt(DenseMatches.squaredDistance(next, product)) / size;
      double movement = mu * Math.sqrt(DenseMatches.squaredDistance(next, x)) / size;
      x = next;
      for (int row = 0; row < size; row++) {
        Vectors.addScaled(dual[row], x[row], mu);
        Vectors.addScaled(dual[row], product[row], -mu);
      }
      if (Math.max(infeasibility, movement) < CONVERGED) {
        break;
      }
      if (infeasibility > IMBALANCE * movement) {
        mu *= 2;
      } else if (movement > IMBALANCE * infeasibility) {
        mu /= 2;
      }
    }
    workers.progress().update("Solving", MOST_STEPS, MOST_STEPS);
    return DenseMatches.rounded(problem, x, seed);
  }

  /** (FFᵀ + ridge)⁻¹ F T, for a factor F held with a row for each rank. */
  private static float[][] regress(
      float[][] factor, float[][] target, float ridge, Workers workers) {
    int rank = factor.length;
    DMatrixRMaj inverse = new DMatrixRMaj(rank, rank);
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank; j++) {
        inverse.set(i, j, Vectors.dot(factor[i], factor[j]) + (i == j ? ridge : 0));
      }
    }
    CommonOps_DDRM.invert(inverse);
    float[][] mixing = new float[rank][rank];
    for (int i = 0; i < rank * rank; i++) {
      mixing[i / rank][i % rank] = (float) inverse.get(i);
    }
    return multiply(Vectors.multiply(mixing, factor), target, workers);
  }

  private static float[][] multiply(float[][] left, float[][] right, Workers workers) {
    float[][] product = new float[left.length][];
    workers.forEach(left.length, row -> product[row] = Vectors.multiply(left[row], right));
    return product;
  }

  private static float[][] sum(float[][] matrix, float[][] other, float factor) {
    float[][] sum = new float[matrix.length][];
    for (int row = 0; row < sum.length; row++) {
      sum[row] = matrix[row].clone();
      Vectors.addScaled(sum[row], other[row], factor);
    }
    return sum;
  }
}
