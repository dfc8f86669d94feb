package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.io.table.TableReader;
import landmarkminer.study.Observation;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** The x and y columns of a table, which may be in pixels or in an image's calibrated units. */
public final class Coordinates {
  private static final List<String> PIXEL_SUFFIXES = Arrays.asList("", "_px", "_pixel", "_pixels");
  private static final List<String> VISIBILITY =
      Arrays.asList("visibility", "visible", "is_visible", "vis", "v", "present");
  private static final String CALIBRATED_SUFFIX = "_calibrated";

  /** The share of an image's size by which a point may lie outside it. */
  private static final double MARGIN = 0.05;

  /** Points that all lie within this share of the image's size from its corner are not pixels. */
  private static final double CORNER = 0.05;

  /** The same in pixels, for images whose size is unknown. */
  private static final double CORNER_PIXELS = 20;

  private final TableReader table;
  private final String suffix;
  private final boolean mayBeCalibrated;
  private final List<Row> rows = new ArrayList<>();

  private final PointSet points;
  private final String visibility;

  /** {@code mayBeCalibrated}: whether plain x and y may hold calibrated values, as ImageJ's do. */
  Coordinates(TableReader table, boolean mayBeCalibrated, PointSet points) {
    this.table = table;
    this.points = points;
    this.suffix = suffix(table::has).orElse("");
    this.mayBeCalibrated =
        mayBeCalibrated && suffix.isEmpty() && points.settings().units == ReadSettings.Units.AUTO;
    visibility = table.firstOf(VISIBILITY);
    if (!suffix.isEmpty()
        && points.settings().units != ReadSettings.Units.AUTO
        && points.settings().units != ReadSettings.Units.PIXELS) {
      throw new InputException(
          table.where()
              + ": the column x"
              + suffix
              + " says what it holds. Leave out --coordinates, or call the columns x and y.");
    }
  }

  public static boolean areIn(List<String> columns) {
    return suffix(columns::contains).isPresent();
  }

  /** Whether a cell says that its point cannot be seen. */
  public static boolean isInvisible(String cell) {
    return !cell.isEmpty() && cell.matches("(?i)0([.,]0*)?|false|no|f|n");
  }

  /** The point in the table's current row as it is written, or null if it is missing. */
  @Nullable Point position() {
    if (!table.isMissing("z") && table.number("z") != 0) {
      throw table.error("z", PointSet.NOT_2D);
    }
    return isInvisible(table.text(visibility)) ? null : table.point("x" + suffix, "y" + suffix);
  }

  /**
   * Adds the current row's point. One whose unit may show only from all waits for {@link #finish}.
   */
  void add(String image, int number, @Nullable String label, Observation<Point> point) {
    if (mayBeCalibrated || suffix.equals(CALIBRATED_SUFFIX)) {
      rows.add(new Row(image, number, label, point, table.where()));
    } else {
      points.add(image, number, label, point, table.where());
    }
  }

  void finish() {
    boolean calibrated = suffix.equals(CALIBRATED_SUFFIX) || (mayBeCalibrated && areCalibrated());
    for (Row row : rows) {
      Observation<Point> point = row.point;
      Point written = point.place();
      if (calibrated && written != null && !Placeholders.isCode(written)) {
        PixelSize size = points.pixelSize(row.image);
        if (size != null) {
          point = point.mapped(at -> inPixels(at, size));
        } else if (suffix.equals(CALIBRATED_SUFFIX)
            && !points.specimens().willLeaveOut(row.image)) {
          throw new InputException(
              String.format(
                  "%s: the coordinates are calibrated, but no pixel size is known for %s. Give the"
                      + " calibrated images, or a column pixel_width.",
                  row.where, Names.quoted(row.image)));
        }
      }
      points.add(row.image, row.number, row.label, point, row.where);
    }
  }

  static Point inPixels(Point calibrated, PixelSize size) {
    return new Point(calibrated.x / size.width(), calibrated.y / size.height());
  }

