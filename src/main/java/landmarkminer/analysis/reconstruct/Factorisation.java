package landmarkminer.analysis.reconstruct;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.geometry.Point;
import landmarkminer.solver.LeastSquares;
import landmarkminer.support.Vectors;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Tomasi and Kanade's (1992) split of the landmarks into affine cameras and a shape. Alternating
 * least squares stands in for their singular value decomposition, so that points may be missing.
 */
final class Factorisation {
  /** Rounds after a batch of images has joined; the first and last get more. */
  private static final int ROUNDS = 4;

  private static final int THOROUGH_ROUNDS = 30;

  /** Each batch enlarges the fit by this share, so that its images overlap what is known. */
  private static final double GROWTH = 0.25;

  private static final int FIRST_BATCH = 3;

  /** The metric upgrade of noisy views may have no real root; this share of depth stands in. */
  private static final double LEAST_EIGENVALUE = 1e-3;

  private final Tracks tracks;
  private final int rank;

  /** By label: the coordinates, then 1. */
  private final double[][] shape;

  /** By image: the rows for x and y, each ending with the shift. */
  private final double[][][] cameras;

  /** By label, how many of the images that have joined show it. Two fix its place. */
  private final int[] observations;

  private Factorisation(Tracks tracks, double[][] guess, int rank) {
    this.tracks = tracks;
    this.rank = rank;
    shape = new double[guess.length][];
    Arrays.setAll(shape, j -> withOne(guess[j]));
    cameras = new double[tracks.images.size()][][];
    observations = new int[shape.length];
  }

  /**
   * A rank of 2 fits a flat object and 3 a solid one, from the first columns of a guess. Images
   * join a few at a time, beginning with {@code first}, as views from behind would spoil a start.
   */
  static Factorisation fit(Tracks tracks, double[][] guess, int rank, int first) {
    Factorisation factors = new Factorisation(tracks, guess, rank);
    factors.addInBatches(tracks.chainFrom(first));
    return factors;
  }

  private void addInBatches(List<Integer> chain) {
    for (int joined = 0; joined < chain.size(); ) {
      int next =
          Math.min(chain.size(), Math.max(FIRST_BATCH, joined + 1 + (int) (GROWTH * joined)));
      List<Integer> batch = chain.subList(joined, next);
      boolean isFirst = joined == 0;
      batch.forEach(image -> fitCamera(image, isFirst ? 0 : 2));
      for (int image : batch) {
        Arrays.setAll(observations, j -> observations[j] + (tracks.weights[image][j] > 0 ? 1 : 0));
      }
      joined = next;
      alternate(
          chain.subList(0, joined), isFirst || joined == chain.size() ? THOROUGH_ROUNDS : ROUNDS);
    }
  }

  /** In radii. */
  double squaredError(int image, int label) {
    return new Point(
            Vectors.dot(shape[label], cameras[image][0]),
            Vectors.dot(shape[label], cameras[image][1]))
        .squaredDistance(tracks.points[image][label]);
  }

  /**
   * The metric upgrade of a solid fit: the shape under which each camera's rows are most nearly
   * perpendicular and equally long. Its y is the images' mean way down.
   */
  double[][] metricShape() {
    EigenDecomposition metric = new EigenDecomposition(metric());
    double[] roots = metric.getRealEigenvalues();
    double largest = Math.max(Double.MIN_NORMAL, Arrays.stream(roots).max().orElse(0));
    Arrays.setAll(roots, k -> Math.sqrt(Math.max(roots[k], LEAST_EIGENVALUE * largest)));
    RealMatrix upgrade = metric.getV().multiply(MatrixUtils.createRealDiagonalMatrix(roots));
    Vector3D down = Vector3D.ZERO;
    for (double[][] camera : cameras) {
      down = down.add(new Vector3D(upgrade.preMultiply(Arrays.copyOf(camera[1], 3))));
    }
    Rotation upright = down.getNorm() > 0 ? new Rotation(down, Vector3D.PLUS_J) : Rotation.IDENTITY;
    RealMatrix inverse = new SingularValueDecomposition(upgrade).getSolver().getInverse();
    double[][] upgraded = new double[shape.length][];
    Arrays.setAll(
        upgraded,
        j -> upright.applyTo(new Vector3D(inverse.operate(Arrays.copyOf(shape[j], 3)))).toArray());
    return upgraded;
  }

  /** The symmetric Q with aQa = bQb and aQb = 0 for each camera's rows, and aQa = 1 on average. */
  private RealMatrix metric() {
    LeastSquares equations = new LeastSquares(6);
    double[] meanLength = new double[6];
    for (double[][] camera : cameras) {
      double[] aa = products(camera[0], camera[0]);
      double[] bb = products(camera[1], camera[1]);
      equations.add(IntStream.range(0, 6).mapToDouble(k -> aa[k] - bb[k]).toArray(), 0, 1);
      equations.add(products(camera[0], camera[1]), 0, 4);
      Arrays.setAll(meanLength, k -> meanLength[k] + (aa[k] + bb[k]) / (2 * cameras.length));
    }
    equations.add(meanLength, 1, cameras.length);
    double[] q = equations.solve();
    return MatrixUtils.createRealMatrix(
        new double[][] {{q[0], q[3], q[4]}, {q[3], q[1], q[5]}, {q[4], q[5], q[2]}});
  }

  /** The factors of Q's six entries in aQb. */
  private static double[] products(double[] a, double[] b) {
    return new double[] {
      a[0] * b[0],
      a[1] * b[1],
      a[2] * b[2],
      a[0] * b[1] + a[1] * b[0],
      a[0] * b[2] + a[2] * b[0],
      a[1] * b[2] + a[2] * b[1]
    };
  }

  private void alternate(List<Integer> images, int rounds) {
    for (int round = 0; round < rounds; round++) {
      Arrays.setAll(shape, label -> fitPoint(label, images));
      images.forEach(image -> fitCamera(image, 2));
    }
  }

  private void fitCamera(int image, int leastObservations) {
    LeastSquares right = new LeastSquares(rank + 1);
    LeastSquares down = new LeastSquares(rank + 1);
    for (int j = 0; j < shape.length; j++) {
      if (observations[j] >= leastObservations) {
        right.add(shape[j], tracks.points[image][j].x, tracks.weights[image][j]);
        down.add(shape[j], tracks.points[image][j].y, tracks.weights[image][j]);
      }
    }
    cameras[image] = new double[][] {right.solve(), down.solve()};
  }

  private double[] fitPoint(int label, List<Integer> images) {
    LeastSquares equations = new LeastSquares(rank);
    for (int i : images) {
      Point seen = tracks.points[i][label];
      equations.add(cameras[i][0], seen.x - cameras[i][0][rank], tracks.weights[i][label]);
      equations.add(cameras[i][1], seen.y - cameras[i][1][rank], tracks.weights[i][label]);
    }
    return withOne(equations.solve());
  }

  private double[] withOne(double[] coordinates) {
    double[] row = Arrays.copyOf(coordinates, rank + 1);
    row[rank] = 1;
    return row;
  }
}
