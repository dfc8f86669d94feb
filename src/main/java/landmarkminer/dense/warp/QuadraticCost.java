package landmarkminer.dense.warp;

import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/**
 * What one point's evidence asks of a warp: a quadratic cost of moving it from where it is. Along
 * an edge the cost is flat, so that the point's neighbours decide there. Units are patches.
 */
public final class QuadraticCost {
  public static final QuadraticCost NONE = towards(new Point(0, 0), 0);

  /**
   * A weak match is taken to be as sharp as one of this similarity, or its step would overshoot.
   */
  private static final double LEAST_SIMILARITY = 0.4;

  /** The cost's curvature. */
  final double xx;

  final double xy;
  final double yy;

  /** The cost's downward slope. */
  private final Point force;

  private QuadraticCost(double xx, double xy, double yy, Point force) {
    this.xx = xx;
    this.xy = xy;
    this.yy = yy;
    this.force = force;
  }

  /** Towards a place that lies {@code offset} away, alike in all directions. */
  public static QuadraticCost towards(Point offset, double weight) {
    return new QuadraticCost(weight, 0, weight, offset.times(weight));
  }

  /** Lucas and Kanade's step from {@code position} to where {@code grid} holds {@code wanted}. */
  public static QuadraticCost ofDescriptor(
      float[] wanted, FeatureGrid grid, Point position, double weight) {
    return ofSlopes(
        wanted,
        grid.atGrid(position),
        slope(grid, position, new Point(0.5, 0)),
        slope(grid, position, new Point(0, 0.5)),
        weight);
  }

  /** One pass, in which the sums do not wait for each other. */
  private static QuadraticCost ofSlopes(
      float[] wanted, float[] here, float[] across, float[] down, double weight) {
    float similarity = Math.max(0, Vectors.dot(wanted, here));
    float xx = 0;
    float xy = 0;
    float yy = 0;
    float x = 0;
    float y = 0;
    for (int i = 0; i < wanted.length; i++) {
      float lacking = wanted[i] - similarity * here[i];
      xx += across[i] * across[i];
      xy += across[i] * down[i];
      yy += down[i] * down[i];
      x += across[i] * lacking;
      y += down[i] * lacking;
    }
    double curvature = weight * Math.max(LEAST_SIMILARITY, similarity);
    return new QuadraticCost(
        curvature * xx, curvature * xy, curvature * yy, new Point(weight * x, weight * y));
  }

  /** The force on the point if it were {@code offset} away from where it is. */
  Point forceAt(Point offset) {
    return force.minus(new Point(xx * offset.x + xy * offset.y, xy * offset.x + yy * offset.y));
  }

  private static float[] slope(FeatureGrid grid, Point position, Point halfStep) {
    float[] slope = grid.atGrid(position.plus(halfStep));
    Vectors.addScaled(slope, grid.atGrid(position.minus(halfStep)), -1);
    return slope;
  }
}
