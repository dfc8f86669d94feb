package landmarkminer.solver;

import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.support.Workers;

/**
 * The paper's objective, minimised over whole labellings only. From a spectral start, each image in
 * turn takes the best assignment to the votes (WX)_i less the distances from the low-rank shape.
 *
 * <pre>{@code
 * Labelling labelling = new FastSolver(Effort.QUICK, seed).solve(candidates, matches, 40, workers);
 * }</pre>
 */
public final class FastSolver implements JointSolver {
  /** How hard the solver tries to leave local minima. */
  public enum Effort {
    /** One descent. */
    QUICK,
    /** Several, from different starts. */
    THOROUGH
  }

  private static final int SPECTRAL_ROUNDS = 5;
  private static final int SWEEPS = 6;

  /** The geometric term's weight per partner, raised step by step. */
  private static final double[] LAMBDAS = {0, 0.1, 1, 10};

  private final Effort effort;
  private final long seed;

  public FastSolver(Effort effort, long seed) {
    this.effort = effort;
    this.seed = seed;
  }

  @Override
  public Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers) {
    Problem problem = new Problem(candidates, matches, labels);
    float[][] basis = Spectrum.leading(problem, SPECTRAL_ROUNDS, seed, workers);
    Selection selection =
        new Selection(problem, Spectrum.rounded(problem, Spectrum.turnedToLabels(basis)));
    LowRankShape shape = new LowRankShape(problem, selection.chosen(), LowRankShape.RANK);
    for (double lambda : LAMBDAS) {
      boolean changed = true;
      for (int sweep = 0; changed && sweep < (effort == Effort.QUICK ? SWEEPS : 20); sweep++) {
        workers.checkCancelled();
        changed = false;
        for (int image = 0; image < problem.images; image++) {
          float[][] gain = selection.votes(image);
          float weight = (float) (lambda * problem.partners[image] / 2);
          for (int label = 0; label < labels; label++) {
            Point at = shape.position(image, label);
            for (int c = 0; c < gain[label].length; c++) {
              float dx = problem.x[problem.first[image] + c] - (float) at.x;
              float dy = problem.y[problem.first[image] + c] - (float) at.y;
              gain[label][c] -= weight * (dx * dx + dy * dy);
            }
          }
          changed |= selection.set(image, Hungarian.maximise(gain));
        }
        shape.refit(selection.chosen());
      }
    }
    return new Labelling(problem, selection);
  }
}
