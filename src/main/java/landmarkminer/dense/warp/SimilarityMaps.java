package landmarkminer.dense.warp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/**
 * How alike each of some descriptors is to each patch of a grid. Positions are columns and rows.
 */
public final class SimilarityMaps {
  /** Of the softmax that places a match between patches. */
  private static final double TEMPERATURE = 0.04;

  /** The similarity that a match loses at one σ from where it is expected. */
  private static final double PENALTY = 0.05;

  /** Further than this many σ, the penalty outweighs any similarity. */
  private static final double REACH = 3;

  private final float[][] maps;
  private final int[] best;
  private final List<Point> bestPositions = new ArrayList<>();
  private final double[] mutual;
  private final int columns;
  private final int rows;

  /** {@code patches} is {@link #patchesOf} the image. */
  public SimilarityMaps(float[][] descriptors, float[][] patches, View view) {
    columns = view.columns();
    rows = view.rows();
    maps = Vectors.multiply(descriptors, patches);
    best = new int[maps.length];
    for (int i = 0; i < maps.length; i++) {
      best[i] = peakOf(maps[i]);
      bestPositions.add(refined(i, best[i], new Point(0, 0), 0).position);
    }
    mutual = new double[maps.length];
    for (int i = 0; i < maps.length; i++) {
      mutual[i] = isMutual(i) ? bestSimilarity(i) : 0;
    }
  }

  private static int peakOf(float[] map) {
    int peak = 0;
    float highest = map[0];
    for (int patch = 1; patch < map.length; patch++) {
      if (map[patch] > highest) {
        highest = map[patch];
        peak = patch;
      }
    }
    return peak;
  }

  /** An image's descriptors as columns; those outside its area are zero, and so match nothing. */
  public static float[][] patchesOf(DescribedImage described) {
    float[][] patches = described.grid.patches().clone();
    View view = described.grid.view();
    Box area = described.area.grownBy(view.step() / 4);
    float[] nothing = new float[patches[0].length];
    for (int patch = 0; patch < patches.length; patch++) {
      if (!area.contains(view.centre(patch))) {
        patches[patch] = nothing;
      }
    }
    return Vectors.transpose(patches);
  }

  /** A descriptor's similarity to its best match anywhere, from 0 to 1. */
  public double bestSimilarity(int descriptor) {
    return Math.max(0, maps[descriptor][best[descriptor]]);
  }

  /** Where each descriptor matches best. */
  public List<Point> bestPositions() {
    return Collections.unmodifiableList(bestPositions);
  }

  /** The best matches' similarities, and 0 for those that are not mutual. */
  public double[] mutualSimilarities() {
    return mutual.clone();
  }

  /**
   * The summed similarity of the descriptors to the patches on which {@code map} lays their points.
   */
  public double under(Affine map, List<Point> points) {
    double sum = 0;
    for (int i = 0; i < maps.length; i++) {
      Point point = map.apply(points.get(i));
      double column = point.x + 0.5;
      double row = point.y + 0.5;
      if (column >= 0 && row >= 0 && column < columns && row < rows) {
        sum += maps[i][columns * (int) row + (int) column];
      }
    }
    return sum;
  }

  /** Whether no other descriptor is more like the best match of this one. */
  private boolean isMutual(int descriptor) {
    int patch = best[descriptor];
    for (float[] map : maps) {
      if (map[patch] > maps[descriptor][patch]) {
        return false;
      }
    }
    return true;
  }

  /**
   * A descriptor's best match, given that it lies within about {@code sigma} of {@code expected}.
   */
  public Match near(int descriptor, Point expected, double sigma) {
    double penalty = PENALTY / (sigma * sigma);
    double reach = REACH * sigma;
    int left = clamp(expected.x - reach, columns);
    int right = clamp(expected.x + reach + 1, columns);
    int bottom = clamp(expected.y + reach + 1, rows);
    float[] map = maps[descriptor];
    int peak = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int row = clamp(expected.y - reach, rows); row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        double value =
            map[row * columns + column] - penalty * squaredDistance(column, row, expected);
        if (value > highest) {
          highest = value;
          peak = row * columns + column;
        }
      }
    }
    return refined(descriptor, peak, expected, penalty);
  }

  private Match refined(int descriptor, int peak, Point expected, double penalty) {
    float[] map = maps[descriptor];
    int peakRow = peak / columns;
    int peakColumn = peak % columns;
    double highest = map[peak] - penalty * squaredDistance(peakColumn, peakRow, expected);
    double x = 0;
    double y = 0;
    double total = 0;
    for (int row = Math.max(0, peakRow - 1); row <= Math.min(rows - 1, peakRow + 1); row++) {
      for (int column = Math.max(0, peakColumn - 1);
          column <= Math.min(columns - 1, peakColumn + 1);
          column++) {
        double value =
            map[row * columns + column] - penalty * squaredDistance(column, row, expected);
        double weight = Math.exp(Math.min(0, value - highest) / TEMPERATURE);
        x += weight * column;
        y += weight * row;
        total += weight;
      }
    }
    return new Match(new Point(x / total, y / total), Math.max(0, map[peak]));
  }

  private static double squaredDistance(int column, int row, Point point) {
    return (column - point.x) * (column - point.x) + (row - point.y) * (row - point.y);
  }

  private static int clamp(double position, int count) {
    return (int) Math.max(0, Math.min(count - 1, position));
  }

  /** A position on the grid, and the similarity there, from 0 to 1. */
  public static final class Match {
    public final Point position;
    public final double similarity;

    Match(Point position, double similarity) {
      this.position = position;
      this.similarity = similarity;
    }
  }
}
