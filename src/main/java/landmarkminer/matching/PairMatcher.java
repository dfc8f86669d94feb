package landmarkminer.matching;

import landmarkminer.landmarks.PairMatches;

/** Matches the candidates of two images. Safe for several threads. */
public interface PairMatcher {
  PairMatches match(int imageA, int imageB);
}
