package landmarkminer.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** The line of a table that names its columns, and the separator that it shows. */
public final class TableHeader {
  private static final char[] SEPARATORS = {',', ';', '\t', '|', ' '};

  /** From 1; the rows start below it. */
  public final int line;

  public final char separator;

  /** In lower case, with one underscore for whatever parts the words: "X (px)" is x_px. */
  public final List<String> columns;

  public TableHeader(int line, char separator, List<String> columns) {
    this.line = line;
    this.separator = separator;
    this.columns = columns;
  }

  /** The first line whose columns pass the test, or null. */
  public static @Nullable TableHeader find(TextFile text, Predicate<List<String>> test) {
    List<String> lines = text.head();
    // Spaces come last, so that a title such as "x and y by image" is not taken for the header.
    for (char separator : SEPARATORS) {
      for (int i = 0; i < lines.size(); i++) {
        List<String> columns =
            cells(lines.get(i), separator).stream()
                .map(TableHeader::columnName)
                .collect(Collectors.toList());
        if (test.test(columns)) {
          return new TableHeader(i + 1, separator, columns);
        }
      }
    }
    return null;
  }

  /** The first line that has all these columns. */
  public static TableHeader require(TextFile text, List<String> required) {
    TableHeader header = find(text, columns -> columns.containsAll(required));
    if (header == null) {
      throw absent(text, required);
    }
    return header;
  }

  /** The error for a file in which no line has all these columns. */
  public static InputException absent(TextFile text, List<String> required) {
    String needs = " It needs a header with the columns " + String.join(", ", required) + ".";
    TableHeader partial = find(text, columns -> !Collections.disjoint(columns, required));
    if (partial == null) {
      return new InputException(
          text.path() + (text.head().isEmpty() ? " is empty." : " has no header.") + needs);
    }
    List<String> absent = new ArrayList<>(required);
    absent.removeAll(partial.columns);
    return new InputException(
        text.path()
            + ", line "
            + partial.line
            + ": no column "
            + Names.listed(absent)
            + "."
            + needs);
  }

  /** The cells of one line; none if its quotes make no sense with this separator. */
  private static List<String> cells(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.stream().flatMap(row -> row.stream()).collect(Collectors.toList());
    } catch (IOException | UncheckedIOException e) {
      return Collections.emptyList();
    }
  }

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
        .build();
  }

  static String columnName(String cell) {
    return cell.toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .trim()
        .replace(' ', '_');
  }
}
