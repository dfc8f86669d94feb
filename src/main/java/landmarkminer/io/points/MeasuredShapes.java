package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import landmarkminer.io.table.TableReader;

/** Tells the points in ImageJ's Results from the lines, angles and areas measured between them. */
final class MeasuredShapes {
  /** Each is 0 for a point. */
  private static final List<String> EXTENTS = Arrays.asList("length", "area", "perim", "angle");

  /** The rows that Results &gt; Summarize adds. */
  private static final List<String> SUMMARY = Arrays.asList("Mean", "SD", "Min", "Max");

  private final List<String> columns = new ArrayList<>();
  private final SpecimenSet specimens;

  MeasuredShapes(TableReader start, SpecimenSet specimens) {
    this.specimens = specimens;
    if (ResultsCsv.isFromImageJ(start) || (start.has("length") && start.has("angle"))) {
      EXTENTS.stream().filter(start::has).forEach(columns::add);
    }
    // A table of areas alone gives their centres as its points.
    boolean hasPoints = false;
    try (TableReader table = start.fromStart()) {
      while (!columns.isEmpty() && !hasPoints && table.next()) {
        hasPoints = !isSummary(table) && !hasExtent(table);
      }
    }
    if (!hasPoints) {
      columns.clear();
    }
  }

  /** Moves to the next row that is a point; false at the end. */
  boolean nextPoint(TableReader table) {
    while (table.next()) {
      if (isSummary(table)) {
        continue;
      }
      if (!hasExtent(table)) {
        return true;
      }
      specimens.warn(
          "rows with a length, an angle or an area, such as a scale bar's, are no points and are left out.");
    }
    return false;
  }

  private static boolean isSummary(TableReader table) {
    return !table.has("image")
        && ResultsCsv.isFromImageJ(table)
        && SUMMARY.contains(table.text("label"));
  }

  private boolean hasExtent(TableReader table) {
    for (String column : columns) {
      if (table.text(column).matches("[-+]?[0.,]*[1-9][\\d.,Ee-]*")) {
        return true;
      }
    }
    return false;
  }
}
