package landmarkminer.io.morpho;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointFormat;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.table.NumberParser;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;

/**
 * NTSYS's rectangular matrix, with a row for each specimen. Its first line has the numbers of rows
 * and columns, each with an L if they have labels, and then any code for what is missing.
 */
public final class NtsFile implements PointFormat {
  private static final Pattern PARAMETERS =
      Pattern.compile(
          "(?i)1\\h+(\\d{1,7})([LBE]?)\\h+(\\d{1,7})(L?)\\h+(?:0|1\\h+(\\S+))(?:\\h+dim\\h*=\\h*(\\d))?");

  @Override
  public boolean read(PointFile file, PointSet points) {
    Matcher parameters =
        PARAMETERS.matcher(
            file.text().head().stream()
                .map(Names::trim)
                .filter(NtsFile::isContent)
                .findFirst()
                .orElse(""));
    if (!parameters.matches()) {
      return false;
    }
    List<String> words = new ArrayList<>();
    file.text()
        .forEachLine(
            (line, where) -> {
              if (isContent(line)) {
                words.addAll(
                    words.isEmpty()
                        ? Collections.singletonList(line)
                        : Arrays.asList(line.split("\\h+", -1)));
              }
            });
    int columns = Integer.parseInt(parameters.group(3));

    if (columns % 2 != 0 || !Objects.toString(parameters.group(6), "2").equals("2")) {
      throw new InputException(file.path() + ": " + PointSet.NOT_2D);
    }
    if (parameters.group(6) == null && columns % 3 == 0) {
      points
          .specimens()
          .warn(
              "there is no DIM=2, but the numbers are taken as x and y in turn. Landmarks in 3D cannot be read.");
    }
    read(file, parameters, words.subList(1, words.size()), points);
    return true;
  }

  private static boolean isContent(String line) {
    return !line.isEmpty() && !line.startsWith("\"") && !line.startsWith("'");
  }

  private static void read(
      PointFile file, Matcher parameters, List<String> words, PointSet points) {
    int rows = Integer.parseInt(parameters.group(1));
    int columns = Integer.parseInt(parameters.group(3));
    String naming = parameters.group(2).toUpperCase(Locale.ROOT);
    Limits.require(columns / 2, Limits.LANDMARKS, "landmarks", file.path().toString());
    int start = (naming.equals("L") ? rows : 0) + (parameters.group(4).isEmpty() ? 0 : columns);
    int step = columns + (naming.matches("[BE]") ? 1 : 0);
    if (columns == 0 || words.size() != start + (long) rows * step) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: its first line announces %d labels and numbers, but %d follow. Is it cut short, or has a label a space?",
              file.path(),
              start + (long) rows * step,
              words.size()));
    }
    List<String> known = points.specimens().known().names();
    if (naming.isEmpty() && !known.isEmpty()) {
      if (known.size() != rows) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s has no labels, so its %d rows cannot be matched to the %d images.",
                file.path(),
                rows,
                known.size()));
      }
      points
          .specimens()
          .warn("the rows have no labels, so they and the images are matched by their order.");
    }
    points.follow(Convention.TABLE);
    points.warnOfUnsaidYAxis();
    NumberParser numbers = new NumberParser(' ');
    double code =
        parameters.group(5) == null || NumberParser.isMissing(parameters.group(5))
            ? Double.NaN
            : numbers.parse(parameters.group(5), file.path().toString());
    for (int row = 0; row < rows; row++) {
      int first = start + row * step + (naming.equals("B") ? 1 : 0);
      String image =
          naming.isEmpty()
              ? points.specimens().imageAt(row + 1)
              : points
                  .specimens()
                  .imageNamed(
                      words.get(
                          naming.equals("L")
                              ? row
                              : naming.equals("B") ? first - 1 : first + columns),
                      file.text());
      int number = points.addSpecimen(image);
      String where = file.path() + ", row " + (row + 1);
      for (int i = first; i < first + columns; i += 2) {
        Point at = numbers.point(words.get(i), words.get(i + 1), where);
        points.add(
            image,
            number,
            null,
            PointSet.placed(at == null || at.x == code || at.y == code ? null : at),
            where);
      }
    }
  }
}
