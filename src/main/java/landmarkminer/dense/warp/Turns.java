package landmarkminer.dense.warp;

import landmarkminer.geometry.Affine;

/** The angles by which an object may be turned in a view, in radians. */
public final class Turns {
  /** The network's descriptors do not survive a larger turn, so it would be a false one. */
  public static final Turns ANY_VISIBLE = new Turns(0, Math.toRadians(70));

  /** Half as far as from one lobe of a leaf, or arm of a star, to the next. */
  private static final double NEAR = Math.toRadians(28);

  private final double centre;
  private final double reach;

  private Turns(double centre, double reach) {
    this.centre = centre;
    this.reach = reach;
  }

  public static Turns near(double angle) {
    return new Turns(angle, NEAR);
  }

  /** From -π to π: how far a map's angle lies from the likeliest one. */
  double deviation(Affine map) {
    return Math.IEEEremainder(map.angle() - centre, 2 * Math.PI);
  }

  boolean allow(Affine map) {
    return Math.abs(deviation(map)) <= reach;
  }
}
