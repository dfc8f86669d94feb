package landmarkminer.solver;

import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Matches;
import landmarkminer.support.Workers;

/** Selects and labels candidates so that they agree with the pairwise matches. */
public interface JointSolver {
  /** An image with fewer than {@code labels} candidates has all of them labelled. */
  Labelling solve(Candidates candidates, Matches matches, int labels, Workers workers);
}
