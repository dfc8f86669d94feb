package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.study.Observation;
import landmarkminer.study.Scheme;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/** The points that the readers of one source find, gathered by specimen. */
public final class PointSet {
  static final String NOT_2D = "the landmarks are 3D, and Landmark Miner works in 2D only.";
  static final String SLICES_AND_FRAMES =
      "a position in both slices and frames does not tell its image. Open the points on their"
          + " stack, and use Export Landmarks.";

  /** Beyond any image, yet small enough that sums of squares stay finite. */
  private static final double LARGEST_COORDINATE = 1e9;

  private final SpecimenSet specimens;

  /** By image, and by the specimen's number there. */
  private final Map<String, Map<Integer, List<Entry>>> entries = new LinkedHashMap<>();

  /** {@code source} names the origin of the points in messages. */
  public PointSet(String source, KnownImages known, Progress progress) {
    specimens = new SpecimenSet(source, known, Study.EMPTY, progress);
  }

  /** All that is read besides the points. */
  public SpecimenSet specimens() {
    return specimens;
  }

  /** Refuses what no image could hold; {@code where} is the file and line. */
  public static Point checked(Point point, String where) {
    if (!(Math.max(Math.abs(point.x), Math.abs(point.y)) <= LARGEST_COORDINATE)) {
      throw new InputException(where + ": " + point + " is not a place in an image.");
    }
    return point;
  }

  /** Adds a specimen, which need not get any point. */
  void addSpecimen(String image, int number) {
    entriesOf(image, number);
  }

  /** Adds a person's point to an image's only specimen; it is null if it is missing. */
  void addPlaced(String image, @Nullable String label, @Nullable Point point, String where) {
    add(image, 1, label, point == null ? Observation.unknown() : Observation.placed(point), where);
  }

  /**
   * Adds a point.
   *
   * @param label null to number it by its place among the specimen's unlabelled points
   * @param where the file and line, for messages
   */
  void add(
      String image, int number, @Nullable String label, Observation<Point> point, String where) {
    if (label != null && label.isEmpty()) {
      throw new InputException(where + ": a label is empty.");
    }
    Point place = point.place();
    if (place != null) {
      checked(place, where);
    }
    entriesOf(image, number).add(new Entry(label, point, where));
  }

  /** The labels of a specimen's rows so far, also of those without a point. */
  public Set<String> labelsOf(String image, int number) {
    return entries
        .getOrDefault(image, Collections.emptyMap())
        .getOrDefault(number, Collections.emptyList())
        .stream()
        .map(entry -> entry.label)
        .collect(Collectors.toSet());
  }

  /** Notes a calibration that the file gives; one that is not positive is none. */
  void calibrate(String image, int number, PixelSize size) {
    if (size.width() > 0 && size.height() > 0) {
      specimens.edit(image, number, specimen -> specimen.withScale(size));
    }
  }

  /** The file's calibration of an image, or else the image's own. */
  @Nullable PixelSize pixelSize(String image) {
    List<Specimen> read = specimens.study().in(image);
    if (!read.isEmpty() && read.get(0).scale() != null) {
      return read.get(0).scale();
    }
    ImageInfo info = specimens.known().info(image);
    return info == null ? null : info.pixelSize();
  }

  /** Ends the reading: see {@link SpecimenSet#checkImages}. Fails if nothing was found. */
  public PointSet finished(boolean keepsUnknown) {
    specimens.checkImages("points", keepsUnknown);
    entries.keySet().retainAll(specimens.study().images());
    boolean hasRows = entries.keySet().stream().anyMatch(image -> !rowsIn(image).isEmpty());
    // Only a study's own table gives specimens without a word about their points.
    boolean isBareStudy = entries.isEmpty() && !specimens.study().images().isEmpty();
    if (!hasRows && !isBareStudy && details().scheme().equals(Scheme.EMPTY)) {
      throw new InputException(specimens.source() + " holds no points.");
    }
    return this;
  }

  /** All but the landmarks, whose labels may then be anything. */
  public Study details() {
    return specimens.study().build();
  }

