package landmarkminer.analysis.reconstruct;

import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;

/** Tells whether views hold depth, by how much better a solid explains them than simpler models. */
final class DepthCheck {
  /**
   * The factors by which a solid must divide the squared error of one view, and of a plane. Depth
   * also fits part of the differences between flat specimens, so a small gain proves nothing.
   */
  private static final double GAIN_OVER_ONE_VIEW = 2;

  private static final double GAIN_OVER_PLANE = 1.4;
  private static final double CLEAR_GAIN = 2.5;

  /** Views within this many radians magnify errors into depth, and need a far greater gain. */
  private static final double NARROW = 0.2;

  private static final double CLEAR_GAIN_IF_NARROW = 10;

  /** The squared error, in radii, that is mere rounding. */
  private static final double ROUNDING = 1e-7;

  /** A shape whose least extent is below this share of the next is flat. */
  private static final double THIN = 0.1;

  /** An error of this many radii is more than the differences between specimens of one kind. */
  private static final double HOPELESS = 0.25;

  private DepthCheck() {}

  /** What the user must be told if the rigid fit's depth means little. */
  static Optional<String> warning(Bundle rigid, InitialShapes initialShapes) {
    Tracks tracks = rigid.tracks;
    int images = tracks.images.size();
    int labels = tracks.labels.size();
    Factorisation plane = Factorisation.fit(tracks, initialShapes.guess(new Random(0)), 2, 0);
    double solid = noise(tracks, rigid::squaredError, 6 * images + 3 * labels - 7);
    double flat = noise(tracks, plane::squaredError, 6 * images + 2 * labels - 6);
    double still = noise(tracks, initialShapes::squaredError, 4 * images + 2 * labels - 4);
    if (solid > HOPELESS * HOPELESS) {
      return Optional.of(
          "No 3D shape fits these landmarks, so the result is not to be trusted. Check"
              + " that each label marks the same part in every image; Label Points puts points"
              + " in order.");
    }
    if (still < GAIN_OVER_ONE_VIEW * solid) {
      return Optional.of(
          "The landmarks show nearly the same view in all images, which cannot give"
              + " depth. The depths and the cameras' tilts are not to be trusted: add images"
              + " from other directions.");
    }
    if (flat < GAIN_OVER_PLANE * solid || isThin(rigid.shape)) {
      return Optional.of(
          "The landmarks lie nearly in one plane, as on a flat object, which gives little"
              + " depth. The depths and the cameras' tilts are uncertain: add landmarks off that"
              + " plane.");
    }
    boolean isNarrow = rigid.spread() < NARROW * NARROW;
    if (flat < (isNarrow ? CLEAR_GAIN_IF_NARROW : CLEAR_GAIN) * solid) {
      return Optional.of(
          "The depths are rough: the changes of view stand out little from the"
              + " differences between specimens. If these are flat, or all seen from one"
              + " direction, the depths mean nothing.");
    }
    return Optional.empty();
  }

  private static boolean isThin(double[][] shape) {
    double[] variances =
        new SingularValueDecomposition(new Covariance(shape).getCovarianceMatrix())
            .getSingularValues();
    return variances[2] < THIN * THIN * variances[1];
  }

  /** The typical squared error, corrected for what so many free parameters absorb. */
  private static double noise(
      Tracks tracks, ToDoubleBiFunction<Integer, Integer> squaredError, int parameters) {
    double coordinates = 2.0 * tracks.count();
    return ROUNDING
        + tracks.median(squaredError) * coordinates / Math.max(1, coordinates - parameters);
  }
}
