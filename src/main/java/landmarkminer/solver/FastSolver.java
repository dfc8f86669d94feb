package landmarkminer.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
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
    /** One descent: enough to tell where the object is. */
    QUICK,
    /** Further descents from changed labellings, of which the most likely is kept. */
    THOROUGH
  }

  /** The descent repairs what a rough spectral start leaves wrong. */
  private static final int SPECTRAL_ROUNDS = 4;

  /** With this many partners for each image, wrong matches average out in half the rounds. */
  private static final int MANY_PARTNERS = 50;

  /** The start's cost grows with each image's partners, but more than this hardly improve it. */
  private static final int SPECTRAL_PARTNERS = 120;

  /** Rounds of the two escapes; they end earlier with the first round that gains nothing. */
  private static final int ESCAPE_ROUNDS = 4;

  /** Images from which the labels are carried anew in each round. */
  private static final int ROOTS = 2;

  /** Differences in the likelihood per point below this are rounding, not progress. */
  private static final double LEAST_GAIN = 0.003;

  private final Effort effort;
  private final long seed;

  public FastSolver(Effort effort, long seed) {
    this.effort = effort;
    this.seed = seed;
  }

  @Override
  public Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers) {
    Problem problem = Problem.of(candidates, matches, labels);
    Problem rough =
        IntStream.of(problem.partners).anyMatch(partners -> partners > SPECTRAL_PARTNERS)
            ? Problem.of(candidates, thinned(matches, problem.partners), labels)
            : problem;
    boolean wellMatched = IntStream.of(problem.partners).min().orElse(0) >= MANY_PARTNERS;
    int rounds = wellMatched ? SPECTRAL_ROUNDS / 2 : SPECTRAL_ROUNDS;
    float[][] basis = Spectrum.leading(rough, rounds, seed, workers);
    Descent best = Descent.from(problem, problem.rounded(Spectrum.turnedToLabels(basis)), workers);
    best.tighten();
    if (effort == Effort.THOROUGH) {
      best = escape(problem, best.settle(), workers);
    }
    return Labelling.of(problem, best.selection());
  }

  /** A random part of the pairs; an image with few partners keeps them all. */
  private Matches thinned(Matches matches, int[] partners) {
    Random random = new Random(seed);
    List<PairMatches> kept = new ArrayList<>();
    for (PairMatches pair : matches.pairs()) {
      int fewer = Math.min(partners[pair.imageA()], partners[pair.imageB()]);
      if (random.nextDouble() * fewer < SPECTRAL_PARTNERS) {
        kept.add(pair);
      }
    }
    return new Matches(kept);
  }

  private Descent escape(Problem problem, Descent start, Workers workers) {
    Random random = new Random(seed);
    Descent best = start;
    for (int round = 0; round < ESCAPE_ROUNDS; round++) {
      Descent before = best;
      ShapeTree tree = ShapeTree.of(problem, best.selection().chosen());
      int[] roots = random.ints(ROOTS, 0, problem.images).toArray();
      for (Descent trial :
          workers.map(
              "Solving", ROOTS, i -> before.restartedAt(tree.carriedFrom(roots[i])).settle())) {
        best = isBetter(trial, best) ? trial : best;
      }
      for (int attempt = 0; attempt < problem.labels; attempt++) {
        int[][] replaced =
            new LabelReplacement(problem, best.selection()).replacing(best.weakestLabel());
        Descent trial = best.restartedAt(replaced).settle();
        if (!isBetter(trial, best)) {
          break;
        }
        best = trial;
      }
      if (!isBetter(best, before)) {
        break;
      }
    }
    return best;
  }

  private static boolean isBetter(Descent trial, Descent best) {
    return trial.likelihood() > best.likelihood() + LEAST_GAIN;
  }
}
