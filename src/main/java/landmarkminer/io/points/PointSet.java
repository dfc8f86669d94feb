package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.io.table.TextFile;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The points that the readers find, gathered under the names of the known images. Points of other
 * images are kept until the end, so that one message can name them all.
 */
public final class PointSet {
  static final String NOT_2D = "the landmarks are 3D, and Landmark Miner works in 2D only.";
  static final String SLICES_AND_FRAMES =
      "a position in both slices and frames does not tell its image. Open the points on their"
          + " stack, and use Export Landmarks.";

  /** Beyond any image, yet small enough that sums of squares stay finite. */
  private static final double LARGEST_COORDINATE = 1e9;

  private final String source;
  private final KnownImages known;
  private final Progress progress;
  private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
  private final Map<String, String> imageOfName = new HashMap<>();
  private final Map<String, String> folderOfImage = new HashMap<>();
  private final Map<String, PixelSize> pixelSizes = new HashMap<>();
  private final Set<String> warnings = new HashSet<>();
  private final Set<String> ofOtherType = new LinkedHashSet<>();
  private final Set<String> inGuessedCodePage = new LinkedHashSet<>();

  /** {@code source} names the origin of the points in messages. */
  PointSet(String source, KnownImages known, Progress progress) {
    this.source = source;
    this.known = known;
    this.progress = progress;
  }

  KnownImages known() {
    return known;
  }

  /** Once, however many rows or files give cause. */
  void warn(String message) {
    if (warnings.add(message)) {
      progress.warn(source + ": " + message);
    }
  }

  /** The known image that a name in a text file means, or else the name itself. */
  String imageNamed(String written, TextFile file) {
    return imageOfName.computeIfAbsent(written, name -> resolve(name, file.isLegacy()));
  }

  /** The known image that a name means, or else the name itself. */
  String imageNamed(String written) {
    return imageOfName.computeIfAbsent(written, name -> resolve(name, false));
  }

  /** A label as it is written in a text file. */
  String label(String written, TextFile file) {
    if (mayBeGarbled(written, file.isLegacy())) {
      inGuessedCodePage.add(written);
    }
    return written;
  }

  /** The known image at a slice number, which counts from 1, or else a name for the number. */
  String imageAt(int slice) {
    if (known.names().isEmpty()) {
      return Integer.toString(slice);
    }
    return slice >= 1 && slice <= known.names().size()
        ? known.names().get(slice - 1)
        : "slice " + slice;
  }

  /** Whether there are known images, and this is none of them. */
  boolean willLeaveOut(String image) {
    return !known.names().isEmpty() && !known.contains(image);
  }

  /** Adds an image, which need not get any point. */
  void addImage(String image) {
    entries.computeIfAbsent(image, name -> new ArrayList<>());
  }

  /**
   * Adds a point.
   *
   * @param label null to number it by its place among the image's unlabelled points
   * @param landmark null if it is missing
   * @param where the file and line, for messages
   */
  void add(String image, @Nullable String label, @Nullable Landmark landmark, String where) {
    if (label != null && label.isEmpty()) {
      throw new InputException(where + ": a label is empty.");
    }
    if (landmark != null
        && !(Math.max(Math.abs(landmark.position().x), Math.abs(landmark.position().y))
            <= LARGEST_COORDINATE)) {
      throw new InputException(where + ": " + landmark.position() + " is not a place in an image.");
    }
    entries
        .computeIfAbsent(image, name -> new ArrayList<>())
        .add(new Entry(label, landmark, where));
  }

  /** Notes a calibration that the file gives; one that is not positive is none. */
  void calibrate(String image, PixelSize size) {
    if (size.width() > 0 && size.height() > 0) {
      pixelSizes.put(image, size);
    }
  }

  /** The file's calibration of an image, or else the image's own. */
  @Nullable PixelSize pixelSize(String image) {
    ImageInfo info = known.info(image);
    return pixelSizes.getOrDefault(image, info == null ? null : info.pixelSize());
  }

  /** Calibrations by image: the file's, or else the image's own. */
  Map<String, PixelSize> pixelSizes() {
    Map<String, PixelSize> sizes = known.pixelSizes(new ArrayList<>(entries.keySet()));
    sizes.putAll(pixelSizes);
    return sizes;
  }

  /** Drops the points of unknown images with a warning, or fails if nothing else is left. */
  PointSet checked() {
    if (!known.names().isEmpty() && !entries.isEmpty()) {
      List<String> unknown = new ArrayList<>(entries.keySet());
      unknown.removeIf(known::contains);
      if (unknown.size() == entries.size()) {
        throw new InputException(
            String.format(
                "%s names none of the images: it has points for %s, and the images are %s.",
                source, Names.listed(unknown), Names.listed(known.names())));
      }
      warnOf(unknown, "points are left out, as there is no image for %s.");
      unknown.forEach(entries::remove);
    }
    if (entries.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(source + " holds no points.");
    }
    warnOf(ofOtherType, "images with another extension are taken for %s.");
    warnOf(
        inGuessedCodePage,
        "the file is not Unicode, and is read as Windows-1252. If %s looks wrong, save it as UTF-8.");
    return this;
  }

