package landmarkminer.io.points;

import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Landmarks as ImageJ's multi-point ROIs, one for each image. Ours carry their labels in their
 * properties. Any other is labelled by its counters if it uses several, and else by point order.
 */
public final class PointRois {
  /** The ROI Manager's names: slice, y and x, or y and x alone, and a number if that is taken. */
  private static final Pattern AUTOMATIC_NAME =
      Pattern.compile("(?:(\\d{4,6})-)?\\d{4,6}-\\d{4,6}(?:-\\d{1,3})*");

  /** An entry of {@link PointRoi#setCounters} has the slice above the counter's byte. */
  private static final int SLICE_SHIFT = 8;

  private PointRois() {}

  /**
   * An image's landmarks as a ROI, or null if it has none.
   *
   * @param slice the ROI's position in the stack, from 1; 0 shows it on every slice
   */
  public static @Nullable PointRoi toRoi(LandmarkTable table, String image, int slice) {
    Map<String, Landmark> landmarks = table.of(image);
    if (landmarks.isEmpty()) {
      return null;
    }
    float[] xs = new float[landmarks.size()];
    float[] ys = new float[xs.length];
    int[] counters = new int[xs.length];
    int point = 0;
    for (int label = 0; label < table.labels().size(); label++) {
      Landmark landmark = landmarks.get(table.labels().get(label));
      if (landmark != null) {
        xs[point] = (float) landmark.position().x;
        ys[point] = (float) landmark.position().y;
        // A position set through setPosition alone would be lost in a saved file.
        counters[point++] = slice << SLICE_SHIFT | RoiEdits.counter(label);
      }
    }
    PointRoi roi = new PointRoi(xs, ys, "medium dot label");
    roi.setCounters(counters);
    roi.setName(image);
    new RoiRecord(image, table.labels(), landmarks).storeIn(roi);
    return roi;
  }

  /** Whether {@link #toRoi} made it, whatever the user has done to its points since. */
  public static boolean isOurs(Roi roi) {
    return roi instanceof PointRoi && RoiRecord.isIn(roi);
  }

  /**
   * The landmarks in the point ROIs among {@code rois}. A marked point overrides a predicted one of
   * the same label, and all points of one of our ROIs count as marked once the user has changed
   * any.
   *
   * @param imageOfSlice names the image at a stack position, where 0 stands for a ROI without one
   */
  public static LandmarkTable read(
      List<? extends Roi> rois, IntFunction<String> imageOfSlice, Progress progress) {
    return gather(rois, imageOfSlice, progress).landmarks();
  }

  /** As {@link #read}, without regard to labels. */
  public static Candidates readUnlabelled(
      List<? extends Roi> rois, IntFunction<String> imageOfSlice) {
    return gather(rois, imageOfSlice, Progress.SILENT).unlabelled();
  }

  static void addTo(PointSet set, PointRoi roi, IntFunction<String> imageOfSlice, String where) {
    FloatPolygon polygon = roi.getFloatPolygon();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < polygon.npoints; i++) {
      points.add(new Point(decimal(polygon.xpoints[i]), decimal(polygon.ypoints[i])));
    }
    int[] counters = IntStream.range(0, points.size()).map(roi::getCounter).toArray();
    if (isOurs(roi) && !points.isEmpty()) {
      Limits.require(points.size(), Limits.LANDMARKS, "points", where);
      RoiRecord record = RoiRecord.of(roi, where);
      Map<String, Landmark> landmarks = RoiEdits.apply(record, points, counters, where);
      String image = imageOfSlice.apply(slice(roi, 0));
      record.allLabels.forEach(label -> set.add(image, label, landmarks.remove(label), where));
      landmarks.forEach((label, added) -> set.add(image, label, added, where));
      return;
    }
    boolean byCounter = Arrays.stream(counters).distinct().count() > 1;
    for (int i = 0; i < points.size(); i++) {
      String label = byCounter ? Integer.toString(counters[i]) : null;
      set.add(imageOfSlice.apply(slice(roi, i)), label, Landmark.marked(points.get(i)), where);
    }
  }

  private static PointSet gather(
      List<? extends Roi> rois, IntFunction<String> imageOfSlice, Progress progress) {
    PointSet set = new PointSet("The point selections", new KnownImages(null), progress);
    for (Roi roi : rois) {
      if (roi instanceof PointRoi) {
        String where = roi.getName() == null ? "A point ROI" : "ROI " + Names.quoted(roi.getName());
        addTo(set, (PointRoi) roi, imageOfSlice, where);
      }
    }
    return set;
  }

  private static int slice(PointRoi roi, int point) {
    if (roi.getPointPosition(point) > 0) {
      return roi.getPointPosition(point);
    }
    Matcher name = AUTOMATIC_NAME.matcher(String.valueOf(roi.getName()));
    return name.matches() && name.group(1) != null ? Integer.parseInt(name.group(1)) : 0;
  }

  /** 12.3 rather than the 12.300000190734863 that the float is. */
  private static double decimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }
}
