package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TextFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** Finds the columns that name a row's image and its landmark, where their headers do not say. */
public final class ColumnRoles {
  private static final Pattern LABEL =
      Pattern.compile(
          "(label|landmark|candidate|key_?point|body_?part|node|lm|marker)s?(_?(name|label|id|number|no|nr|index))?");

  /** These may as well name the specimen or count the rows, so their cells have to show it. */
  private static final Pattern PERHAPS_LABEL =
      Pattern.compile("name|(point|pt|part|joint|feature)s?(_?(name|label|id|number|no))?");

  private static final Pattern PERHAPS_IMAGE =
      Pattern.compile(
          "id|name|(img|image|photo|picture|specimen|individual|ind|sample)(_?(id|name|no|number))?");

  /** Those that mean something else. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "[xyz](_.*)?|image|label|specimen|confidence|source|slice|frame|counter|area|mean|min|max|visib.*|comments?|notes?");

  private static final int SAMPLED_ROWS = 1000;

  private ColumnRoles() {}

  /** The column whose header says that it holds labels, or null. */
  public static @Nullable String namedLabel(List<String> columns) {
    return Stream.concat(
            Stream.of("label", "landmark", "candidate").filter(columns::contains),
            columns.stream().filter(column -> LABEL.matcher(column).matches()))
        .findFirst()
        .orElse(null);
  }

  /** Whether a cell is the name of an image. A number could be anything. */
  public static boolean isImage(String cell, KnownImages known) {
    return KnownImages.hasImageExtension(cell)
        || (!Names.isWholeNumber(cell) && !known.matching(cell).isEmpty());
  }

  /** In a table with a row for each point: the column that tells the image, or null. */
  static @Nullable String image(TextFile text, TableHeader header, KnownImages known) {
    String repeated = null;
    for (String column : free(header)) {
      List<String> cells = new ArrayList<>();
      try (TableReader table = new TableReader(text, header)) {
        while (cells.size() < SAMPLED_ROWS && table.next()) {
          cells.add(table.text(column));
        }
      }
      if (cells.stream().anyMatch(cell -> isImage(cell, known))) {
        return column;
      }
      int distinct = new HashSet<>(cells).size();
      if (repeated == null
          && PERHAPS_IMAGE.matcher(column).matches()
          && distinct > 1
          && 2 * distinct <= cells.size()
          && !cells.contains("")) {
        repeated = column;
      }
    }
    return repeated;
  }

  /**
   * The column of labels, or null if the rows' order is all there is. One of any name counts if no
   * specimen has a value twice, and the specimens share their values.
   *
   * @param specimen tells the specimen of the current row
   */
  static @Nullable String label(
      TableReader start,
      TableHeader header,
      Function<TableReader, String> specimen,
      SpecimenSet specimens) {
    List<Candidate> candidates =
        free(header).stream().map(Candidate::new).collect(Collectors.toList());
    Map<String, Integer> rows = new HashMap<>();
    try (TableReader table = start.fromStart()) {
      while (!candidates.isEmpty() && table.next()) {
        String key = specimen.apply(table);
        int position = rows.merge(key, 1, Integer::sum) - 1;
        candidates.removeIf(each -> !each.takes(key, position, table.text(each.column)));
      }
    }
    int most = rows.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    candidates.removeIf(each -> most < 2 || !each.labels(rows.size(), most, header));
    candidates.sort(Comparator.comparing(each -> each.areNumbers));
    if (candidates.isEmpty()) {
      return null;
    }
    Candidate best = candidates.get(0);
    for (Candidate other : candidates) {
      if (other.sequence != best.sequence) {
        throw new InputException(
            String.format(
                "%s: the column %s or the column %s could name the landmarks, and they disagree. Call the right one label.",
                specimens.source(), best.column, other.column));
      }
    }
    if (!PERHAPS_LABEL.matcher(best.column).matches()) {
      specimens.warn(
          "the column "
              + Names.quoted(best.column)
              + " is taken for the labels. To choose another, call it label.");
    }
    return best.column;
  }

  private static List<String> free(TableHeader header) {
    return header.columns.stream()
        .filter(
            column ->
                !TAKEN.matcher(column).matches()
                    && Collections.frequency(header.columns, column) == 1)
        .collect(Collectors.toList());
  }

  /** A column that may hold labels, for all that its cells have shown so far. */
  private static final class Candidate {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?");

    final String column;
    final Map<String, Integer> values = new HashMap<>();
    final Map<String, BitSet> bySpecimen = new HashMap<>();
    boolean areNumbers = true;
    boolean followsRows = true;

    /** The same for two columns that group the rows alike. */
    long sequence;

    Candidate(String column) {
      this.column = column;
    }

    boolean takes(String specimen, int position, String cell) {
      values.putIfAbsent(cell, values.size());
      int value = values.getOrDefault(cell, 0);
      BitSet seen = bySpecimen.computeIfAbsent(specimen, first -> new BitSet());
      boolean isNew = !seen.get(value);
      seen.set(value);
      areNumbers &= Names.isWholeNumber(cell);
      followsRows &= value == position;
      sequence = 1_000_003 * sequence + value;
      return isNew
          && !cell.isEmpty()
          && value < Limits.LANDMARKS
          && !DECIMAL.matcher(cell).matches();
    }

    boolean labels(int specimens, int mostRows, TableHeader header) {
      if (PERHAPS_LABEL.matcher(column).matches() && specimens == 1) {
        return true;
      }
      if (specimens == 1) {
        return !areNumbers && header.columns.indexOf(column) == 0;
      }
      int rows = bySpecimen.values().stream().mapToInt(BitSet::cardinality).sum();
      // Numbers that only count each specimen's rows say no more than their order does.
      return 2 * values.size() <= 3 * mostRows
          && values.size() < rows
          && !(areNumbers && followsRows);
    }
  }
}
