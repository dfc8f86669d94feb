package landmarkminer.io.points;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;

/** The numbers that other programs and people write where they have no point. */
final class Placeholders {
  private static final Point ZERO = new Point(0, 0);

  /** -1 is tpsDig's, 9999 MorphoJ's, and the rest are common habits. */
  private static final double[] IN_BOTH = {-1, -9, -99, 9999, 99999, 999999};

  private static final double[] IN_EITHER = {-999, -9999, -99999, -999.9, -999.99};

  private Placeholders() {}

  /** Whether it is one wherever it stands. */
  static boolean isCode(Point at) {
    for (double code : IN_EITHER) {
      if (at.x == code || at.y == code) {
        return true;
      }
    }
    return at.x == at.y && Arrays.stream(IN_BOTH).anyMatch(code -> code == at.x);
  }

  /**
   * Makes them missing, with a warning.
   *
   * @param zeroIsPlace whether a specimen's only 0,0 is meant, as at the start of a baseline
   */
  static void remove(List<SpecimenRows> all, boolean zeroIsPlace, SpecimenSet specimens) {
    Set<String> coded = new LinkedHashSet<>();
    Set<String> zeroed = new LinkedHashSet<>();
    for (SpecimenRows rows : all) {
      boolean keepsZero = zeroIsPlace && Collections.frequency(rows.places(), ZERO) == 1;
      for (int row = 0; row < rows.size(); row++) {
        Point at = rows.point(row).place();
        if (at != null && (at.equals(ZERO) ? !keepsZero : isCode(at))) {
          rows.set(row, Observation.unknown());
          (at.equals(ZERO) ? zeroed : coded).add(rows.image);
        }
      }
    }
    specimens.warnOf(coded, "codes such as -1, -999 and 9999 are taken as missing points, in %s.");
    specimens.warnOf(
        zeroed,
        "0,0 is taken as a missing point, in %s. If it is a place, give --coordinates pixels.");
  }
}
