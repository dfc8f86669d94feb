package landmarkminer.solver;

import java.util.Arrays;

/** The paper's X while it changes, with the votes WX kept up to date. */
final class Selection {
  private final Problem problem;
  private final int[][] chosen;
  private final float[][] votes;

  private Selection(Problem problem) {
    this.problem = problem;
    chosen = new int[problem.images][];
    Arrays.setAll(chosen, image -> Hungarian.unassigned(problem.labels));
    votes = new float[problem.labels][problem.size];
  }

  static Selection of(Problem problem, int[][] start) {
    Selection selection = new Selection(problem);
    for (int image = 0; image < problem.images; image++) {
      selection.set(image, start[image]);
    }
    return selection;
  }

  /** By image and label, the index of a candidate in its image, or {@link Hungarian#NONE}. */
  int[][] chosen() {
    return chosen;
  }

  /** Replaces an image's candidates, and tells whether any changed. */
  boolean set(int image, int[] candidates) {
    int[] before = chosen[image];
    boolean changed = false;
    for (int label = 0; label < before.length; label++) {
      if (before[label] != candidates[label]) {
        vote(image, label, before[label], -1);
        vote(image, label, candidates[label], 1);
        changed = true;
      }
    }
    chosen[image] = candidates;
    return changed;
  }

  /** From 0 to 1: the share of an image's partners whose matches agree with a label's point. */
  double agreement(int image, int label) {
    int candidate = chosen[image][label];
    double weight =
        candidate == Hungarian.NONE ? 0 : votes[label][problem.first[image] + candidate];
    return Math.max(0, Math.min(1, weight / Math.max(1, problem.partners[image])));
  }

  double meanAgreement() {
    double sum = 0;
    for (int image = 0; image < problem.images; image++) {
      for (int label = 0; label < problem.labels; label++) {
        sum += agreement(image, label);
      }
    }
    return sum / problem.images / problem.labels;
  }

  /** A copy of (WX)_i, by label and candidate. */
  float[][] votes(int image) {
    float[][] block = new float[problem.labels][];
    for (int label = 0; label < block.length; label++) {
      block[label] =
          Arrays.copyOfRange(votes[label], problem.first[image], problem.first[image + 1]);
    }
    return block;
  }

  private void vote(int image, int label, int candidate, int sign) {
    if (candidate != Hungarian.NONE) {
      problem.addRow(votes[label], problem.first[image] + candidate, sign);
    }
  }
}
