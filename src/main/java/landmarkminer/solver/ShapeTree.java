package landmarkminer.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.support.Vectors;

/**
 * An escape from labels that are exchanged in a whole group of images, where each member confirms
 * the others. One image's labels are carried along a spanning tree of similar shapes, by geometry.
 */
final class ShapeTree {
  /** A wrongly labelled point adds at most this squared distance to that between two shapes. */
  private static final float FARTHEST = 0.1f;

  private static final int ROBUST_FITS = 4;

  /** Steadies the affine map where the points lie nearly on a line. */
  private static final double STIFFNESS = 0.001;

  private static final double LEAST_VARIANCE = 1e-4;

  private final Problem problem;
  private final int[][] chosen;
  private final List<List<Integer>> neighbours = new ArrayList<>();

  private ShapeTree(Problem problem, int[][] chosen) {
    this.problem = problem;
    this.chosen = chosen;
  }

  static ShapeTree of(Problem problem, int[][] chosen) {
    ShapeTree tree = new ShapeTree(problem, chosen);
    tree.span();
    return tree;
  }

  /** Prim's minimum spanning tree over the images. */
  private void span() {
    float[] distance = new float[problem.images];
    int[] parent = new int[problem.images];
    boolean[] joined = new boolean[problem.images];
    Arrays.fill(distance, Float.POSITIVE_INFINITY);
    for (int image = 0; image < problem.images; image++) {
      neighbours.add(new ArrayList<>());
    }
    int latest = 0;
    for (int edge = 1; edge < problem.images; edge++) {
      joined[latest] = true;
      int next = Hungarian.NONE;
      for (int image = 0; image < problem.images; image++) {
        if (!joined[image]) {
          float toLatest = distance(latest, image);
          if (toLatest < distance[image]) {
            distance[image] = toLatest;
            parent[image] = latest;
          }
          next = next == Hungarian.NONE || distance[image] < distance[next] ? image : next;
        }
      }
      neighbours.get(next).add(parent[next]);
      neighbours.get(parent[next]).add(next);
      latest = next;
    }
  }

  /** A labelling that agrees with the present one in the root image. */
  int[][] carriedFrom(int root) {
    int[][] carried = chosen.clone();
    boolean[] reached = new boolean[problem.images];
    reached[root] = true;
    Deque<Integer> queue = new ArrayDeque<>(Collections.singleton(root));
    while (!queue.isEmpty()) {
      int parent = queue.remove();
      for (int image : neighbours.get(parent)) {
        if (!reached[image]) {
          reached[image] = true;
          carried[image] = carry(parent, carried[parent], image);
          queue.add(image);
        }
      }
    }
    return carried;
  }

  private float distance(int a, int b) {
    float sum = 0;
    for (int label = 0; label < problem.labels; label++) {
      if (chosen[a][label] == Hungarian.NONE || chosen[b][label] == Hungarian.NONE) {
        sum += FARTHEST;
      } else {
        int inA = problem.first[a] + chosen[a][label];
        int inB = problem.first[b] + chosen[b][label];
        float dx = problem.x[inA] - problem.x[inB];
        float dy = problem.y[inA] - problem.y[inB];
        float squared = dx * dx + dy * dy;
        sum += squared < FARTHEST ? squared : FARTHEST;
      }
    }
    return sum;
  }

  /** The candidates nearest to the parent's points, once these are mapped onto the image. */
  private int[] carry(int parent, int[] inParent, int image) {
    if (problem.count(parent) < problem.labels || problem.count(image) == 0) {
      return chosen[image];
    }
    List<Point> from = new ArrayList<>();
    List<Point> to = new ArrayList<>();
    for (int label = 0; label < problem.labels; label++) {
      if (chosen[image][label] != Hungarian.NONE) {
        from.add(problem.point(parent, inParent[label]));
        to.add(problem.point(image, chosen[image][label]));
      }
    }
    Affine map = robustMap(from, to);
    float[][] gains = new float[problem.labels][];
    for (int label = 0; label < gains.length; label++) {
      gains[label] =
          problem.squaredDistances(image, map.apply(problem.point(parent, inParent[label])));
      Vectors.scale(gains[label], -1);
    }
    return Hungarian.maximise(gains);
  }

  private static Affine robustMap(List<Point> from, List<Point> to) {
    Affine map = new TransformFit(from, to).similarity();
    double[] weights = new double[from.size()];
    for (int round = 0; round < ROBUST_FITS; round++) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] = map.apply(from.get(i)).squaredDistance(to.get(i));
      }
      double[] sorted = weights.clone();
      Arrays.sort(sorted);
      double variance = Math.max(LEAST_VARIANCE, sorted[sorted.length / 2]);
      for (int i = 0; i < weights.length; i++) {
        double closeness = variance / (variance + weights[i]);
        weights[i] = closeness * closeness;
      }
      map = new TransformFit(from, to, weights).affine(STIFFNESS);
    }
    return map;
  }
}