  public LandmarkTable landmarks() {
    Map<String, Map<String, Entry>> byImage = new LinkedHashMap<>();
    LabelOrder order = new LabelOrder(source);
    TreeSet<Long> unlabelledCounts = new TreeSet<>();
    entries.forEach(
        (image, inImage) -> {
          Map<String, Entry> byLabel = byLabel(image, inImage);
          byImage.put(image, byLabel);
          order.merge(byLabel.keySet());
          unlabelledCounts.add(inImage.stream().filter(entry -> entry.label == null).count());
        });
    unlabelledCounts.remove(0L);
    if (unlabelledCounts.size() > 1) {
      warn(
          String.format(
              Locale.ROOT,
              "the images have from %d to %d points, which are labelled by their order. A point"
                  + " left out shifts the labels after it.",
              unlabelledCounts.first(),
              unlabelledCounts.last()));
    }
    warnOf(order.lookalikes(), "the labels %s look alike, but count as different landmarks.");
    LandmarkTable.Builder table =
        LandmarkTable.builder().images(new ArrayList<>(byImage.keySet())).labels(order.labels());
    byImage.forEach(
        (image, byLabel) ->
            byLabel.forEach(
                (label, entry) -> {
                  if (entry.landmark != null) {
                    table.put(image, label, entry.landmark);
                  }
                }));
    return table.build();
  }

  /** The points that exist, in the order in which they were added. */
  public Candidates unlabelled() {
    List<List<Point>> points = new ArrayList<>();
    entries.forEach(
        (image, inImage) -> {
          List<Point> present = new ArrayList<>();
          for (Entry entry : inImage) {
            if (entry.landmark != null) {
              present.add(entry.landmark.position());
            }
          }
          Limits.require(present.size(), Limits.CANDIDATES_PER_IMAGE, "points in " + image, source);
          points.add(present);
        });
    return new Candidates(new ArrayList<>(entries.keySet()), points);
  }

  /** Each image's points by their labels, which need not be those of any other image. */
  public Map<String, Map<String, Landmark>> byImageAndLabel() {
    Map<String, Map<String, Landmark>> byImage = new LinkedHashMap<>();
    entries.forEach(
        (image, inImage) -> {
          Map<String, Landmark> present = new LinkedHashMap<>();
          byLabel(image, inImage)
              .forEach((label, entry) -> present.compute(label, (key, none) -> entry.landmark));
          Limits.require(present.size(), Limits.CANDIDATES_PER_IMAGE, "points in " + image, source);
          byImage.put(image, present);
        });
    return byImage;
  }

  private static Map<String, Entry> byLabel(String image, List<Entry> inImage) {
    Map<String, Entry> byLabel = new LinkedHashMap<>();
    int unlabelled = 0;
    for (Entry entry : inImage) {
      String label = entry.label == null ? Integer.toString(++unlabelled) : entry.label;
      Entry earlier = byLabel.get(label);
      if (earlier == null || entry.rank() > earlier.rank()) {
        byLabel.put(label, entry);
      } else if (entry.contradicts(earlier)) {
        throw new InputException(
            String.format(
                "%s: %s already has a point labelled %s (%s).",
                entry.where, Names.quoted(image), Names.quoted(label), earlier.where));
      }
    }
    return byLabel;
  }

  private String resolve(String written, boolean codePageIsGuessed) {
    boolean mayBeGarbled = mayBeGarbled(written, codePageIsGuessed);
    List<String> found = known.matching(written);
    if (found.isEmpty() && mayBeGarbled) {
      found = known.matchingInOtherCodePages(written);
    }
    if (found.size() > 1) {
      throw new InputException(
          String.format(
              "%s: %s could be any of %s. Give the whole name.",
              source, Names.quoted(written), Names.listed(found)));
    }
    if (found.isEmpty()) {
      if (mayBeGarbled) {
        inGuessedCodePage.add(written);
      }
      return !known.names().isEmpty() && known.isSliceNumber(written)
          ? imageAt(Integer.parseInt(written))
          : written;
    }
    String image = found.get(0);
    requireOneFolder(written, image);
    if (KnownImages.differInType(written, image)) {
      ofOtherType.add(written);
    }
    return image;
  }

  private static boolean mayBeGarbled(String written, boolean codePageIsGuessed) {
    return codePageIsGuessed && written.chars().anyMatch(c -> c > 0x7F);
  }

  /** left/1.jpg and right/1.jpg are two specimens, and only one of them can be the known 1.jpg. */
  private void requireOneFolder(String written, String image) {
    String folder = written.substring(0, written.length() - Names.withoutFolder(written).length());
    String earlier = folder.isEmpty() ? null : folderOfImage.putIfAbsent(image, folder);
    if (earlier != null && !earlier.equalsIgnoreCase(folder)) {
      throw new InputException(
          String.format(
              "%s names %s in two folders, %s and %s. Keep the points of one.",
              source, Names.quoted(image), Names.quoted(earlier), Names.quoted(folder)));
    }
  }

  private void warnOf(Collection<String> names, String message) {
    if (!names.isEmpty()) {
      warn(message.replace("%s", Names.listed(names)));
    }
  }

  private static final class Entry {
    final @Nullable String label;
    final @Nullable Landmark landmark;
    final String where;

    Entry(@Nullable String label, @Nullable Landmark landmark, String where) {
      this.label = label;
      this.landmark = landmark;
      this.where = where;
    }

    /** A person's point overrides a prediction, and either fills a gap. */
    int rank() {
      return landmark == null ? 0 : landmark.isMarked() ? 2 : 1;
    }

    boolean contradicts(Entry other) {
      return landmark != null
          && other.landmark != null
          && rank() == other.rank()
          && landmark.position().distance(other.landmark.position()) > RoiEdits.UNMOVED;
    }
  }
}
