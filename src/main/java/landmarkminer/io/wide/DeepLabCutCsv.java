package landmarkminer.io.wide;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.ExportSettings;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.points.SpecimenSet;
import landmarkminer.io.points.StudyContent;
import landmarkminer.io.points.WritableFormat;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * DeepLabCut's labels and predictions: a wide table under the rows scorer, bodyparts and coords.
 */
public final class DeepLabCutCsv implements WritableFormat {
  private static final String SCORER = "LandmarkMiner";
  private static final String NAME = "CollectedData_" + SCORER + ".csv";

  /** The individual that has the body parts which belong to no animal. */
  private static final String NOBODY = "single";

  @Override
  public String key() {
    return "deeplabcut";
  }

  @Override
  public Set<StudyContent> holds() {
    return EnumSet.of(StudyContent.LABELS, StudyContent.FRACTIONS, StudyContent.FURTHER_SPECIMENS);
  }

  @Override
  public Map<String, AtomicFile.Content> files(Study study, ExportSettings settings) {
    settings.warnOfTurned(study);
    return Collections.singletonMap(NAME, out -> write(study, out));
  }

  private static void write(Study study, OutputStream out) throws IOException {
    List<String> labels = study.scheme().labels();
    int animals = study.images().stream().mapToInt(image -> study.in(image).size()).max().orElse(1);
    int width = 2 * animals * labels.size();
    List<String> scorers = new ArrayList<>(Collections.nCopies(width, SCORER));
    scorers.add(0, "scorer");
    try (TableWriter table = new TableWriter(out, ',', scorers)) {
      if (animals > 1) {
        writeRow("individuals", width, i -> "specimen" + (i / 2 / labels.size() + 1), table);
      }
      writeRow("bodyparts", width, i -> labels.get(i / 2 % labels.size()), table);
      writeRow("coords", width, i -> i % 2 == 0 ? "x" : "y", table);
      for (String image : study.images()) {
        table.text(image);
        List<Specimen> inImage = study.in(image);
        for (int i = 0; i < animals; i++) {
          WideTable.writePoints(
              i < inImage.size() ? inImage.get(i) : new Specimen(image, 1),
              labels,
              Double.NaN,
              table);
        }
        table.endRow();
      }
    }
  }

  private static void writeRow(String title, int width, IntFunction<String> cell, TableWriter table)
      throws IOException {
    table.text(title);
    for (int i = 0; i < width; i++) {
      table.text(cell.apply(i));
    }
    table.endRow();
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    TableHeader coords = titled(file, "coords");
    TableHeader parts = coords == null ? null : titled(file, "bodyparts");
    if (coords == null || parts == null) {
      return false;
    }
    TableHeader individuals = titled(file, "individuals");
    List<List<PointColumns>> animals =
        animals(
            file,
            coords,
            parts,
            individuals == null ? Collections.emptyList() : individuals.written);
    points.follow(Convention.RASTER);
    try (TableReader table = new TableReader(file.text(), coords.numbered())) {
      while (table.next()) {
        table.requireAllCells();
        String image = image(table, coords.columns.indexOf("x"), file, points.specimens());
        for (int animal = 0; animal < animals.size(); animal++) {
          List<PointColumns> columns = animals.get(animal);
          if (animal == 0
              || columns.stream().anyMatch(point -> point.read(table).place() != null)) {
            for (PointColumns point : columns) {
              points.add(
                  image,
                  animal + 1,
                  points.specimens().label(point.label, file.text()),
                  point.read(table),
                  table.where());
            }
          }
        }
      }
    }
    return true;
  }

  private static @Nullable TableHeader titled(PointFile file, String title) {
    return TableHeader.find(file.text(), cells -> cells.size() > 2 && cells.get(0).equals(title));
  }

  /** The columns of each individual. */
  private static List<List<PointColumns>> animals(
      PointFile file, TableHeader coords, TableHeader parts, List<String> individuals) {
    Map<String, List<PointColumns>> animals = new LinkedHashMap<>();
    List<String> axes = coords.columns;
    String where = file.path() + ", line " + coords.line;
    for (int i = 1; i < axes.size(); i++) {
      if (axes.get(i).equals("z")) {
        throw new InputException(where + ": " + PointSet.NOT_2D);
      }
      if (axes.get(i).equals("x")) {
        if (i + 1 >= Math.min(axes.size(), parts.written.size())
            || !axes.get(i + 1).equals("y")
            || !(parts.written.get(i + 1).isEmpty()
                || parts.written.get(i + 1).equals(parts.written.get(i)))) {
          throw new InputException(
              where + ", column " + (i + 1) + ": the x is not followed by its body part's y.");
        }
        PointColumns point = new PointColumns(parts.written.get(i), i, i + 1);
        point.score =
            i + 2 < axes.size() && axes.get(i + 2).equals("likelihood") ? i + 2 : PointColumns.NONE;
        animals
            .computeIfAbsent(
                i < individuals.size() ? individuals.get(i) : "", first -> new ArrayList<>())
            .add(point);
      }
    }
    if (animals.isEmpty()) {
      throw new InputException(where + ": no column is an x.");
    }
    List<PointColumns> unowned = animals.size() > 1 ? animals.remove(NOBODY) : null;
    if (unowned != null) {
      animals.values().iterator().next().addAll(unowned);
    }
    return new ArrayList<>(animals.values());
  }

  /** A path in one cell or in three, or the number of a frame, from 0. */
  private static String image(TableReader table, int cells, PointFile file, SpecimenSet specimens) {
    String path =
        IntStream.range(0, cells)
            .mapToObj(i -> table.name(PointColumns.column(i)))
            .collect(Collectors.joining("/"));
    boolean isFrame =
        Names.isWholeNumber(path)
            && !specimens.known().names().isEmpty()
            && (specimens.known().isSliceNumber(path) || specimens.known().areUnnamed());
    return isFrame
        ? specimens.imageAt(Integer.parseInt(path) + 1)
        : specimens.imageNamed(path, file.text());
  }
}
