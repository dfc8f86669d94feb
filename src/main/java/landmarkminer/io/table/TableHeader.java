package landmarkminer.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.landmarks.LandmarkTable;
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

  /** The cells as they are written, by which a repeat of the header is told. */
  public final List<String> written;

  public TableHeader(int line, char separator, List<String> columns) {
    this(line, separator, columns, columns);
  }

  private TableHeader(int line, char separator, List<String> columns, List<String> written) {
    this.written = written;
    this.line = line;
    this.separator = separator;
    this.columns = columns;
  }

  /** The first line whose columns pass the test, or null. */
  public static @Nullable TableHeader find(TextFile text, Predicate<List<String>> test) {
    return findAsWritten(text, cells -> test.test(columnNames(cells)));
  }

  /** The same, where the test sees the trimmed cells as they are written. */
  public static @Nullable TableHeader findAsWritten(TextFile text, Predicate<List<String>> test) {
    List<String> lines = text.head();
    // Spaces come last, so that a title such as "x and y by image" is not taken for the header.
    for (char separator : SEPARATORS) {
      for (int i = 0; i < lines.size(); i++) {
        List<String> cells = text.cellsOfHead(i, separator);
        if (test.test(cells)) {
          // Between tabs, a name may hold another separator without quotes.
          boolean isTabbed =
              !fitsNextRow(text, i, separator)
                  && fitsNextRow(text, i, '\t')
                  && test.test(text.cellsOfHead(i, '\t'));
          List<String> names = isTabbed ? text.cellsOfHead(i, '\t') : cells;
          return new TableHeader(i + 1, isTabbed ? '\t' : separator, columnNames(names), names);
        }
      }
    }
    return null;
  }

  private static boolean fitsNextRow(TextFile text, int line, char separator) {
    return line + 1 < text.head().size()
        && text.cellsOfHead(line, separator).size() == text.cellsOfHead(line + 1, separator).size();
  }

  /**
   * The first row of a table without a header. The separator is the one under which most lines pass
   * the test, and a comma counts last, as it may be a decimal mark.
   */
  public static @Nullable TableHeader findInRows(TextFile text, Predicate<List<String>> test) {
    List<String> lines = text.head();
    TableHeader best = null;
    long most = 0;
    for (char separator : new char[] {'\t', ';', '|', ' ', ','}) {
      int[] passing =
          IntStream.range(0, lines.size())
              .filter(
                  i ->
                      !lines.get(i).matches("[\\s,;|]*")
                          && test.test(text.cellsOfHead(i, separator)))
              .toArray();
      if (passing.length > most) {
        most = passing.length;
        List<String> cells = cells(lines.get(passing[0]), separator);
        best = new TableHeader(passing[0] + 1, separator, columnNames(cells), cells);
      }
    }
    return best;
  }

  /** With another name for the column at an index. */
  public TableHeader renamed(int column, String name) {
    List<String> names = new ArrayList<>(columns);
    names.set(column, name);
    return new TableHeader(line, separator, names, written);
  }

  /** With the columns called "1", "2" and so on, for a table whose own names may repeat. */
  public TableHeader numbered() {
    return new TableHeader(line, separator, LandmarkTable.numberedLabels(columns.size()), written);
  }

  /**
   * With a nameless first column if the rows have names above which R's write.table puts no cell.
   */
  public TableHeader withRowNames(TextFile text) {
    List<String> lines = text.head();
    Set<String> names = new HashSet<>();
    for (String row : lines.subList(line, lines.size())) {
      List<String> cells = cells(row, separator);
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      // A name with the separator in it, or a decimal comma, also makes a row too long.
      boolean spaced = separator == ' ' || separator == '\t';
      boolean isName =
          (row.startsWith("\"") && lines.get(line - 1).startsWith("\""))
              || (spaced
                  && (Names.isWholeNumber(cells.get(0))
                      || cells.stream().skip(1).allMatch(NumberParser::isNumberOrMissing)));
      if (cells.size() != columns.size() + 1
          || cells.get(columns.size()).isEmpty()
          || !isName
          || !names.add(cells.get(0))) {
        return this;
      }
    }
    List<String> all = new ArrayList<>(written);
    all.add(0, "");
    return names.isEmpty() ? this : new TableHeader(line, separator, columnNames(all), all);
  }

  static List<String> columnNames(List<String> cells) {
    return cells.stream().map(TableHeader::columnName).collect(Collectors.toList());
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
  public static List<String> cells(String line, char separator) {
    // Each format tries each separator on each line, and a parser is slow to make.
    return line.indexOf('"') < 0 ? plainCells(line, separator) : parsedCells(line, separator);
  }

  private static List<String> plainCells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; !line.isEmpty() && from <= line.length(); ) {
      int next = line.indexOf(separator, from);
      int to = next < 0 ? line.length() : next;
      cells.add(Names.unguarded(Names.trim(line.substring(from, to))));
      from = to + 1;
    }
    return cells;
  }

  static List<String> parsedCells(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.stream()
          .flatMap(row -> row.stream())
          .map(cell -> Names.unguarded(Names.trim(cell)))
          .collect(Collectors.toList());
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

  public static String columnName(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    StringBuilder name = new StringBuilder();
    boolean isParted = false;
    // A pattern would do, but this runs on thousands of cells before Java has warmed up.
    for (int at = 0; at < lower.length(); ) {
      int letter = lower.codePointAt(at);
      at += Character.charCount(letter);
      if (isInWord(letter)) {
        name.append(isParted && name.length() > 0 ? "_" : "").appendCodePoint(letter);
      }
      isParted = !isInWord(letter);
    }
    return name.toString();
  }

  /** The ² of mm² is. */
  private static boolean isInWord(int letter) {
    return Character.isLetterOrDigit(letter)
        || Character.getType(letter) == Character.LETTER_NUMBER
        || Character.getType(letter) == Character.OTHER_NUMBER;
  }
}
