package landmarkminer.io.perimage;

import landmarkminer.io.points.ColumnRoles;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointFormat;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.support.InputException;

/**
 * A points layer that napari saved: axis-0 is the row, and so y. A third axis before it is the
 * slice.
 */
public final class NapariCsv implements PointFormat {
  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader header =
        TableHeader.find(
            file.text(), columns -> columns.contains("axis_0") && columns.contains("axis_1"));
    if (header == null) {
      return false;
    }
    if (header.columns.contains("shape_type") || header.columns.contains("axis_3")) {
      throw new InputException(file.path() + " is not a points layer of one image or one stack.");
    }
    boolean inStack = header.columns.contains("axis_2");
    String named = ColumnRoles.namedLabel(header.columns);
    String labels = named == null ? "name" : named;
    points.follow(Convention.RASTER);
    try (TableReader table = new TableReader(file.text(), header)) {
      while (table.next()) {
        if (table.has("index")) {
          table.wholeNumber("index"); // a row of totals or units is no point
        }
        points.addPlaced(
            inStack
                ? points.specimens().imageAt(slice(table, file) + 1)
                : file.image(points.specimens()),
            table.has(labels) ? points.specimens().label(table.name(labels), file.text()) : null,
            inStack ? table.point("axis_2", "axis_1") : table.point("axis_1", "axis_0"),
            table.where());
      }
    }
    return true;
  }

  private static int slice(TableReader table, PointFile file) {
    if (file.isOneOfSeveral() || table.number("axis_0") % 1 != 0) {
      throw table.error("axis_0", PointSet.NOT_2D);
    }
    return table.wholeNumber("axis_0");
  }
}
