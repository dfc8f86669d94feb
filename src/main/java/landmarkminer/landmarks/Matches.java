package landmarkminer.landmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Pairwise matches between {@link Candidates}: the paper's W. Any pair of images may be absent. A
 * pair given in one direction holds for both; where it is given in both, W takes their mean.
 */
public final class Matches {
  private final List<PairMatches> pairs;

  /** Each ordered pair of images may occur once. */
  public Matches(List<PairMatches> pairs) {
    this.pairs = Collections.unmodifiableList(new ArrayList<>(pairs));
  }

  public List<PairMatches> pairs() {
    return pairs;
  }

  /** The number of matches in all pairs. */
  public long count() {
    long count = 0;
    for (PairMatches pair : pairs) {
      count += pair.size();
    }
    return count;
  }
}
