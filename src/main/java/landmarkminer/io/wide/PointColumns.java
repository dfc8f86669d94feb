package landmarkminer.io.wide;

import landmarkminer.geometry.Point;
import landmarkminer.io.points.Coordinates;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.table.TableReader;
import landmarkminer.study.Observation;

/** The columns of one landmark in a table with a row for each specimen, counted from 0. */
final class PointColumns {
  static final int NONE = -1;

  final String label;
  final int x;
  final int y;
  int z = NONE;
  int visibility = NONE;
  int score = NONE;

  PointColumns(String label, int x, int y) {
    this.label = label;
    this.x = x;
    this.y = y;
  }

  /** The name of a column in a {@link TableHeader#numbered} table, which has none for NONE. */
  static String column(int index) {
    return Integer.toString(index + 1);
  }

  boolean has(int index) {
    return index == x || index == y || index == z || index == visibility || index == score;
  }

  /** In the current row of a numbered table. One with a score is a prediction. */
  Observation<Point> read(TableReader table) {
    if (!table.isMissing(column(z)) && table.number(column(z)) != 0) {
      throw table.error(column(z), PointSet.NOT_2D);
    }
    Point at =
        Coordinates.isInvisible(table.text(column(visibility)))
            ? null
            : table.point(column(x), column(y));
    return table.isMissing(column(score))
        ? PointSet.placed(at)
        : PointSet.predicted(at, table.number(column(score)));
  }
}
