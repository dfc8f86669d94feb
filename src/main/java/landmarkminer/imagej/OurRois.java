package landmarkminer.imagej;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.PointRois;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * Our ROIs on a stack. Each has up to three copies, and the user may have corrected any of them.
 */
final class OurRois {
  /** Pixels: above the rounding of a ROI's floats. */
  private static final double SAME_SHIFT = 0.01;

  /** By image: those of the overlay, the ROI Manager and the selection, in that order. */
  private final Map<String, List<Roi>> copies = new LinkedHashMap<>();

  /** The images whose ROI the ROI Manager has as we made it. */
  private final Set<String> listed = new HashSet<>();

  private final OpenStack stack;

  OurRois(OpenStack stack) {
    this.stack = stack;
    List<Roi> all = stack.overlayPoints();
    List<Roi> managed = ManagedRois.pointsOn(stack);
    // An untouched copy there says nothing that the study lacks, and may be behind it.
    for (Roi roi : managed) {
      if (PointRois.isOurs(roi) && StackRecord.owns(stack.imagePlus(), roi) && !isEdited(roi)) {
        listed.add(stack.imageOf(roi));
      } else {
        all.add(roi);
      }
    }
    all.addAll(stack.selectedPoints());
    all.removeIf(roi -> !PointRois.isOurs(roi) || roi.size() == 0 || stack.imageOf(roi).isEmpty());
    all.forEach(
        roi -> copies.computeIfAbsent(stack.imageOf(roi), image -> new ArrayList<>()).add(roi));
    // The ROI of a deleted slice lies on the next one, which has its own.
    copies.forEach(
        (image, rois) -> {
          if (rois.stream().anyMatch(roi -> PointRois.imageOf(roi).equals(image))) {
            rois.removeIf(roi -> !stack.has(PointRois.imageOf(roi)));
          }
        });
  }

  static boolean isEdited(Roi ours) {
    return !PointRois.asEdited(ours).equals(PointRois.asMade(ours));
  }

  Set<String> images() {
    return copies.keySet();
  }

  /** Whether the user can still find an image's ROI anywhere. */
  boolean existOn(String image) {
    return copies.containsKey(image) || listed.contains(image);
  }

  /** The landmarks of an image that has a ROI, where a change of the whole stack has put them. */
  Map<String, Observation<Point>> carriedAlongOn(String image) {
    Specimen made = PointRois.asMade(on(image).get(0));
    Map<String, Observation<Point>> now =
        new LinkedHashMap<>(PointRois.asEdited(on(image).get(0)).landmarks());
    now.replaceAll(
        (label, point) -> {
          Point place = point.place();
          Observation<Point> before = made.landmark(label);
          return place == null || before.place() == null ? point : before.mapped(old -> place);
        });
    return now;
  }

  boolean areEditedOn(String image) {
    return on(image).stream().anyMatch(OurRois::isEdited);
  }

  /** All their labels, in order. */
  Set<String> labels() {
    Set<String> labels = new LinkedHashSet<>();
    copies.values().forEach(rois -> labels.addAll(PointRois.labelsOf(rois.get(0))));
    return labels;
  }

  /** The landmarks of an image that has a ROI, with the corrections of every copy. */
  Map<String, Observation<Point>> landmarksOn(String image) {
    Specimen merged = PointRois.asEdited(on(image).get(0));
    for (Roi copy : on(image).subList(1, on(image).size())) {
      Specimen before = PointRois.asMade(copy);
      for (Map.Entry<String, Observation<Point>> now :
          PointRois.asEdited(copy).landmarks().entrySet()) {
        if (!Objects.equals(now.getValue().place(), before.landmark(now.getKey()).place())) {
          merged = merged.withLandmark(now.getKey(), now.getValue());
          merged = now.getValue().status().isMarked() ? merged.withLandmarksAccepted() : merged;
        }
      }
    }
    return merged.landmarks();
  }

  /** The present names of the images that had others when their ROIs were made, by those. */
  Map<String, String> renamed() {
    Map<String, String> renamed = new HashMap<>();
    copies.forEach(
        (image, rois) -> {
          String made = PointRois.imageOf(rois.get(0));
          // A slice without a label is named by its number, which a substack changes.
          boolean isGone = !stack.has(made) || Names.isWholeNumber(made);
          if (isGone && on(made).stream().noneMatch(roi -> PointRois.imageOf(roi).equals(made))) {
            renamed.put(made, image);
          }
        });
    return renamed;
  }

  /** The shift that most points share, as after a crop; null if they share none. */
  @Nullable Point commonShift() {
    List<Point> shifts = new ArrayList<>();
    for (List<Roi> rois : copies.values()) {
      Specimen now = PointRois.asEdited(rois.get(0));
      PointRois.asMade(rois.get(0))
          .landmarks()
          .forEach(
              (label, point) -> {
                Point from = point.place();
                Point to = now.landmark(label).place();
                if (from != null && to != null) {
                  shifts.add(to.minus(from));
                }
              });
    }
    if (shifts.isEmpty()) {
      return null;
    }
    Point median = new Point(median(shifts, at -> at.x), median(shifts, at -> at.y));
    long shared = shifts.stream().filter(shift -> shift.distance(median) < SAME_SHIFT).count();
    return 2 * shared > shifts.size() ? median : null;
  }

  /** ImageJ crops by whole pixels. */
  private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
    return Math.round(points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2]);
  }

  private List<Roi> on(String image) {
    return copies.getOrDefault(image, Collections.emptyList());
  }
}
