package landmarkminer.io.points;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.io.table.TableWriter;
import landmarkminer.io.table.TextFile;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/** TPS, the format of tpsDig, geomorph and MorphoJ. Its y runs up: it is the height minus ours. */
final class TpsFile {
  static final String NAME = "landmarks.tps";

  /** TPS has no labels, so named ones go in a comment, which other programs pass over. */
  static final String LABELS_COMMENT = "labels:";

  /** SCALE= gives the size of a pixel, but not its unit. */
  private static final String UNKNOWN_UNIT = "unit";

  /** geomorph takes any line with one of these in it for that keyword's line. */
  private static final Pattern KEYWORD = Pattern.compile("LM|ID|SCALE|CURVES|POINTS");

  private TpsFile() {}

  static boolean isTps(TextFile text) {
    // Before the first record there may be a title, but no table's header.
    for (String line : text.head()) {
      if (Names.trim(line).matches("(?is)LM3?\\s*=.*")) {
        return true;
      }
      if (Coordinates.areIn(Arrays.asList(line.toLowerCase(Locale.ROOT).split("\\W+", -1)))) {
        return false;
      }
    }
    return false;
  }

  static void read(TextFile text, int height, PointSet points) {
    List<TpsRecord> records = TpsParser.parse(text);
    if (records.stream().anyMatch(record -> record.hasCurves)) {
      points.warn("curves and outlines are left out; the landmarks are read.");
    }
    List<String> images = images(records, text, points);
    Map<String, Integer> uses = new HashMap<>();
    Set<String> repeated = new LinkedHashSet<>();
    Set<String> tooLow = new LinkedHashSet<>();
    for (int i = 0; i < records.size(); i++) {
      TpsRecord record = records.get(i);
      String image = images.get(i);
      int use = uses.merge(image, 1, Integer::sum);
      String name = use == 1 ? image : image + " (" + use + ")";
      if (use > 1) {
        repeated.add(name);
      }
      points.addImage(name);
      if (!points.willLeaveOut(name) && !record.points.isEmpty()) {
        int top = height(image, points.known(), height, record.where);
        if (top > 0 && !add(record, name, top, points)) {
          tooLow.add(name);
        }
        if (top == 0) {
          points.warn(
              "the points of " + Names.quoted(name) + " are left out, as it is unreadable.");
        }
      }
    }
    if (!repeated.isEmpty()) {
      points.warn("further records of one image are named " + Names.listed(repeated) + ".");
    }
    if (!tooLow.isEmpty()) {
      points.warn("points lie above the top of " + Names.listed(tooLow) + ". Is the height right?");
    }
  }

