package landmarkminer.refine;

import landmarkminer.geometry.Point;

/** Where one method puts a landmark, and how widely its evidence scatters, in stored pixels. */
public final class Estimate {
  public final Point position;
  public final double spread;

  public Estimate(Point position, double spread) {
    this.position = position;
    this.spread = spread;
  }
}
