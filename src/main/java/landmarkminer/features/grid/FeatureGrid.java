package landmarkminer.features.grid;

import java.util.List;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/** One image's descriptors, of unit length, on the patches of a {@link View}. */
public final class FeatureGrid {
  private final View view;
  private final float[][] patches;

  public FeatureGrid(View view, float[][] patches) {
    this.view = view;
    this.patches = patches;
  }

  public View view() {
    return view;
  }

  /** The descriptors row by row; not a copy. */
  public float[][] patches() {
    return patches;
  }

  /**
   * The bilinear descriptor at a point in stored pixels, of unit length; the border continues
   * outside.
   */
  public float[] at(Point stored) {
    return atGrid(view.toGrid().apply(stored));
  }

  /** The same at a position in columns and rows. */
  public float[] atGrid(Point position) {
    Point grid = new Box(0, 0, view.columns() - 1, view.rows() - 1).clamp(position);
    int column = Math.min((int) grid.x, view.columns() - 2);
    int row = Math.min((int) grid.y, view.rows() - 2);
    float right = (float) (grid.x - column);
    float down = (float) (grid.y - row);
    int first = row * view.columns() + column;
    int below = first + view.columns();
    float[] shares = {
      (1 - right) * (1 - down), right * (1 - down), (1 - right) * down, right * down
    };
    float[] descriptor =
        Vectors.multiply(
            shares,
            new float[][] {patches[first], patches[first + 1], patches[below], patches[below + 1]});
    Vectors.normalise(descriptor);
    return descriptor;
  }

  /** {@link #at} for each point. */
  public float[][] atAll(List<Point> stored) {
    return stored.stream().map(this::at).toArray(float[][]::new);
  }
}
