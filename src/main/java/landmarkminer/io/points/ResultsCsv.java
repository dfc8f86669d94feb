package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TextFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * A table of points without an image column, such as ImageJ's Results after Analyze &gt; Measure.
 * The image is told from Label, which is {@code title:ROI name:slice label}, from Slice or Frame,
 * or from the file's name.
 */
public final class ResultsCsv implements PointFormat {
  /** By a column that only ImageJ would add. */
  static boolean isFromImageJ(TableReader table) {
    return Stream.of("", "area", "mean", "slice", "frame", "counter").anyMatch(table::has);
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader header = TableHeader.find(file.text(), Coordinates::areIn);
    if (header != null) {
      read(file, header.withRowNames(file.text()), points);
    }
    return header != null;
  }

  /** Reads a table that has x and y, whichever way it tells its images. */
  public static void read(PointFile file, TableHeader header, PointSet points) {
    TextFile text = file.text();
    String imageColumn =
        SpecimenColumns.areIn(header.columns)
            ? ""
            : ColumnRoles.image(text, header, points.specimens().known());
    if (imageColumn != null) {
      LandmarkRows.read(
          text,
          imageColumn.isEmpty()
              ? header
              : header.renamed(header.columns.indexOf(imageColumn), "image"),
          points);
      return;
    }
    try (TableReader table = new TableReader(text, header)) {
      points.follow(isFromImageJ(table) ? Convention.IMAGEJ : Convention.TABLE);
      MeasuredShapes shapes = new MeasuredShapes(table, points.specimens());
      Layout layout = new Layout(table, shapes, points.specimens().known());
      String labelColumn = labelColumn(table, header, layout, points.specimens());
      Coordinates coordinates = new Coordinates(table, true, points);
      while (shapes.nextPoint(table)) {
        String label = null;
        if (table.has("counter")) {
          label = Integer.toString(table.wholeNumber("counter"));
        } else if (labelColumn != null) {
          label = points.specimens().label(table.name(labelColumn), text);
        }
        coordinates.add(
            image(table, layout, file, points.specimens()),
            1,
            label,
            PointSet.placed(coordinates.position()));
      }
      coordinates.finish();
    }
  }

  private static @Nullable String labelColumn(
      TableReader table, TableHeader header, Layout layout, SpecimenSet specimens) {
    List<String> columns = new ArrayList<>(header.columns);
    if (layout.labelsAreTitles || !layout.hasLabels) {
      columns.remove("label");
    }
    String named = ColumnRoles.namedLabel(columns);
    return named != null || table.has("counter")
        ? named
        : ColumnRoles.label(
            table,
            header,
            row -> row.text("label") + ":" + row.text("slice") + ":" + row.text("frame"),
            specimens);
  }

  private static String image(
      TableReader table, Layout layout, PointFile file, SpecimenSet specimens) {
    String label = layout.labelsAreTitles ? table.name("label") : "";
    String title = title(label);
    if (layout.sliceColumn != null) {
      return imageInStack(label, table.wholeNumber(layout.sliceColumn), layout, file, specimens);
    }
    if (title.isEmpty()) {
      return untitledImage(table, file, specimens);
    }
    String image = specimens.imageNamed(title, file.text());
    if (!specimens.willLeaveOut(image)) {
      return image;
    }
    if (layout.labelsNameImages || !specimens.known().matching(sliceLabel(label)).isEmpty()) {
      return specimens.imageNamed(sliceLabel(label), file.text());
    }
    return table.has("slice") && layout.titles.size() == 1 && !KnownImages.hasImageExtension(title)
        ? specimens.imageAt(1)
        : image;
  }

  /**
   * A name outlasts changes to the stack, so it counts for more than a number. But Label names the
   * slice that was showing, so of points that were measured across slices it tells nothing.
   */
  private static String imageInStack(
      String label, int slice, Layout layout, PointFile file, SpecimenSet specimens) {
    String bySlice =
        layout.titles.size() > 1 ? title(label) + ":" + slice : specimens.imageAt(slice);
    if (!layout.labelsNameImages) {
      return bySlice;
    }
    String name =
        specimens.known().matching(title(label)).isEmpty() ? sliceLabel(label) : title(label);
    String byLabel = specimens.imageNamed(name, file.text());
    if (layout.spansSlices) {
      if (layout.slicesOf(label).stream().map(specimens::imageAt).noneMatch(byLabel::equals)) {
        throw new InputException(
            String.format(
                "%s: the Label %s names an image that is at none of the slices of its rows, so the images may not be those of the measured stack. Delete the column Label if Slice is right, or else give that stack.",
                file.path(), Names.quoted(label)));
      }
      return bySlice;
    }
    if (!byLabel.equals(bySlice)) {
      specimens.warn(
          "Label and Slice disagree, as when the stack held other images, and Label is followed. To follow Slice, delete the column Label.");
    }
    return byLabel;
  }

  /** The only image, the one that the file is named after, or the first slice of a stack. */
  private static String untitledImage(TableReader table, PointFile file, SpecimenSet specimens) {
    String named = file.image(specimens);
    if (!specimens.willLeaveOut(named)
        || file.isOneOfSeveral()
        || !(table.has("slice") || table.has("frame"))) {
      return named;
    }
    specimens.warn(
        "all points are on slice 1, taken as " + Names.quoted(specimens.imageAt(1)) + ".");
    return specimens.imageAt(1);
  }

  private static String title(String label) {
    return label.split(":", 2)[0];
  }

  private static String sliceLabel(String label) {
    return label.substring(label.lastIndexOf(':') + 1);
  }

  /** What the columns mean, which shows only in the table as a whole. */
  private static final class Layout {
    final Set<String> titles = new HashSet<>();
    final Map<String, Set<Integer>> slices = new HashMap<>();
    boolean hasLabels;
    boolean labelsAreTitles;
    boolean labelsNameImages;

    /** Whether the rows of one Label lie on several slices. */
    boolean spansSlices;

    /** Slice or Frame, whichever goes beyond 1. */
    @Nullable String sliceColumn;

    Layout(TableReader start, MeasuredShapes shapes, KnownImages known) {
      try (TableReader table = start.fromStart()) {
        while (shapes.nextPoint(table)) {
          String label = table.text("label");
          hasLabels |= !label.isEmpty();
          if (titles.add(title(label))) {
            labelsAreTitles |= label.contains(":") || ColumnRoles.isImage(label, known);
          } else {
            labelsAreTitles |= titles.size() == 1 && isFromImageJ(table) && !label.isEmpty();
          }
          int position = Math.max(position(table, "slice"), position(table, "frame"));
          slices.computeIfAbsent(label, first -> new HashSet<>()).add(position);
        }
      }
      if (!labelsAreTitles) {
        titles.clear();
      }
      spansSlices = slices.values().stream().anyMatch(each -> each.size() > 1);
      labelsNameImages =
          labelsAreTitles
              && !known.areUnnamed()
              && slices.keySet().stream()
                  .anyMatch(
                      label ->
                          !known.matching(sliceLabel(label)).isEmpty()
                              || (!spansSlices && !known.matching(title(label)).isEmpty()));
    }

    Set<Integer> slicesOf(String label) {
      return slices.getOrDefault(label, Collections.emptySet());
    }

    private int position(TableReader table, String column) {
      int position = table.has(column) ? table.wholeNumber(column) : 1;
      if (position > 1) {
        if (column.equals("frame") && table.has("slice")) {
          throw table.error(column, PointSet.SLICES_AND_FRAMES);
        }
        sliceColumn = column;
      }
      return position;
    }
  }
}
