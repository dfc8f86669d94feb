package landmarkminer.matching;

import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.solver.Hungarian;

/** Matches candidates by a {@link Registration}, each match weighted by its merit. */
public final class RegistrationMatcher implements PairMatcher {
  private final Similarities similarities;
  private final Candidates candidates;

  public RegistrationMatcher(Similarities similarities, Candidates candidates) {
    this.similarities = similarities;
    this.candidates = candidates;
  }

  @Override
  public PairMatches match(int imageA, int imageB) {
    List<Point> from = candidates.in(imageA);
    List<Point> to = candidates.in(imageB);
    PairMatches.Builder matches = PairMatches.between(imageA, imageB);
    if (!from.isEmpty() && !to.isEmpty()) {
      Registration registration = Registration.of(from, to, similarities.between(imageA, imageB));
      for (int a = 0; a < from.size(); a++) {
        if (registration.partner(a) != Hungarian.NONE) {
          matches.add(a, registration.partner(a), (float) registration.merit(a));
        }
      }
    }
    return matches.build();
  }
}
