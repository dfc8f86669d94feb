package landmarkminer.io.perimage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import landmarkminer.io.points.ColumnRoles;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointFormat;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.points.ResultsCsv;
import landmarkminer.io.table.NumberParser;
import landmarkminer.io.table.TableHeader;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/**
 * An x and a y on each line without a header, as ImageJ's XY Coordinates; a label may precede them.
 */
public final class BareCoordinates implements PointFormat {
  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader first = TableHeader.findInRows(file.text(), BareCoordinates::isRow);
    if (first == null) {
      return false;
    }
    int size = filled(first.written).size();
    for (int line = 1; line < first.line; line++) {
      String text = file.text().head().get(line - 1);
      List<String> cells = filled(TableHeader.cells(text, first.separator));
      if (cells.size() == size && !text.startsWith("# ")) {
        if (cells.stream().noneMatch(NumberParser::isNumber)) {
          return false; // a header that names no x and y
        }
        throw new InputException(
            file.path()
                + ", line "
                + line
                + ": "
                + Names.quoted(text)
                + " is not an x and a y. Write NA for both if the point is missing.");
      }
    }
    List<String> columns = new ArrayList<>(Arrays.asList("x", "y"));
    if (size > 2) {
      if (!ColumnRoles.isImage(first.written.get(0), points.specimens().known())
          && !NumberParser.isNumber(first.written.get(0))
          && !file.isOneOfSeveral()
          && !points.specimens().known().hasPixels()) {
        return false; // the names may be those of images or of landmarks
      }
      columns.add(0, firstColumn(file, first, points));
    }
    ResultsCsv.read(file, new TableHeader(first.line - 1, first.separator, columns), points);
    return true;
  }

  /** Without the empty cell that a separator at the end of the line makes. */
  private static List<String> filled(List<String> cells) {
    return cells.size() > 2 && cells.get(cells.size() - 1).isEmpty()
        ? cells.subList(0, cells.size() - 1)
        : cells;
  }

  private static boolean isRow(List<String> written) {
    List<String> cells = filled(written);
    int size = cells.size();
    return (size == 2 || size == 3)
        && cells.subList(size - 2, size).stream()
            .allMatch(cell -> !cell.isEmpty() && NumberParser.isNumberOrMissing(cell));
  }

  private static String firstColumn(PointFile file, TableHeader first, PointSet points) {
    String cell = first.written.get(0);
    if (ColumnRoles.isImage(cell, points.specimens().known())) {
      return "image";
    }
    if (NumberParser.isNumber(cell) && !cell.matches("[01]")) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s, line %d: three numbers may be a label, an x and a y, or a point in 3D, which cannot be read. Add a header such as label,x,y.",
              file.path(),
              first.line));
    }
    return "landmark";
  }
}
