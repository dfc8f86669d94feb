package landmarkminer.matching;

import landmarkminer.landmarks.PairMatches;
import landmarkminer.solver.Hungarian;

/** The one-to-one matches with the largest sum of similarities, each with weight 1. */
public final class HungarianMatcher implements PairMatcher {
  private final Similarities similarities;

  public HungarianMatcher(Similarities similarities) {
    this.similarities = similarities;
  }

  @Override
  public PairMatches match(int imageA, int imageB) {
    int[] partners = Hungarian.maximise(similarities.between(imageA, imageB));
    PairMatches.Builder matches = PairMatches.between(imageA, imageB);
    for (int a = 0; a < partners.length; a++) {
      if (partners[a] != Hungarian.NONE) {
        matches.add(a, partners[a], 1);
      }
    }
    return matches.build();
  }
}
