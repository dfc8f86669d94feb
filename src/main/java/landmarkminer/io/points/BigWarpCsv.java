package landmarkminer.io.points;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.io.table.TextFile;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * BigWarp's landmarks: no header, and {@code name,active,movingX,movingY,fixedX,fixedY} in quotes.
 * BigWarp works in the images' calibrated units.
 */
public final class BigWarpCsv implements WritableFormat {
  public static final String EXTENSION = ".csv";

  private static final List<String> COLUMNS =
      Arrays.asList("name", "active", "moving x", "moving y", "fixed x", "fixed y");
  private static final int COLUMNS_IN_3D = 8;
  private static final String UNSET = "Infinity";
  private static final PixelSize UNCALIBRATED = new PixelSize(1, 1, "pixel");

  /** Where the rows start and what parts them, or null if this is not BigWarp's file. */
  private static @Nullable TableHeader layout(TextFile text) {
    TableHeader first =
        TableHeader.find(
            text, cells -> cells.size() >= COLUMNS.size() && cells.get(1).matches("true|false"));
    if (first == null) {
      return null;
    }
    if (first.columns.size() >= COLUMNS_IN_3D && !first.columns.get(COLUMNS_IN_3D - 1).isEmpty()) {
      throw new InputException(text.path() + ", line " + first.line + ": " + PointSet.NOT_2D);
    }
    return new TableHeader(first.line - 1, first.separator, COLUMNS);
  }

  @Override
  public String key() {
    return "bigwarp";
  }

  @Override
  public Set<StudyContent> holds() {
    return EnumSet.of(StudyContent.LABELS, StudyContent.FRACTIONS);
  }

  @Override
  public boolean holdsPairs() {
    return true;
  }

  @Override
  public Map<String, AtomicFile.Content> files(Study study, ExportSettings settings) {
    LandmarkTable table = StudyTables.landmarks(study);
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    for (ImagePair pair : ImagePair.all(table, settings.reference)) {
      files.put(pair.fileName(EXTENSION), out -> write(table, pair, settings.images, out));
    }
    return files;
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader header = layout(file.text());
    if (header != null) {
      read(file.text(), header, points);
    }
    return header != null;
  }

  private static void read(TextFile text, TableHeader layout, PointSet points) {
    ImagePair pair = ImagePair.of(text.path(), points);
    try (TableReader table = new TableReader(text, layout)) {
      while (table.next()) {
        Point moving = point(table, "moving", points.pixelSize(pair.moving));
        Point fixed = point(table, "fixed", points.pixelSize(pair.fixed));
        // A row with one point is inactive until it gets the other; a whole one was switched off.
        boolean switchedOff = !table.flag("active") && moving != null && fixed != null;
        String label = points.specimens().label(table.name("name"), text);
        points.addPlaced(pair.moving, label, switchedOff ? null : moving, table.where());
        points.addPlaced(pair.fixed, label, switchedOff ? null : fixed, table.where());
      }
    }
  }

  private static void write(
      LandmarkTable table, ImagePair pair, KnownImages known, OutputStream out) throws IOException {
    Map<String, PixelSize> sizes = known.pixelSizes(Arrays.asList(pair.moving, pair.fixed));
    for (String label : table.labels()) {
      Landmark moving = table.get(pair.moving, label);
      Landmark fixed = table.get(pair.fixed, label);
      String row =
          String.format(
              "\"%s\",\"%s\",%s,%s\n",
              Names.guarded(Names.onOneLine(label)).replace("\"", "\"\""),
              moving != null && fixed != null,
              cells(moving, sizes.getOrDefault(pair.moving, UNCALIBRATED)),
              cells(fixed, sizes.getOrDefault(pair.fixed, UNCALIBRATED)));
      out.write(row.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static @Nullable Point point(TableReader table, String side, @Nullable PixelSize size) {
    if (table.text(side + " x").matches("(?i)[-+]?inf(inity)?")) {
      return null;
    }
    Point at = table.point(side + " x", side + " y");
    return at == null || size == null ? at : Coordinates.inPixels(at, size);
  }

  private static String cells(@Nullable Landmark landmark, PixelSize size) {
    Point at = landmark == null ? null : landmark.position();
    return String.format(
        "\"%s\",\"%s\"",
        at == null ? UNSET : TableWriter.exactly(at.x * size.width()),
        at == null ? UNSET : TableWriter.exactly(at.y * size.height()));
  }
}
