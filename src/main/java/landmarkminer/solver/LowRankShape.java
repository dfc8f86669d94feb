package landmarkminer.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import landmarkminer.geometry.Point;
import org.apache.commons.math3.util.KthSelector;

/**
 * The paper's Z, as cameras times a structure that all images share. Alternating least squares
 * takes the SVD's place, as it can leave out missing points and give wrong ones little weight.
 */
final class LowRankShape {
  /** The paper's rank: three dimensions and a shift. */
  private static final int RANK = 4;

  /** With fewer labels or images a third dimension would fit mistakes, so the shape is flat. */
  private static final int LABELS_FOR_DEPTH = 8;

  private static final int IMAGES_FOR_DEPTH = 4;

  /** Alternations from a cold start. */
  private static final int FIRST_FITS = 6;

  /** Further ones that discount wrong points. */
  private static final int ROBUST_FITS = 3;

  /** Points count half at this multiple of the median squared residual. */
  private static final double OUTLIER = 4;

  /** Residuals below a 300th of the radius are taken to be exact. */
  private static final double LEAST_VARIANCE = 1e-5;

  private final Problem problem;

  /** By label, coordinates of which the last is always 1. */
  private final double[][] structure;

  /** By image, the rows for x and for y. */
  private final double[][][] cameras;

  private double variance = Double.POSITIVE_INFINITY;

  private LowRankShape(Problem problem, int rank) {
    this.problem = problem;
    structure = new double[problem.labels][rank];
    cameras = new double[problem.images][2][rank];
  }

  /** The shape that fits the chosen points. */
  static LowRankShape fit(Problem problem, int[][] chosen) {
    boolean flat = problem.labels < LABELS_FOR_DEPTH || problem.images < IMAGES_FOR_DEPTH;
    LowRankShape shape = new LowRankShape(problem, flat ? RANK - 1 : RANK);
    shape.fitFromRandom(chosen);
    return shape;
  }

  private void fitFromRandom(int[][] chosen) {
    SplittableRandom start = new SplittableRandom(0);
    for (double[] point : structure) {
      Arrays.setAll(point, i -> i == point.length - 1 ? 1 : start.nextDouble() - 0.5);
    }
    for (int round = 0; round < FIRST_FITS; round++) {
      alternate(chosen);
    }
    for (int round = 0; round < ROBUST_FITS; round++) {
      variance = medianResidual(chosen);
      alternate(chosen);
    }
  }

  /** Moves the shape towards the chosen points. */
  void refit(int[][] chosen) {
    alternate(chosen);
    variance = medianResidual(chosen);
  }

  /** The median squared residual. */
  double variance() {
    return variance;
  }

  /** From 0 to 1: the share of the points' degrees of freedom that the shape cannot absorb. */
  double redundancy() {
    double rank = structure[0].length;
    return Math.max(0, 1 - rank / problem.labels)
        * Math.max(0, 1 - (rank - 1) / (2 * problem.images));
  }

  /** Where the shape puts each label in an image: Z_i. */
  Point[] positions(int image) {
    Point[] positions = new Point[problem.labels];
    for (int label = 0; label < positions.length; label++) {
      positions[label] = new Point(coordinate(image, 0, label), coordinate(image, 1, label));
    }
    return positions;
  }

  /** The squared distance of a candidate from a label's position. */
  double residual(int image, int label, int candidate) {
    double dx = problem.x[problem.first[image] + candidate] - coordinate(image, 0, label);
    double dy = problem.y[problem.first[image] + candidate] - coordinate(image, 1, label);
    return dx * dx + dy * dy;
  }

  private double coordinate(int image, int axis, int label) {
    double[] camera = cameras[image][axis];
    double sum = 0;
    for (int i = 0; i < camera.length; i++) {
      sum += camera[i] * structure[label][i];
    }
    return sum;
  }

  private void alternate(int[][] chosen) {
    for (int image = 0; image < problem.images; image++) {
      fitCamera(image, chosen[image]);
    }
    for (int label = 0; label < problem.labels; label++) {
      fitStructure(label, chosen);
    }
  }

  private void fitCamera(int image, int[] chosen) {
    LeastSquares forX = new LeastSquares(structure[0].length);
    LeastSquares forY = new LeastSquares(structure[0].length);
    for (int label = 0; label < chosen.length; label++) {
      if (chosen[label] != Hungarian.NONE) {
        double weight = weight(image, label, chosen[label]);
        forX.add(structure[label], problem.x[problem.first[image] + chosen[label]], weight);
        forY.add(structure[label], problem.y[problem.first[image] + chosen[label]], weight);
      }
    }
    cameras[image] = new double[][] {forX.solve(), forY.solve()};
  }

  private void fitStructure(int label, int[][] chosen) {
    int shift = structure[label].length - 1;
    LeastSquares fit = new LeastSquares(shift);
    for (int image = 0; image < chosen.length; image++) {
      int candidate = chosen[image][label];
      if (candidate != Hungarian.NONE) {
        double weight = weight(image, label, candidate);
        double[][] camera = cameras[image];
        fit.add(camera[0], problem.x[problem.first[image] + candidate] - camera[0][shift], weight);
        fit.add(camera[1], problem.y[problem.first[image] + candidate] - camera[1][shift], weight);
      }
    }
    System.arraycopy(fit.solve(), 0, structure[label], 0, shift);
  }

  private double weight(int image, int label, int candidate) {
    return 1 / (1 + residual(image, label, candidate) / (OUTLIER * variance));
  }

  private double medianResidual(int[][] chosen) {
    double[] residuals = new double[problem.images * problem.labels];
    int count = 0;
    for (int image = 0; image < chosen.length; image++) {
      for (int label = 0; label < problem.labels; label++) {
        if (chosen[image][label] != Hungarian.NONE) {
          residuals[count++] = residual(image, label, chosen[image][label]);
        }
      }
    }
    double[] present = Arrays.copyOf(residuals, Math.max(1, count));
    return Math.max(LEAST_VARIANCE, new KthSelector().select(present, null, count / 2));
  }
}