  /** Fails before anything is written if a height is unknown. */
  static AtomicFile.Content content(
      LandmarkTable table,
      Map<String, PixelSize> pixelSizes,
      KnownImages known,
      int height,
      Progress progress) {
    StringBuilder text = new StringBuilder();
    Set<String> confusing = new LinkedHashSet<>();
    Set<String> outside = new LinkedHashSet<>();
    // geomorph scales no specimen unless it can scale all.
    boolean scaled = table.images().stream().allMatch(image -> isSquare(pixelSizes.get(image)));
    int id = 0;
    for (String image : table.images()) {
      int top = table.of(image).isEmpty() ? 0 : height(image, known, height, NAME);
      if (top == 0 && !table.of(image).isEmpty()) {
        throw new InputException(image + " cannot be read, and TPS needs its height (--height).");
      }
      text.append("LM=").append(table.labels().size()).append('\n');
      for (String label : table.labels()) {
        Landmark landmark = table.get(image, label);
        String line = landmark == null ? "-1 -1" : line(LandmarkRows.written(landmark), top);
        if (landmark != null && line.contains("-")) {
          outside.add(image);
        }
        text.append(line).append('\n');
      }
      text.append("IMAGE=").append(Names.onOneLine(image)).append('\n');
      text.append("ID=").append(id++).append('\n');
      PixelSize size = pixelSizes.get(image);
      if (scaled && size != null) {
        text.append("SCALE=").append(TableWriter.exactly(size.width())).append('\n');
      }
      text.append(labelsComment(table.labels()));
      if (KEYWORD.matcher(image).find()) {
        confusing.add(image);
      }
    }
    if (!scaled && table.images().stream().anyMatch(pixelSizes::containsKey)) {
      progress.warn(
          NAME + " has no SCALE, as not all images have a calibration with square pixels.");
    }
    if (!outside.isEmpty()) {
      progress.warn(
          "Points outside "
              + Names.listed(outside)
              + " are negative in TPS, which geomorph's negNA takes for missing.");
    }
    if (!confusing.isEmpty()) {
      progress.warn(
          "geomorph may misread names that hold LM, ID, SCALE, CURVES or POINTS: "
              + Names.listed(confusing)
              + ".");
    }
    return out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> images(List<TpsRecord> records, TextFile text, PointSet points) {
    KnownImages known = points.known();
    List<String> written = records.stream().map(TpsRecord::name).collect(Collectors.toList());
    List<String> files = written.stream().map(Names::withoutFolder).collect(Collectors.toList());
    boolean foldersMatter = new HashSet<>(files).size() < new HashSet<>(written).size();
    // An ID such as 0 or 342 is neither a name nor a slice number.
    boolean unnamed =
        records.stream().allMatch(record -> record.image.isEmpty())
            && written.stream().allMatch(name -> name.isEmpty() || Names.isWholeNumber(name))
            && (known.areUnnamed()
                || written.stream().allMatch(id -> known.matching(id).isEmpty()));
    boolean byOrder = unnamed && !known.names().isEmpty();
    if (byOrder && records.size() != known.names().size()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s has no IMAGE= lines, so its %d records cannot be matched to the %d images.",
              text.path(),
              records.size(),
              known.names().size()));
    }
    if (byOrder) {
      points.warn("there are no IMAGE= lines, so records and images are matched by their order.");
      return known.names();
    }
    List<String> images = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      String name = foldersMatter || known.contains(written.get(i)) ? written.get(i) : files.get(i);
      if (name.isEmpty()) {
        images.add(unnamed ? Integer.toString(i + 1) : "record " + (i + 1));
      } else if (records.get(i).image.isEmpty() && known.matching(name).isEmpty()) {
        images.add(name);
      } else {
        images.add(points.imageNamed(name, text));
      }
    }
    return images;
  }

  /** The image's own height, or else the given one; 0 for an unreadable image without that. */
  private static int height(String image, KnownImages known, int given, String where) {
    ImageInfo info = known.info(image);
    if (info == null && given <= 0 && !known.hasPixels()) {
      throw new InputException(
          where
              + ": in TPS y runs up from the bottom, so the images' height is needed. Give the"
              + " images (--images) or their height in pixels (--height).");
    }
    return info == null ? Math.max(0, given) : info.height();
  }

  /** Returns whether all points lie below the image's top. */
  private static boolean add(TpsRecord record, String image, int height, PointSet points) {
    boolean inside = true;
    for (int i = 0; i < record.points.size(); i++) {
      Point at = record.points.get(i);
      Landmark landmark = at == null ? null : Landmark.marked(flipped(at, height));
      inside &= landmark == null || landmark.position().y >= -1;
      boolean labelled = record.labels.size() == record.points.size();
      points.add(image, labelled ? record.labels.get(i) : null, landmark, record.where);
    }
    points.calibrate(image, new PixelSize(record.scale, record.scale, UNKNOWN_UNIT));
    return inside;
  }

  /** In decimal, so that 480 - 371.9 is 108.1. */
  private static Point flipped(Point at, int height) {
    return new Point(
        at.x, BigDecimal.valueOf(height).subtract(BigDecimal.valueOf(at.y)).doubleValue());
  }

  private static String line(Point at, int height) {
    Point flipped = flipped(at, height);
    String line = TableWriter.exactly(flipped.x) + " " + TableWriter.exactly(flipped.y);
    // A real point must not look like a missing one.
    return TpsParser.isMissingMark(flipped) ? line + ".00001" : line;
  }

  private static String labelsComment(List<String> labels) {
    if (labels.equals(LandmarkTable.numberedLabels(labels.size()))) {
      return "";
    }
    return labels.stream()
        .map(Names::percentEncoded)
        .map(TpsFile::withoutKeywords)
        .collect(Collectors.joining(",", "COMMENT=" + LABELS_COMMENT, "\n"));
  }

  /** Percent-encodes the last letter of each keyword in a label such as MIDLINE. */
  private static String withoutKeywords(String label) {
    StringBuffer plain = new StringBuffer();
    Matcher keyword = KEYWORD.matcher(label);
    while (keyword.find()) {
      int last = keyword.end() - 1;
      keyword.appendReplacement(
          plain, label.substring(keyword.start(), last) + Names.escaped(label.charAt(last)));
    }
    return keyword.appendTail(plain).toString();
  }

  private static boolean isSquare(@Nullable PixelSize size) {
    return size != null && Double.compare(size.width(), size.height()) == 0;
  }
}
