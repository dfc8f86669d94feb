package landmarkminer.io.points;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TextFile;
import landmarkminer.study.Observation;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * A table of points without an image column, such as ImageJ's Results after Analyze &gt; Measure.
 * The image is told from Label, which is {@code title:ROI name:slice label}, or from Slice or
 * Frame.
 */
public final class ResultsCsv implements PointFormat {
  /** The rows that Results &gt; Summarize adds. */
  private static final List<String> SUMMARY = Arrays.asList("Mean", "SD", "Min", "Max");

  /** By a column that only ImageJ would add. */
  static boolean isFromImageJ(TableReader table) {
    return Stream.of("", "area", "mean", "slice", "frame", "counter").anyMatch(table::has);
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader header = TableHeader.find(file.text(), Coordinates::areIn);
    if (header != null) {
      read(file.text(), header, points);
    }
    return header != null;
  }

  private static void read(TextFile text, TableHeader header, PointSet points) {
    Layout layout = new Layout(text, header, points.specimens().known());
    try (TableReader table = new TableReader(text, header)) {
      Coordinates coordinates = new Coordinates(table, true);
      while (nextPoint(table)) {
        String label = null;
        if (table.has("counter")) {
          label = Integer.toString(table.wholeNumber("counter"));
        } else if (layout.hasLabels && !layout.labelsAreTitles) {
          label = points.specimens().label(table.name("label"), text);
        }
        Point at = coordinates.position();
        coordinates.add(
            image(table, layout, text, points),
            1,
            label,
            at == null ? Observation.unknown() : Observation.placed(at));
      }
      coordinates.addInPixelsTo(points);
    }
  }

  private static boolean nextPoint(TableReader table) {
    while (table.next()) {
      if (!(isFromImageJ(table) && SUMMARY.contains(table.text("label")))) {
        return true;
      }
    }
    return false;
  }

  private static String image(TableReader table, Layout layout, TextFile text, PointSet points) {
    KnownImages known = points.specimens().known();
    String label = layout.labelsAreTitles ? table.name("label") : "";
    String title = title(label);
    if (layout.sliceColumn != null) {
      // Label names the slice that was showing, which need not be the point's own.
      int slice = table.wholeNumber(layout.sliceColumn);
      return layout.titles.size() > 1 ? title + ":" + slice : points.specimens().imageAt(slice);
    }
    if (title.isEmpty()) {
      return untitledImage(table, text, points);
    }
    String image = points.specimens().imageNamed(title, text);
    String sliceLabel = label.substring(label.lastIndexOf(':') + 1);
    if (!points.specimens().willLeaveOut(image)) {
      return image;
    }
    if (!known.matching(sliceLabel).isEmpty()) {
      return points.specimens().imageNamed(sliceLabel, text);
    }
    return table.has("slice") && layout.titles.size() == 1 && !KnownImages.hasImageExtension(title)
        ? points.specimens().imageAt(1)
        : image;
  }

  /** The only image, the one that the file is named after, or the first slice of a stack. */
  private static String untitledImage(TableReader table, TextFile text, PointSet points) {
    if (points.specimens().known().names().size() == 1) {
      return points.specimens().imageAt(1);
    }
    String named = points.specimens().imageNamed(Names.stem(text.path()));
    if (!points.specimens().willLeaveOut(named) || !(table.has("slice") || table.has("frame"))) {
      return named;
    }
    points
        .specimens()
        .warn(
            "all points are on slice 1, taken as "
                + Names.quoted(points.specimens().imageAt(1))
                + ".");
    return points.specimens().imageAt(1);
  }

  private static String title(String label) {
    return label.split(":", 2)[0];
  }

  /** What the columns mean, which shows only in the table as a whole. */
  private static final class Layout {
    final Set<String> titles = new HashSet<>();
    boolean hasLabels;
    boolean labelsAreTitles;

    /** Slice or Frame, whichever goes beyond 1. */
    @Nullable String sliceColumn;

    Layout(TextFile text, TableHeader header, KnownImages known) {
      try (TableReader table = new TableReader(text, header)) {
        while (nextPoint(table)) {
          String label = table.text("label");
          hasLabels |= !label.isEmpty();
          if (titles.add(title(label))) {
            labelsAreTitles |= isTitle(label, known);
          } else {
            labelsAreTitles |= titles.size() == 1 && isFromImageJ(table) && !label.isEmpty();
          }
          notePosition(table, "slice");
          notePosition(table, "frame");
        }
      }
      if (!labelsAreTitles) {
        titles.clear();
      }
    }

    private static boolean isTitle(String label, KnownImages known) {
      return label.contains(":")
          || KnownImages.hasImageExtension(label)
          || (!Names.isWholeNumber(label) && !known.matching(label).isEmpty());
    }

    private void notePosition(TableReader table, String column) {
      if (table.has(column) && table.wholeNumber(column) > 1) {
        if (column.equals("frame") && table.has("slice")) {
          throw table.error(column, PointSet.SLICES_AND_FRAMES);
        }
        sliceColumn = column;
      }
    }
  }
}
