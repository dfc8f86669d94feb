package landmarkminer.io.wide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the landmarks among a header's cells. Two columns are a landmark's if their names differ
 * only by x against y, wherever the letter stands; the rest of the name is the label.
 */
final class WideHeader {
  private static final String MARK = "\0";

  /** What readr and tibble add to a repeated name. */
  private static final Pattern POSITION = Pattern.compile("\\.\\.\\.\\d+$");

  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\W_]+(px|pixels?|[mcu\u00b5\u03bc]m|microns?)\\W*$");
  private static final Pattern NO_LANDMARK =
      Pattern.compile("(?i)scale|b?box.*|res|resolution|size|pixel_?size|dpi|offset|calibrated");
  private static final Pattern LONE = Pattern.compile("(?i)[xy][_. ]?\\d+|.+[_. ][xy]");
  private static final Pattern COUNTED =
      Pattern.compile("(?i)((?:raw|proc)?coord|v|x|)[_.]?(\\d{1,5})");

  /** Beside these, ImageJ's BX and the like are corners of a measured area. */
  private static final List<String> IMAGEJ = Arrays.asList("XM", "Width", "Feret");

  final List<PointColumns> points = new ArrayList<>();

  /** What the header calls the numbers, if they are no pixels. */
  @Nullable String unit;

  /** Whether the columns are only counted, so that x and y are taken to alternate. */
  boolean isCounted;

  private final List<String> cells;
  private final Map<String, List<Integer>> places = new HashMap<>();
  private final Set<Integer> used = new HashSet<>();

  WideHeader(List<String> written) {
    cells =
        written.stream()
            .map(cell -> POSITION.matcher(cell).replaceFirst(""))
            .collect(Collectors.toList());
    for (int i = 0; i < cells.size(); i++) {
      places.computeIfAbsent(cells.get(i), first -> new ArrayList<>()).add(i);
    }
    for (int i = 0; i < cells.size(); i++) {
      if (!(cells.get(i).matches("BX|FeretX|XStart") && !Collections.disjoint(cells, IMAGEJ))) {
        pair(i);
      }
    }
    if (points.isEmpty()) {
      count();
    }
  }

  /** Whether x and y repeat, as they are or as pandas and R number them. */
  boolean repeatsPlainPair() {
    return points.stream().filter(point -> point.label.matches("\\d*")).count() > 1;
  }

  /**
   * In the order of the columns. Labels that do not tell the landmarks apart give way to 1, 2, 3.
   */
  List<String> labels() {
    List<String> labels = points.stream().map(point -> point.label).collect(Collectors.toList());
    return labels.contains("") || new HashSet<>(labels).size() < labels.size()
        ? LandmarkTable.numberedLabels(labels.size())
        : labels;
  }

  /** The columns that are no landmark's. */
  List<Integer> others() {
    return IntStream.range(0, cells.size())
        .filter(i -> !used.contains(i))
        .boxed()
        .collect(Collectors.toList());
  }

  /** The coordinates that lack their other half. */
  List<String> lone() {
    return others().stream()
        .map(cells::get)
        .filter(
            cell ->
                LONE.matcher(cell).matches()
                    && !NO_LANDMARK.matcher(cell.substring(0, cell.length() - 2)).matches())
        .collect(Collectors.toList());
  }

  private void pair(int column) {
    String name = cells.get(column);
    for (int at = name.length() - 1; at >= 0 && !used.contains(column); at--) {
      char letter = name.charAt(at);
      if (letter != 'x' && letter != 'X') {
        continue;
      }
      String template = name.substring(0, at) + MARK + name.substring(at + 1);
      int y = free(template, letter == 'x' ? "y Y" : "Y y");
      if (y != PointColumns.NONE && !NO_LANDMARK.matcher(label(template)).matches()) {
        PointColumns point = new PointColumns(label(template), column, y);
        point.z = free(template, "z Z");
        point.visibility = free(template, "v V vis visible visibility");
        point.score = free(template, "score likelihood");
        points.add(point);
        used.addAll(Arrays.asList(column, y, point.z, point.visibility, point.score));
        Matcher suffix = UNIT.matcher(template);
        if (suffix.find() && !suffix.group(1).matches("(?i)p.*")) {
          unit = suffix.group(1);
        }
      }
    }
  }

  /** The first unused column with one of these words in the template's gap. */
  private int free(String template, String words) {
    return Arrays.stream(words.split(" ", -1))
        .flatMap(
            word ->
                places.getOrDefault(template.replace(MARK, word), Collections.emptyList()).stream())
        .filter(column -> !used.contains(column))
        .findFirst()
        .orElse(PointColumns.NONE);
  }

  private static String label(String template) {
    if (template.endsWith("_" + MARK)) {
      return Names.trim(template.substring(0, template.length() - 2));
    }
    return UNIT.matcher(template)
        .replaceFirst("")
        .replaceFirst("[-_.:,()\\[\\] ]*\0[-_.:,()\\[\\] ]*", "_")
        .replaceAll("^_|[_)\\]]$", "")
        .replaceFirst("^X(?=\\d+$)", ""); // R puts an X before a number
  }

  /** RawCoord1, RawCoord2 and so on, R's V1, V2, or pandas's 0, 1. */
  private void count() {
    Map<String, List<Integer>> runs = new LinkedHashMap<>();
    Map<String, Integer> last = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Matcher name = COUNTED.matcher(cells.get(i));
      if (name.matches()) {
        String prefix = name.group(1).toLowerCase(Locale.ROOT);
        int number = Integer.parseInt(name.group(2));
        Integer before = last.put(prefix, number);
        if (before == null ? number > (prefix.isEmpty() ? 0 : 2) : number != before + 1) {
          return;
        }
        runs.computeIfAbsent(prefix, first -> new ArrayList<>()).add(i);
      }
    }
    String prefix =
        runs.containsKey("rawcoord") || runs.isEmpty()
            ? "rawcoord"
            : runs.keySet().iterator().next();
    List<Integer> run = runs.getOrDefault(prefix, Collections.emptyList());
    if (run.size() >= 4 && run.size() % 2 == 0) {
      for (int i = 0; i < run.size(); i += 2) {
        points.add(new PointColumns(Integer.toString(i / 2 + 1), run.get(i), run.get(i + 1)));
      }
      runs.values().forEach(used::addAll);
      isCounted = !prefix.endsWith("coord");
      unit = prefix.equals("proccoord") ? "Procrustes coordinates" : null;
    }
  }
}
