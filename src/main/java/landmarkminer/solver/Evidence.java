package landmarkminer.solver;

import landmarkminer.geometry.Point;

/**
 * The log-likelihood of a labelled point, from its matches and its distance to the shape. Distances
 * follow a heavy-tailed law at the scale of the present residuals: a rigid object is held tightly
 * and a variable one loosely, with no weight to choose.
 */
final class Evidence {
  /** What the usual agreement of an image's partners is worth, however weak the matches are. */
  private static final double USUAL_WORTH = 11;

  /** Student's law in the plane with four degrees of freedom: its exponent. */
  private static final double TAIL = 3;

  /** Its squared width, in median squared residuals. */
  private static final double WIDTH = 3;

  private final double width;
  private final double trust;
  private final double perAgreement;

  /** {@code trust}, from 0 to 1, weighs the geometry. */
  Evidence(double medianSquaredResidual, double trust, double usualAgreement) {
    width = WIDTH * medianSquaredResidual;
    this.trust = trust;
    perAgreement = usualAgreement > 0 ? USUAL_WORTH / usualAgreement : 0;
  }

  /** A point's share of the whole: each match is counted at both its ends, so half at each. */
  double of(double agreement, double squaredResidual) {
    return perAgreement / 2 * agreement
        - trust * (Math.log(width) + TAIL * Math.log(1 + squaredResidual / width));
  }

  /** What each label would gain from each of an image's candidates, up to a constant. */
  float[][] gains(Problem problem, Selection selection, int image, Point[] positions) {
    float[][] gains = selection.votes(image);
    float perVote = (float) (perAgreement / Math.max(1, problem.partners[image]));
    float perSquare = (float) (1 / width);
    float tail = (float) (trust * TAIL);
    for (int label = 0; label < gains.length; label++) {
      float[] row = gains[label];
      float[] distances = problem.squaredDistances(image, positions[label]);
      for (int i = 0; i < row.length; i++) {
        row[i] = perVote * row[i] - tail * (float) Math.log(1 + perSquare * distances[i]);
      }
    }
    return gains;
  }
}
