package landmarkminer.refine.cascade;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.refine.Estimate;

/**
 * For each landmark, regressions from the pixels around a place to the offset of the landmark, at
 * ever finer stages (after Xiong and De la Torre, CVPR 2013).
 */
public final class Cascade {
  /** The number of values in one regression. */
  public static final int LENGTH = Appearance.LENGTH + 1;

  /** The starts lie on two rings, and at their centre. */
  private static final int PER_RING = 6;

  /** In cells, the outer ring's radius. */
  private static final double RING = 1;

  private final float[][][] fits;

  /** By stage and by landmark, a row for x and then one for y, each of {@link #LENGTH}. */
  public Cascade(float[][][] fits) {
    this.fits = fits;
  }

  /** Not a copy. */
  public float[][][] values() {
    return fits;
  }

  public int stages() {
    return fits.length;
  }

  /** Where a stage's regression points from several starts around {@code guess}, on average. */
  public Estimate step(Appearance seen, int landmark, int stage, Point guess) {
    Affine cells = seen.cells(landmark, guess, stage);
    List<Point> answers = new ArrayList<>();
    for (int i = 0; i <= 2 * PER_RING; i++) {
      double radius = i == 2 * PER_RING ? 0 : i % 2 == 0 ? RING : RING / 2;
      Point start =
          new Point(Math.cos(Math.PI * i / PER_RING), Math.sin(Math.PI * i / PER_RING))
              .times(radius);
      float[] row = seen.at(Affine.translation(start).then(cells));
      Point offset =
          new Point(
              Ridge.predict(fits[stage][2 * landmark], row),
              Ridge.predict(fits[stage][2 * landmark + 1], row));
      answers.add(cells.apply(start.plus(offset)));
    }
    return new Estimate(Point.centroid(answers), Point.radius(answers));
  }
}
