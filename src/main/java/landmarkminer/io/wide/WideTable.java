package landmarkminer.io.wide;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.io.points.ColumnRoles;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.Coordinates;
import landmarkminer.io.points.ExportSettings;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.points.ResultsCsv;
import landmarkminer.io.points.SpecimenColumns;
import landmarkminer.io.points.StudyContent;
import landmarkminer.io.points.WritableFormat;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;

/**
 * A row for each specimen and two columns for each landmark, as R, pandas, ml-morph and SLEAP have
 * it.
 */
public final class WideTable implements WritableFormat {
  private static final String NAME = "wide.csv";

  @Override
  public String key() {
    return "wide";
  }

  @Override
  public Set<StudyContent> holds() {
    return EnumSet.of(
        StudyContent.LABELS,
        StudyContent.FRACTIONS,
        StudyContent.SCALES,
        StudyContent.UNITS,
        StudyContent.IDS,
        StudyContent.GROUPS,
        StudyContent.COMMENTS,
        StudyContent.FURTHER_SPECIMENS);
  }

  @Override
  public Map<String, AtomicFile.Content> files(Study study, ExportSettings settings) {
    List<String> oblong =
        study.specimens().stream()
            .filter(each -> each.scale() != null && !each.scale().isSquare())
            .map(Specimen::image)
            .collect(Collectors.toList());
    if (!oblong.isEmpty()) {
      settings
          .progress()
          .warn(
              "The scale of "
                  + Names.listed(oblong)
                  + " is left out, as the pixels are not square.");
    }
    return Collections.singletonMap(NAME, out -> write(study, out));
  }

  private static void write(Study study, OutputStream out) throws IOException {
    List<String> columns =
        new ArrayList<>(
            Arrays.asList("image", "specimen", "id", "group", "comment", "scale", "unit"));
    columns.addAll(coordinateColumns(study.scheme().labels()));
    try (TableWriter table = new TableWriter(out, ',', columns)) {
      for (Specimen specimen : study.specimens()) {
        PixelSize scale = specimen.scale();
        table
            .text(specimen.image())
            .number(specimen.number())
            .text(specimen.id())
            .text(specimen.group())
            .text(specimen.comment());
        if (scale != null && scale.isSquare()) {
          table.number(scale.width()).text(scale.unit());
        } else {
          table.text("").text("");
        }
        writePoints(specimen, study.scheme().labels(), Double.NaN, table);
        table.endRow();
      }
    }
  }

  /** LABEL_x and LABEL_y for each. */
  public static List<String> coordinateColumns(List<String> labels) {
    return labels.stream()
        .flatMap(label -> Stream.of(label + "_x", label + "_y"))
        .collect(Collectors.toList());
  }

  /** An x and a y for each label; {@code missing} stands for both where there is no point. */
  static void writePoints(
      Specimen specimen, List<String> labels, double missing, TableWriter table) {
    for (String label : labels) {
      Point at = specimen.landmark(label).place();
      table.number(at == null ? missing : at.x).number(at == null ? missing : at.y);
    }
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    // The usual table, with a row for each point, is told without looking further.
    TableHeader plain = TableHeader.find(file.text(), Coordinates::areIn);
    if (plain != null
        && (!new WideHeader(plain.written).repeatsPlainPair() || hasLabelledRows(file, plain))) {
      return false;
    }
    TableHeader found =
        plain != null
            ? plain
            : TableHeader.findAsWritten(
                file.text(), cells -> new WideHeader(cells).points.size() > 1);
    found =
        found != null
            ? found
            : TableHeader.findAsWritten(
                file.text(), cells -> !new WideHeader(cells).points.isEmpty());
    if (found == null) {
      return false;
    }
    if (found.columns.contains("coords")) {
      throw new InputException(
          file.path()
              + ", line "
              + found.line
              + ": DeepLabCut's rows scorer, bodyparts and coords must start with those words.");
    }
    TableHeader header = found.withRowNames(file.text());
    WideHeader columns = new WideHeader(header.written);
    if (columns.unit != null) {
      points.areIn(columns.unit);
    }
    PointColumns first = columns.points.get(0);
    if (!columns.lone().isEmpty()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s, line %d: the column %s lacks its other coordinate.",
              file.path(),
              header.line,
              Names.listed(columns.lone())));
    }
    if (columns.points.size() == 1
        && (columns.unit != null
            || first.label.matches("(?i)|pos.*|coord.*|loc.*|point|cent.*|m|value")
            || ColumnRoles.namedLabel(header.columns) != null)) {
      // Such as pos_x and pos_y: a row for each point after all.
      ResultsCsv.read(file, header.renamed(first.x, "x").renamed(first.y, "y"), points);
      return true;
    }
    if (columns.isCounted) {
      points
          .specimens()
          .warn(
              "the columns are only numbered, and are taken as x and y in turn. If they are not, call them x1, y1, x2 and so on.");
    }
    read(file, header, columns, points);
    return true;
  }

  /**
   * Whether an image has several rows with a label each, so that further x and y are mere extras.
   */
  private static boolean hasLabelledRows(PointFile file, TableHeader header) {
    Set<String> seen = new HashSet<>();
    if (ColumnRoles.namedLabel(header.columns) != null && SpecimenColumns.areIn(header.columns)) {
      try (TableReader table = new TableReader(file.text(), header.withRowNames(file.text()))) {
        while (table.next()) {
          if (!seen.add(table.text(table.firstOf(SpecimenColumns.IMAGE)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static void read(PointFile file, TableHeader header, WideHeader columns, PointSet points) {
    Limits.require(columns.points.size(), Limits.LANDMARKS, "landmarks", file.path().toString());
    boolean isSleap = header.columns.contains("frame_idx");
    points.follow(isSleap ? Convention.RASTER : Convention.TABLE);
    if (!isSleap) {
      points.warnOfUnsaidYAxis();
    }
    List<String> labels = columns.labels();
    labels.forEach(label -> points.specimens().label(label, file.text()));
    SpecimenCells cells = new SpecimenCells(file, header, columns.others(), points);
    try (TableReader table = new TableReader(file.text(), header.numbered())) {
      while (table.next()) {
        if (cells.isSummary(table)) {
          continue;
        }
        Specimen specimen = cells.add(table);
        table.requireAllCells();
        String where = table.where();
        for (int i = 0; i < labels.size(); i++) {
          points.add(
              specimen.image(),
              specimen.number(),
              labels.get(i),
              columns.points.get(i).read(table),
              where);
        }
      }
    }
  }
}
