package landmarkminer.io.points;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.io.table.TableWriter;
import landmarkminer.landmarks.Landmark;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/**
 * What we keep in a ROI's properties: each point's label, confidence, source and exact position.
 * Names are percent-encoded, as ImageJ garbles backslashes, line ends and non-ASCII letters there.
 */
final class RoiRecord {
  private static final String IMAGE = "landmarks.image";
  private static final String ALL_LABELS = "landmarks.all_labels";
  private static final String LABELS = "landmarks.labels";
  private static final String CONFIDENCES = "landmarks.confidences";
  private static final String SOURCES = "landmarks.sources";
  private static final String XS = "landmarks.x";
  private static final String YS = "landmarks.y";

  final String image;

  /** In order, with those that the image lacks. */
  final List<String> allLabels;

  /** By label, in the order of the ROI's points. */
  final Map<String, Landmark> landmarks;

  RoiRecord(String image, List<String> allLabels, Map<String, Landmark> landmarks) {
    this.image = image;
    this.allLabels = allLabels;
    this.landmarks = landmarks;
  }

  static boolean isIn(Roi roi) {
    return roi.getProperty(LABELS) != null;
  }

  static RoiRecord of(Roi roi, String where) {
    try {
      List<String> labels = list(roi, LABELS);
      List<String> confidences = list(roi, CONFIDENCES);
      List<String> sources = list(roi, SOURCES);
      List<String> xs = list(roi, XS);
      List<String> ys = list(roi, YS);
      Map<String, Landmark> landmarks = new LinkedHashMap<>();
      for (int i = 0; i < labels.size(); i++) {
        Point at = new Point(Double.parseDouble(xs.get(i)), Double.parseDouble(ys.get(i)));
        boolean marked = sources.get(sources.size() == 1 ? 0 : i).equals("marked");
        landmarks.put(
            labels.get(i), new Landmark(at, Double.parseDouble(confidences.get(i)), marked));
      }
      Set<String> allLabels = new LinkedHashSet<>(list(roi, ALL_LABELS));
      allLabels.addAll(labels);
      return new RoiRecord(list(roi, IMAGE).get(0), new ArrayList<>(allLabels), landmarks);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(where + ": its properties, which hold the labels, are damaged.", e);
    }
  }

  void storeIn(Roi roi) {
    roi.setProperty(IMAGE, Names.percentEncoded(image));
    roi.setProperty(LABELS, joined(landmarks.keySet(), Names::percentEncoded));
    if (landmarks.size() < allLabels.size()) {
      roi.setProperty(ALL_LABELS, joined(allLabels, Names::percentEncoded));
    }
    Collection<Landmark> points = landmarks.values();
    roi.setProperty(CONFIDENCES, joined(points, each -> TableWriter.exactly(each.confidence())));
    roi.setProperty(XS, joined(points, each -> TableWriter.exactly(each.position().x)));
    roi.setProperty(YS, joined(points, each -> TableWriter.exactly(each.position().y)));
    // One word says it for the whole slice, unless the user marked only some of its labels.
    List<String> sources = points.stream().map(LandmarkRows::source).collect(Collectors.toList());
    roi.setProperty(
        SOURCES, new HashSet<>(sources).size() == 1 ? sources.get(0) : String.join(",", sources));
  }

  private static <T> String joined(Collection<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(","));
  }

  private static List<String> list(Roi roi, String key) {
    String value = roi.getProperty(key);
    return value == null
        ? Collections.emptyList()
        : Arrays.stream(value.split(",", -1))
            .map(Names::percentDecoded)
            .collect(Collectors.toList());
  }
}
