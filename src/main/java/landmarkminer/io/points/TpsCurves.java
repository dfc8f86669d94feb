package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * The CURVES= block of a TPS record, while it is read. A damaged curve is left out with a warning,
 * as the record's landmarks are still good.
 */
final class TpsCurves {
  private final String declared;
  private final TpsRecord record;
  private final List<@Nullable Point> vertices = new ArrayList<>();
  private String declaredVertices = "";

  /** The file and line of the present POINTS=; empty before the first. */
  private String where = "";

  private int count;

  /** {@code declared} is what follows CURVES=. */
  TpsCurves(String declared, TpsRecord record) {
    this.declared = declared;
    this.record = record;
  }

  /** {@code points} is what follows POINTS=. */
  void startCurve(String points, String line) {
    endCurve();
    Limits.require(++count, Limits.CURVES, "curves or more", line);
    declaredVertices = points;
    where = line;
  }

  /** Null for a line that is no point. */
  void addVertex(@Nullable Point vertex) {
    vertices.add(vertex);
    Limits.require(vertices.size(), Limits.VERTICES_PER_CURVE, "vertices or more", where);
  }

  void end() {
    endCurve();
    if (!isCount(declared, count)) {
      record.passedOver.add("the curves that CURVES= promises in vain (" + record.where + ")");
    }
  }

  private void endCurve() {
    List<Point> present = new ArrayList<>();
    for (Point vertex : vertices) {
      if (vertex != null && !TpsParser.isMissingMark(vertex)) {
        present.add(PointSet.checked(vertex, where));
      }
    }
    // geomorph needs equal counts, so a missing curve is often written as so many missing points.
    boolean whole =
        isCount(declaredVertices, vertices.size())
            && !vertices.contains(null)
            && (present.isEmpty() || present.size() == vertices.size());
    if (!where.isEmpty()) {
      record.curves.add(whole ? present : Collections.emptyList());
    }
    if (!whole && !(where.isEmpty() && vertices.isEmpty())) {
      record.passedOver.add(
          "the curve that is not whole (" + (where.isEmpty() ? record.where : where) + ")");
    }
    vertices.clear();
  }

  private static boolean isCount(String written, int count) {
    return Names.isWholeNumber(written) && Integer.parseInt(written) == count;
  }
}