  public Study study() {
    Study.Builder study = details().toBuilder();
    LabelOrder order = new LabelOrder(specimens.source());
    TreeSet<Long> unlabelledCounts = new TreeSet<>();
    entries.forEach(
        (image, inImage) ->
            inImage.forEach(
                (number, rows) -> {
                  Map<String, Observation<Point>> points = byLabel(image, rows);
                  order.merge(points.keySet());
                  study.edit(image, number, specimen -> specimen.withLandmarks(points));
                  unlabelledCounts.add(rows.stream().filter(row -> row.label == null).count());
                }));
    unlabelledCounts.remove(0L);
    if (unlabelledCounts.size() > 1) {
      specimens.warn(
          String.format(
              Locale.ROOT,
              "the images have from %d to %d points, which are labelled by their order. A point"
                  + " left out shifts the labels after it.",
              unlabelledCounts.first(),
              unlabelledCounts.last()));
    }
    specimens.warnOf(
        order.lookalikes(), "the labels %s look alike, but count as different landmarks.");
    return study.scheme(study.scheme().including(order.labels(), Collections.emptyList())).build();
  }

  /** Each image's points that exist, in the order in which they were added. */
  public Candidates unlabelled() {
    List<List<Point>> points = new ArrayList<>();
    for (String image : entries.keySet()) {
      List<Point> present = new ArrayList<>();
      for (Entry entry : rowsIn(image)) {
        Point place = entry.point.place();
        if (place != null) {
          present.add(place);
        }
      }
      requireFew(present.size(), image);
      points.add(present);
    }
    return new Candidates(new ArrayList<>(entries.keySet()), points);
  }

  /** Each image's points by their labels, which need not be those of any other image. */
  public Map<String, Map<String, Landmark>> byImageAndLabel() {
    Map<String, Map<String, Landmark>> byImage = new LinkedHashMap<>();
    for (String image : entries.keySet()) {
      Map<String, Landmark> present = new LinkedHashMap<>();
      byLabel(image, rowsIn(image))
          .forEach(
              (label, point) ->
                  present.compute(label, (key, none) -> Observation.toLandmark(point)));
      requireFew(present.size(), image);
      byImage.put(image, present);
    }
    return byImage;
  }

  private void requireFew(int points, String image) {
    Limits.require(points, Limits.CANDIDATES_PER_IMAGE, "points in " + image, specimens.source());
  }

  private List<Entry> rowsIn(String image) {
    List<Entry> rows = new ArrayList<>();
    entries.getOrDefault(image, Collections.emptyMap()).values().forEach(rows::addAll);
    return rows;
  }

  private List<Entry> entriesOf(String image, int number) {
    return entries
        .computeIfAbsent(image, name -> new TreeMap<>())
        .computeIfAbsent(
            number,
            first -> {
              specimens.edit(image, number, UnaryOperator.identity());
              return new ArrayList<>();
            });
  }

  private static Map<String, Observation<Point>> byLabel(String image, List<Entry> rows) {
    Map<String, Entry> chosen = new HashMap<>();
    Map<String, Observation<Point>> points = new LinkedHashMap<>();
    int unlabelled = 0;
    for (Entry entry : rows) {
      String label = entry.label == null ? Integer.toString(++unlabelled) : entry.label;
      Entry earlier = chosen.get(label);
      if (earlier == null || entry.rank() > earlier.rank()) {
        chosen.put(label, entry);
        points.put(label, entry.point);
      } else if (entry.contradicts(earlier)) {
        throw new InputException(
            String.format(
                "%s: %s already has a point labelled %s (%s).",
                entry.where, Names.quoted(image), Names.quoted(label), earlier.where));
      }
    }
    return points;
  }

  private static final class Entry {
    final @Nullable String label;
    final Observation<Point> point;
    final String where;

    Entry(@Nullable String label, Observation<Point> point, String where) {
      this.label = label;
      this.point = point;
      this.where = where;
    }

    /** A person's word overrides a prediction, and a point fills a gap. */
    int rank() {
      return (point.status().isMarked() ? 2 : 0) + (point.place() == null ? 0 : 1);
    }

    boolean contradicts(Entry other) {
      Point place = point.place();
      Point others = other.point.place();
      return place != null
          && others != null
          && rank() == other.rank()
          && place.distance(others) > RoiEdits.UNMOVED;
    }
  }
}
