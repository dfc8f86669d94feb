package landmarkminer.solver;

import java.util.Arrays;

/** The paper's X while it changes, with the votes WX kept up to date. */
final class Selection {
  private final Problem problem;
  private final int[][] chosen;
  private final float[][] votes;

  /** Nothing is chosen yet. */
  Selection(Problem problem) {
    this.problem = problem;
    chosen = new int[problem.images][];
    Arrays.setAll(chosen, image -> Hungarian.unassigned(problem.labels));
    votes = new float[problem.labels][problem.size];
  }

  Selection(Problem problem, int[][] chosen) {
    this(problem);
    for (int image = 0; image < chosen.length; image++) {
      set(image, chosen[image]);
    }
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

  /** The weight of the matches between a candidate and a label's points in the other images. */
  float votes(int image, int label, int candidate) {
    return votes[label][problem.first[image] + candidate];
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
    if (candidate == Hungarian.NONE) {
      return;
    }
    int[] matched = problem.matched[problem.first[image] + candidate];
    float[] weights = problem.weights[problem.first[image] + candidate];
    float[] tally = votes[label];
    for (int i = 0; i < matched.length; i++) {
      tally[matched[i]] += sign * weights[i];
    }
  }
}
