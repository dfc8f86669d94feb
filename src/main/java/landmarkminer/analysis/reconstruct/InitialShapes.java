package landmarkminer.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import landmarkminer.analysis.shape.Procrustes;
import landmarkminer.analysis.shape.Shape;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;

/** Guesses at a shape: the mean of the views, raised by the parallax between two of them. */
final class InitialShapes {
  /** The turn between the two views is drawn from this range, in radians. */
  private static final double LEAST_TURN = 0.3;

  private static final double MOST_TURN = 1.0;

  /** Parallax does not tell how the whole shape is slanted, so the slope is drawn at random. */
  private static final double SLANT = 0.3;

  /** A little roughness gives even identical views a third dimension to start from. */
  private static final double ROUGHNESS = 1e-3;

  /** The pair is the most different of so many, as alike views have little parallax. */
  private static final int PAIRS = 3;

  private final Point[] mean;

  /** By image and label, from the mean to the superimposed view; none where it is missing. */
  private final Point[][] offsets;

  private InitialShapes(Point[] mean, Point[][] offsets) {
    this.mean = mean;
    this.offsets = offsets;
  }

  static InitialShapes of(Tracks tracks) {
    List<Shape> views = new ArrayList<>();
    for (int i = 0; i < tracks.images.size(); i++) {
      views.add(tracks.shape(i));
    }
    Shape average = Procrustes.mean(views);
    Point origin = new Point(0, 0);
    Point[] mean = new Point[tracks.labels.size()];
    Arrays.setAll(mean, j -> average.byLabel().getOrDefault(tracks.labels.get(j), origin));
    Point[][] offsets = new Point[views.size()][mean.length];
    for (int i = 0; i < offsets.length; i++) {
      Affine onto = views.get(i).similarityOnto(average);
      for (int j = 0; j < mean.length; j++) {
        Point seen = tracks.points[i][j];
        offsets[i][j] = tracks.weights[i][j] > 0 ? onto.apply(seen).minus(mean[j]) : origin;
      }
    }
    return new InitialShapes(mean, offsets);
  }

  /** In radii, if all images are taken for one view. */
  double squaredError(int image, int label) {
    return offsets[image][label].squaredLength();
  }

  /** By label: x, y and z. */
  double[][] guess(Random random) {
    Point[] parallax = parallax(random);
    for (int pair = 1; pair < PAIRS; pair++) {
      Point[] other = parallax(random);
      parallax = energy(other) > energy(parallax) ? other : parallax;
    }
    double across = Arrays.stream(parallax).mapToDouble(p -> 2 * p.x * p.y).sum();
    double along = Arrays.stream(parallax).mapToDouble(p -> p.x * p.x - p.y * p.y).sum();
    Affine ontoX = Affine.rotation(-Math.atan2(across, along) / 2);
    double turn = LEAST_TURN + (MOST_TURN - LEAST_TURN) * random.nextDouble();
    double slantX = SLANT * random.nextGaussian();
    double slantY = SLANT * random.nextGaussian();
    double[][] shape = new double[mean.length][];
    for (int j = 0; j < shape.length; j++) {
      double depth = ontoX.apply(parallax[j]).x / turn + ROUGHNESS * random.nextGaussian();
      shape[j] =
          new double[] {mean[j].x, mean[j].y, depth + slantX * mean[j].x + slantY * mean[j].y};
    }
    return shape;
  }

  private Point[] parallax(Random random) {
    int first = random.nextInt(offsets.length);
    int second = (first + 1 + random.nextInt(offsets.length - 1)) % offsets.length;
    Point[] parallax = new Point[mean.length];
    Arrays.setAll(parallax, j -> offsets[first][j].minus(offsets[second][j]));
    return parallax;
  }

  private static double energy(Point[] parallax) {
    return Arrays.stream(parallax).mapToDouble(Point::squaredLength).sum();
  }
}
