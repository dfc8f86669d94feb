package landmarkminer.io.points;

import landmarkminer.support.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.PixelSize;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.io.table.TextFile;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** landmarks.csv, and the tables that people make in its likeness. */
public final class LandmarkRows {
  public static final String NAME = "landmarks.csv";

  private static final List<String> IMAGE =
      Arrays.asList("image", "image_name", "filename", "file_name", "file", "specimen");
  private static final List<String> LABEL = Arrays.asList("label", "landmark", "candidate");

  private static final int PREDICTED_DECIMALS = 3;
  private static final int CONFIDENCE_DECIMALS = 4;

  /** A number with more digits was computed, not typed or read from a file. */
  private static final int TYPED_DIGITS = 12;

  private static final MathContext CALIBRATED_DIGITS = new MathContext(9);

  private LandmarkRows() {}

  /** With calibrated columns if any of {@code images} is calibrated. */
  public static void write(LandmarkTable table, @Nullable ImageCollection images, OutputStream out)
      throws IOException {
    write(table, new KnownImages(images).pixelSizes(table.images()), out);
  }

  static void write(LandmarkTable table, Map<String, PixelSize> pixelSizes, OutputStream out)
      throws IOException {
    boolean calibrated = table.images().stream().anyMatch(pixelSizes::containsKey);
    String columns =
        "image,label,x,y,confidence,source"
            + (calibrated ? ",x_calibrated,y_calibrated,unit,pixel_width,pixel_height" : "");
    try (TableWriter writer = new TableWriter(out, columns.split(",", -1))) {
      for (String image : table.images()) {
        for (String label : table.labels()) {
          Landmark landmark = table.get(image, label);
          Point at = landmark == null ? new Point(Double.NaN, Double.NaN) : written(landmark);
          writer.text(image).text(label).number(at.x).number(at.y);
          if (landmark == null) {
            writer.text("").text("");
          } else {
            writer.number(landmark.confidence(), CONFIDENCE_DECIMALS).text(source(landmark));
          }
          if (calibrated) {
            writeCalibrated(at, pixelSizes.get(image), writer);
          }
          writer.endRow();
        }
      }
    }
  }

  /** The position as files give it: the user's own unchanged, a prediction without its noise. */
  public static Point written(Landmark landmark) {
    Point at = landmark.position();
    return landmark.isMarked() ? at : new Point(shortened(at.x), shortened(at.y));
  }

  static String source(Landmark landmark) {
    return landmark.isMarked() ? "marked" : "predicted";
  }

  static boolean isHeader(List<String> columns) {
    return !Collections.disjoint(IMAGE, columns) && Coordinates.areIn(columns);
  }

  static void read(TextFile text, TableHeader header, PointSet points) {
    try (TableReader table = new TableReader(text, header)) {
      String imageColumn = table.firstOf(IMAGE);
      String labelColumn = table.firstOf(LABEL);
      // ImageJ's measurements beside the points show that they may be in calibrated units.
      Coordinates coordinates = new Coordinates(table, table.has("area") && table.has("mean"));
      while (table.next()) {
        String image = points.imageNamed(table.name(imageColumn), text);
        Point position = coordinates.position();
        Landmark landmark =
            position == null ? null : new Landmark(position, confidence(table), isMarked(table));
        String label = table.has(labelColumn) ? points.label(table.name(labelColumn), text) : null;
        coordinates.add(image, label, landmark);
        if (!table.isMissing("pixel_width")) {
          double width = table.number("pixel_width");
          double height = table.isMissing("pixel_height") ? width : table.number("pixel_height");
          points.calibrate(image, new PixelSize(width, height, table.text("unit")));
        }
      }
      coordinates.addInPixelsTo(points);
    }
  }

  private static double confidence(TableReader table) {
    double confidence = table.isMissing("confidence") ? 1 : table.number("confidence");
    if (confidence < 0 || confidence > 1) {
      throw table.error("confidence", table.text("confidence") + " is not between 0 and 1.");
    }
    return confidence;
  }

  /** A point typed into a gap has no source, and is the user's. */
  private static boolean isMarked(TableReader table) {
    String source = table.text("source");
    if (source.equalsIgnoreCase("predicted")) {
      return false;
    }
    if (!source.equalsIgnoreCase("marked") && !table.isMissing("source")) {
      throw table.error("source", Names.quoted(source) + " is neither marked nor predicted.");
    }
    return true;
  }

  private static double shortened(double value) {
    double rounded = Decimals.rounded(value, PREDICTED_DECIMALS);
    return rounded == value || BigDecimal.valueOf(value).precision() > TYPED_DIGITS
        ? rounded
        : value;
  }

  private static void writeCalibrated(Point at, @Nullable PixelSize size, TableWriter writer)
      throws IOException {
    if (size == null) {
      writer.text("").text("").text("").text("").text("");
      return;
    }
    for (double length : new double[] {at.x * size.width(), at.y * size.height()}) {
      writer.number(
          Double.isFinite(length)
              ? new BigDecimal(length, CALIBRATED_DIGITS).doubleValue()
              : length);
    }
    writer.text(size.unit()).number(size.width()).number(size.height());
  }
}
