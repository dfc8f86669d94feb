package landmarkminer.refine.detector;

import java.util.Arrays;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/** A close look's patches, each with the strongest values of its four neighbours' descriptors. */
final class Tokens {
  /** The neighbours tell on which side of a patch a part lies; their weak values add only noise. */
  private static final int NEIGHBOUR_VALUES = 48;

  private static final float NEIGHBOUR_WEIGHT = 0.5f;
  private static final int[] ACROSS = {-1, 1, 0, 0};
  private static final int[] DOWN = {0, 0, -1, 1};

  final View view;
  private final float[][] patches;
  private final float[][] planes;

  Tokens(FeatureGrid grid) {
    view = grid.view();
    patches = grid.patches();
    planes = Vectors.transpose(patches);
  }

  /** The length of a detector for descriptors of so many values. */
  static int length(int dimensions) {
    return dimensions + ACROSS.length * Math.min(dimensions, NEIGHBOUR_VALUES);
  }

  int length() {
    return length(planes.length);
  }

  int count() {
    return patches.length;
  }

  /** In columns and rows. */
  Point position(int patch) {
    int row = patch / view.columns();
    return new Point(patch % view.columns(), row);
  }

  /** A detector's response at every patch. */
  float[] responses(float[] detector) {
    float[] responses = Vectors.multiply(detector, planes);
    int shared = Math.min(planes.length, NEIGHBOUR_VALUES);
    float[][] strongest = Arrays.copyOf(planes, shared);
    for (int side = 0; side < ACROSS.length; side++) {
      int from = planes.length + side * shared;
      float[] beside =
          Vectors.multiply(Arrays.copyOfRange(detector, from, from + shared), strongest);
      for (int patch = 0; patch < responses.length; patch++) {
        responses[patch] += NEIGHBOUR_WEIGHT * beside[neighbour(patch, side)];
      }
    }
    return responses;
  }

  /** Adds a multiple of a patch's values to a vector of a detector's length. */
  void addTo(float[] sum, int patch, float factor) {
    int at = planes.length;
    for (int i = 0; i < at; i++) {
      sum[i] += factor * patches[patch][i];
    }
    int shared = Math.min(at, NEIGHBOUR_VALUES);
    for (int side = 0; side < ACROSS.length; side++) {
      float[] beside = patches[neighbour(patch, side)];
      for (int i = 0; i < shared; i++) {
        sum[at++] += NEIGHBOUR_WEIGHT * factor * beside[i];
      }
    }
  }

  /** The border continues outside. */
  private int neighbour(int patch, int side) {
    int column = Math.max(0, Math.min(view.columns() - 1, patch % view.columns() + ACROSS[side]));
    int row = Math.max(0, Math.min(view.rows() - 1, patch / view.columns() + DOWN[side]));
    return row * view.columns() + column;
  }

  /** Turns logarithms into shares that sum to 1, in place. */
  static float[] softmax(float[] values) {
    float highest = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      highest = Math.max(highest, value);
    }
    float sum = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) Math.exp(values[i] - highest);
      sum += values[i];
    }
    Vectors.scale(values, 1 / sum);
    return values;
  }
}
