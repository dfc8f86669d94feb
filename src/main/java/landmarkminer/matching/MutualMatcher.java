package landmarkminer.matching;

import landmarkminer.landmarks.PairMatches;

/**
 * Matches candidates that are each other's most similar, with weight 1.
 *
 * <pre>{@code
 * Matches matches = PairGraph.random(images, 10, seed)
 *     .match(new MutualMatcher(Similarities.ofDescriptors(descriptors)), workers);
 * }</pre>
 */
public final class MutualMatcher implements PairMatcher {
  private final Similarities similarities;

  public MutualMatcher(Similarities similarities) {
    this.similarities = similarities;
  }

  @Override
  public PairMatches match(int imageA, int imageB) {
    float[][] similarity = similarities.between(imageA, imageB);
    PairMatches.Builder matches = PairMatches.between(imageA, imageB);
    if (similarity.length == 0 || similarity[0].length == 0) {
      return matches.build();
    }
    int[] bestInB = new int[similarity.length];
    int[] bestInA = new int[similarity[0].length];
    float[] columnBest = similarity[0].clone();
    for (int a = 0; a < similarity.length; a++) {
      float[] row = similarity[a];
      int best = 0;
      for (int b = 0; b < row.length; b++) {
        if (row[b] > row[best]) {
          best = b;
        }
        if (row[b] > columnBest[b]) {
          columnBest[b] = row[b];
          bestInA[b] = a;
        }
      }
      bestInB[a] = best;
    }
    for (int a = 0; a < bestInB.length; a++) {
      if (bestInA[bestInB[a]] == a) {
        matches.add(a, bestInB[a], 1);
      }
    }
    return matches.build();
  }
}
