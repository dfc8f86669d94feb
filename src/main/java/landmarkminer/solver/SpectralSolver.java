package landmarkminer.solver;

import java.util.Arrays;
import java.util.Comparator;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/**
 * Permutation synchronisation (Pachauri, Kondor and Singh, NIPS 2013): with W's leading
 * eigenvectors U, each image is assigned to a reference image r by U_i U_rᵀ.
 */
public final class SpectralSolver implements JointSolver {
  /** Nothing repairs the eigenvectors afterwards, so they must have converged. */
  private static final int ROUNDS = 25;

  private final long seed;

  public SpectralSolver(long seed) {
    this.seed = seed;
  }

  @Override
  public Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers) {
    Problem problem = Problem.of(candidates, matches, labels);
    float[][] basis = Spectrum.leading(problem, ROUNDS, seed, workers);
    int reference = 0;
    while (reference < problem.images && problem.count(reference) < labels) {
      reference++;
    }
    float[][] scores =
        reference == problem.images
            ? Spectrum.turnedToLabels(basis)
            : Vectors.multiply(
                basis, Vectors.transpose(longest(problem.block(basis, reference), labels)));
    return Labelling.of(problem, Selection.of(problem, problem.rounded(scores)));
  }

  /** Where the reference has spare candidates, those that the eigenvectors explain best. */
  private static float[][] longest(float[][] rows, int count) {
    Arrays.sort(rows, Comparator.comparingDouble(row -> -Vectors.dot(row, row)));
    return Arrays.copyOf(rows, count);
  }
}
