package landmarkminer.dense;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Landmark;
import landmarkminer.support.Tune;

/**
 * What the pixels around each landmark look like, at several magnifications. They move a landmark
 * from where the network's coarse patches put it onto the very corner or junction.
 */
public final class Patterns {
  /** The number of values in one pattern. */
  public static final int LENGTH = Correlation.LENGTH;

  /** Cells per object size at the first level. Each further level doubles them. */
  private static final double FIRST_RESOLUTION = Tune.d("res", 160);

  /** In cells, how far the first level and the later ones search. */
  private static final int FIRST_REACH = Tune.i("freach", 5);

  private static final int LATER_REACH = Tune.i("lreach", 3);

  /**
   * A match moves a landmark not at all below the first correlation, and fully above the second.
   */
  private static final double UNRELATED = Tune.d("lo", 0.2);

  private static final double ALIKE = Tune.d("hi", 0.5);

  /** A best match this far from a landmark, in object sizes, halves the confidence in it. */
  private static final double STRAY = Tune.d("stray", 0.1);

  private final float[][][] patterns;

  /** By level and landmark, each of unit length or zero. There is at least one level. */
  public Patterns(float[][][] patterns) {
    this.patterns = patterns;
  }

  /** By level and landmark; not a copy. */
  public float[][][] values() {
    return patterns;
  }

  /** A specimen's landmarks. Those that a person placed stay as they are. */
  public List<Landmark> refine(ImageCollection images, Frame frame, Specimen specimen) {
    return refine(new Surroundings(images, frame, specimen, patterns.length), frame, specimen);
  }

  List<Landmark> refine(Surroundings surroundings, Frame frame, Specimen specimen) {
    List<Landmark> landmarks = new ArrayList<>();
    for (int landmark = 0; landmark < frame.landmarks().size(); landmark++) {
      Point marked = specimen.sight().marks.get(landmark);
      landmarks.add(
          marked != null
              ? Landmark.marked(marked)
              : refine(surroundings, specimen, landmark, frame.indexOf(landmark)));
    }
    return landmarks;
  }

  /** In object sizes. */
  static double cellSize(int level) {
    return 1 / (FIRST_RESOLUTION * (1 << level));
  }

  /** In object sizes, how far from a landmark pixels are needed. */
  static double extent() {
    return (Correlation.RADIUS + 2 * FIRST_REACH) * cellSize(0);
  }

  private Landmark refine(Surroundings surroundings, Specimen specimen, int landmark, int point) {
    Placement placement = specimen.placement();
    Point position = placement.points().get(point);
    double agreement = 0;
    for (int level = 0; level < patterns.length; level++) {
      Affine cells = surroundings.cells(landmark, position, level);
      int radius = Correlation.RADIUS + (level == 0 ? FIRST_REACH : LATER_REACH);
      Correlation correlation =
          new Correlation(patterns[level][landmark], surroundings.window(cells, radius));
      Point shift = correlation.bestShift();
      double found = correlation.at(shift);
      agreement = level == 0 ? Math.max(0, found) : agreement;
      position =
          cells.apply(
              shift.times(Math.max(0, Math.min(1, (found - UNRELATED) / (ALIKE - UNRELATED)))));
    }
    double stray = placement.stray(point) / STRAY;
    double confidence =
        Math.pow(placement.similarity(point), Tune.d("c1", 1))
            * Math.pow(1 / (1 + stray * stray), Tune.d("c2", 1))
            * Math.pow(agreement, Tune.d("c3", 1));
    return Landmark.predicted(
        position,
        specimen.sight().area.contains(position) ? Math.min(1, Math.sqrt(confidence)) : 0);
  }
}