  private static Optional<String> suffix(Predicate<String> hasColumn) {
    return Stream.concat(PIXEL_SUFFIXES.stream(), Stream.of(CALIBRATED_SUFFIX))
        .filter(suffix -> hasColumn.test("x" + suffix) && hasColumn.test("y" + suffix))
        .findFirst();
  }

  /** ImageJ does not write the unit, so it is told from where the points would lie. */
  private boolean areCalibrated() {
    List<Row> placed = new ArrayList<>(rows);
    placed.removeIf(
        row ->
            row.point.place() == null
                || Placeholders.isCode(row.point.place())
                || points.specimens().known().info(row.image) == null);
    if (placed.isEmpty()) {
      if (points.specimens().known().names().isEmpty()
          && !points.settings().shapesOnly
          && rows.stream().anyMatch(row -> row.point.place() != null)) {
        requirePixelsWithoutImages();
      }
      return false;
    }
    boolean hasUnit = placed.stream().anyMatch(row -> points.pixelSize(row.image) != null);
    boolean fitsAsPixels = fit(placed, points, false);
    boolean fitsAsUnits = hasUnit && fit(placed, points, true);
    if (fitsAsPixels && fitsAsUnits && !ResultsCsv.isFromImageJ(table)) {
      throw unclear("they could be pixels or the images' calibrated units");
    }
    if (!fitsAsPixels && !fitsAsUnits) {
      throw unclear("as pixels they lie outside the images or all in one corner");
    }
    if (fitsAsUnits) {
      points
          .specimens()
          .warn("X and Y are taken to be in the images' calibrated units, as ImageJ has them.");
    } else if (!hasUnit && ResultsCsv.isFromImageJ(table)) {
      // Set Scale is not saved in a JPEG or PNG, so the image may have had one at the time.
      points
          .specimens()
          .warn("X and Y are taken as pixels. If they were measured with a scale, use the ROIs.");
    }
    return fitsAsUnits;
  }

  private void requirePixelsWithoutImages() {
    if (rows.stream()
        .map(row -> row.point.place())
        .allMatch(at -> at == null || Math.max(at.x, at.y) < CORNER_PIXELS)) {
      throw unclear("they are too small for pixels");
    }
    points
        .specimens()
        .warn("X and Y are taken as pixels. If the images were calibrated, give them too.");
  }

  private static boolean fit(List<Row> placed, PointSet points, boolean asUnits) {
    double farthest = 0;
    for (Row row : placed) {
      ImageInfo image = Objects.requireNonNull(points.specimens().known().info(row.image));
      PixelSize size = points.pixelSize(row.image);
      Point written = Objects.requireNonNull(row.point.place());
      Point at = asUnits && size != null ? inPixels(written, size) : written;
      if (image.exifTurn().swapsSides() && !image.bounds().contains(at)) {
        at = new Point(at.y, at.x); // it may have been marked as a viewer turns it
      }
      if (Math.min(at.x / image.width(), at.y / image.height()) < -MARGIN) {
        return false;
      }
      farthest = Math.max(farthest, Math.max(at.x / image.width(), at.y / image.height()));
    }
    return farthest > CORNER && farthest <= 1 + MARGIN;
  }

  private InputException unclear(String why) {
    return new InputException(
        String.format(
            "%s, columns X and Y: the unit is unclear, since %s. Say what they are with --coordinates pixels, fractions or calibrated, or name the columns x_px and y_px, or x_calibrated and y_calibrated.",
            rows.get(0).where, why));
  }

  private static final class Row {
    final String image;
    final @Nullable String label;
    final int number;
    final Observation<Point> point;
    final String where;

    Row(String image, int number, @Nullable String label, Observation<Point> point, String where) {
      this.image = image;
      this.label = label;
      this.number = number;
      this.point = point;
      this.where = where;
    }
  }
}
