package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.PointPacking;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * The points read for one specimen, in their order. They are packed, as a file may hold millions.
 */
final class SpecimenRows {
  private static final int WIDTH = PointPacking.INSTANCE.width();

  final String image;
  final int number;
  final Convention convention;

  private @Nullable String[] labels = new String[0];
  private double[] numbers = new double[0];

  /** Where each row stands, as a text that many share and the line number after it, or -1. */
  private String[] sources = new String[0];

  private int[] lines = new int[0];
  private int size;

  SpecimenRows(String image, int number, Convention convention) {
    this.image = image;
    this.number = number;
    this.convention = convention;
  }

  void add(@Nullable String label, Observation<Point> point, String source, int line) {
    if (size == lines.length) {
      int room = size + size / 4 + 4;
      labels = Arrays.copyOf(labels, room);
      numbers = Arrays.copyOf(numbers, room * WIDTH);
      sources = Arrays.copyOf(sources, room);
      lines = Arrays.copyOf(lines, room);
    }
    labels[size] = label;
    sources[size] = source;
    lines[size] = line;
    set(size++, point);
  }

  int size() {
    return size;
  }

  /** Null for a point that is told by its order. */
  @Nullable String label(int row) {
    return labels[row];
  }

  Observation<Point> point(int row) {
    return PointPacking.INSTANCE.unpack(numbers, row * WIDTH);
  }

  void set(int row, Observation<Point> point) {
    PointPacking.INSTANCE.pack(point, numbers, row * WIDTH);
  }

  String where(int row) {
    return lines[row] < 0 ? sources[row] : sources[row] + lines[row];
  }

  /** Those that are not missing. */
  List<Point> places() {
    List<Point> places = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      Point place = point(row).place();
      if (place != null) {
        places.add(place);
      }
    }
    return places;
  }

  int unlabelled() {
    return (int) Arrays.stream(labels, 0, size).filter(Objects::isNull).count();
  }

  /** With the rows of another specimen after its own. */
  void addAll(SpecimenRows other) {
    for (int row = 0; row < other.size; row++) {
      add(other.labels[row], other.point(row), other.sources[row], other.lines[row]);
    }
  }

  /** Refuses two rows that put one label in different places. */
  Map<String, Observation<Point>> byLabel(IntFunction<String> numberedLabel) {
    Map<String, Integer> chosen = new HashMap<>();
    Map<String, Observation<Point>> points = new LinkedHashMap<>();
    int unlabelled = 0;
    for (int row = 0; row < size; row++) {
      String written = labels[row];
      String label = written == null ? numberedLabel.apply(++unlabelled) : written;
      Integer earlier = chosen.get(label);
      if (earlier == null || rank(point(row)) > rank(point(earlier))) {
        chosen.put(label, row);
        points.put(label, point(row));
      } else if (contradict(point(row), point(earlier))) {
        throw new InputException(
            String.format(
                "%s: %s already has a point labelled %s (%s).",
                where(row), Names.quoted(image), Names.quoted(label), where(earlier)));
      }
    }
    return points;
  }

  /** A person's word overrides a prediction, and a point fills a gap. */
  private static int rank(Observation<Point> point) {
    return (point.status().isMarked() ? 2 : 0) + (point.place() == null ? 0 : 1);
  }

  private static boolean contradict(Observation<Point> one, Observation<Point> other) {
    Point place = one.place();
    Point others = other.place();
    return place != null
        && others != null
        && rank(one) == rank(other)
        && place.distance(others) > RoiEdits.UNMOVED;
  }
}
