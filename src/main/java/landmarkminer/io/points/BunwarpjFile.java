package landmarkminer.io.points;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TextFile;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.Names;

/** bUnwarpJ's landmarks: pairs of whole pixels, between tabs. */
public final class BunwarpjFile implements WritableFormat {
  public static final String EXTENSION = ".txt";

  /** bUnwarpJ accepts no other first line. */
  private static final String HEADER = "Index\txSource\tySource\txTarget\tyTarget";

  private static boolean isHeader(List<String> columns) {
    return columns.containsAll(Arrays.asList(HEADER.toLowerCase(Locale.ROOT).split("\t", -1)));
  }

  @Override
  public String key() {
    return "bunwarpj";
  }

  @Override
  public Set<StudyContent> holds() {
    return EnumSet.noneOf(StudyContent.class);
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
      files.put(pair.fileName(EXTENSION), out -> write(table, pair, out));
    }
    if (table.images().stream().anyMatch(image -> table.of(image).size() < table.labels().size())) {
      settings.progress.warn("bunwarpj holds only the landmarks that both images of a pair have.");
    }
    return files;
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader header = TableHeader.find(file.text(), BunwarpjFile::isHeader);
    if (header != null) {
      read(file.text(), header, points);
    }
    return header != null;
  }

  private static void read(TextFile text, TableHeader header, PointSet points) {
    ImagePair pair = ImagePair.of(text.path(), points);
    points.addSpecimen(pair.moving, 1);
    points.addSpecimen(pair.fixed, 1);
    try (TableReader table = new TableReader(text, header)) {
      while (table.next()) {
        String label = Integer.toString(table.wholeNumber("index") + 1);
        points.addPlaced(pair.moving, label, point(table, "source"), table.where());
        points.addPlaced(pair.fixed, label, point(table, "target"), table.where());
      }
    }
  }

  /** A label that either image lacks has no row, and the others keep their index. */
  private static void write(LandmarkTable table, ImagePair pair, OutputStream out)
      throws IOException {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    boolean numbered = table.labels().stream().allMatch(label -> label.matches("[1-9]\\d{0,5}"));
    for (int i = 0; i < table.labels().size(); i++) {
      String label = table.labels().get(i);
      Landmark source = table.get(pair.moving, label);
      Landmark target = table.get(pair.fixed, label);
      if (source != null && target != null) {
        text.append(numbered ? Integer.parseInt(label) - 1 : i);
        for (Point at : Arrays.asList(source.position(), target.position())) {
          text.append('\t').append(Math.round(at.x)).append('\t').append(Math.round(at.y));
        }
        text.append('\n');
      }
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static Point point(TableReader table, String side) {
    return new Point(pixel(table, "x" + side), pixel(table, "y" + side));
  }

  /** bUnwarpJ has no fractions, so 1.300 is a spreadsheet's way to write 1300. */
  private static double pixel(TableReader table, String column) {
    if (!table.text(column).matches("-?\\d+")) {
      throw table.error(column, Names.quoted(table.text(column)) + " is not a whole number.");
    }
    return table.number(column);
  }
}
