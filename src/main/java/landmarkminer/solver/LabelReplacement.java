package landmarkminer.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An escape from a label that sits on clutter while a real part has none: the label is dropped, and
 * grown again from the unlabelled candidate whose matches best confirm each other.
 */
final class LabelReplacement {
  /** Unlabelled candidates that are tried as the label's new start. */
  private static final int SEEDS = 24;

  private final Problem problem;
  private final int[][] chosen;
  private final boolean[] taken;

  LabelReplacement(Problem problem, Selection selection) {
    this.problem = problem;
    chosen = selection.chosen();
    taken = new boolean[problem.size];
  }

  int[][] replacing(int label) {
    for (int image = 0; image < problem.images; image++) {
      for (int candidate : chosen[image]) {
        if (candidate != Hungarian.NONE) {
          taken[problem.first[image] + candidate] = true;
        }
      }
    }
    float[] best = new float[problem.size];
    double bestSupport = 0;
    for (int seed : seeds()) {
      float[] tally = new float[problem.size];
      tally[seed] = 1;
      tally = votesOfLeaders(votesOfLeaders(votesOfLeaders(tally)));
      double support = 0;
      for (int leader : leaders(tally)) {
        support += tally[leader];
      }
      if (support > bestSupport) {
        bestSupport = support;
        best = tally;
      }
    }
    int[][] replaced = new int[problem.images][];
    for (int image = 0; image < replaced.length; image++) {
      replaced[image] = chosen[image].clone();
      int leader = leader(image, best);
      if (leader != Hungarian.NONE) {
        replaced[image][label] = leader - problem.first[image];
      }
    }
    return replaced;
  }

  /** The unlabelled candidates with the most weight of matches among the unlabelled. */
  private int[] seeds() {
    double[] weight = new double[problem.size];
    List<Integer> free = new ArrayList<>();
    for (int row = 0; row < problem.size; row++) {
      if (!taken[row]) {
        free.add(row);
        int[] matched = problem.matched[row];
        for (int i = 0; i < matched.length; i++) {
          weight[row] += taken[matched[i]] ? 0 : problem.weights[row][i];
        }
      }
    }
    free.sort(Comparator.comparingDouble(row -> -weight[row]));
    return free.stream().limit(SEEDS).mapToInt(row -> row).toArray();
  }

  private float[] votesOfLeaders(float[] tally) {
    float[] votes = new float[problem.size];
    for (int leader : leaders(tally)) {
      problem.addRow(votes, leader, 1);
    }
    return votes;
  }

  private int[] leaders(float[] tally) {
    return IntStream.range(0, problem.images)
        .map(image -> leader(image, tally))
        .filter(row -> row != Hungarian.NONE)
        .toArray();
  }

  /** An image's unlabelled candidate with the most votes, if any has one. */
  private int leader(int image, float[] tally) {
    int leader = Hungarian.NONE;
    float most = 0;
    for (int row = problem.first[image]; row < problem.first[image + 1]; row++) {
      if (!taken[row] && tally[row] > most) {
        most = tally[row];
        leader = row;
      }
    }
    return leader;
  }
}
