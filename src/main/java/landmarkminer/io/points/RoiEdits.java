package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/**
 * Tells which label each point of one of our ROIs has after the user dragged, deleted or added
 * some. ImageJ keeps a point's counter when it is dragged, keeps the order when one is deleted, and
 * appends new points.
 */
final class RoiEdits {
  /** Pixels: above the rounding of a ROI's floats, below any drag of the mouse. */
  static final double UNMOVED = 0.01;

  /** ImageJ has the counters 0 to 99, and gives 0 to a new point unless told otherwise. */
  private static final int COUNTERS = 99;

  private final RoiRecord record;
  private final List<Point> points;
  private final int[] counters;
  private final Map<String, Integer> counterOfLabel = new HashMap<>();
  private final Map<Integer, String> labelOfPoint = new TreeMap<>();
  private final Set<String> freeLabels;

  private RoiEdits(RoiRecord record, List<Point> points, int[] counters) {
    this.record = record;
    this.points = points;
    this.counters = counters;
    record.allLabels.forEach(label -> counterOfLabel.put(label, counter(counterOfLabel.size())));
    freeLabels = new LinkedHashSet<>(record.allLabels);
  }

  /** The counter, and so the colour and the number on screen, of the label at an index. */
  static int counter(int labelIndex) {
    return labelIndex % COUNTERS + 1;
  }

  /**
   * After a correction, a moved or added point is placed, a deleted one absent, and the others are
   * accepted: a person has looked at them.
   */
  static Specimen apply(RoiRecord record, List<Point> points, int[] counters, String where) {
    RoiEdits edits = new RoiEdits(record, points, counters);
    if (!edits.matchInOrder()) {
      edits.matchUnmoved();
      edits.matchByCounter();
      edits.matchToNearestDeleted();
      edits.fillGaps(where);
    }
    return edits.specimen();
  }

  /** If none was deleted or added. */
  private boolean matchInOrder() {
    List<String> labels = new ArrayList<>(record.points.keySet());
    boolean same =
        labels.size() == points.size()
            && IntStream.range(0, points.size()).allMatch(i -> hasCounterOf(i, labels.get(i)));
    for (int i = 0; same && i < points.size(); i++) {
      assign(i, labels.get(i));
    }
    return same;
  }

  private void matchUnmoved() {
    record.points.forEach(
        (label, before) ->
            unmatched().stream()
                .filter(i -> counters[i] == 0 || hasCounterOf(i, label))
                .filter(i -> points.get(i).distance(before) <= UNMOVED)
                .min(Comparator.comparing(i -> !hasCounterOf(i, label)))
                .ifPresent(i -> assign(i, label)));
  }

  /** Labels beyond 99 share counters, so the first one after the previous point's is meant. */
  private void matchByCounter() {
    for (int i : unmatched()) {
      int previous = record.allLabels.indexOf(labelOfPoint.get(i - 1));
      freeLabels.stream()
          .filter(label -> hasCounterOf(i, label))
          .min(
              Comparator.comparing((String label) -> !record.points.containsKey(label))
                  .thenComparing(label -> record.allLabels.indexOf(label) < previous))
          .ifPresent(label -> assign(i, label));
    }
  }

  private void matchToNearestDeleted() {
    List<String> deleted = new ArrayList<>(freeLabels);
    deleted.retainAll(record.points.keySet());
    List<Integer> added = unmatched();
    int pairs = Math.min(deleted.size(), added.size());
    if (pairs == 0) {
      return;
    }
    List<Integer> nearestFirst = new ArrayList<>(added);
    nearestFirst.sort(Comparator.comparingDouble(i -> distance(i, nearest(i, deleted))));
    for (int i : nearestFirst.subList(0, pairs)) {
      String label = nearest(i, deleted);
      deleted.remove(label);
      assign(i, label);
    }
  }

  /** Added points take the labels that the image lacked, in order, and then new ones. */
  private void fillGaps(String where) {
    List<Integer> added = unmatched();
    if (!added.isEmpty() && added.size() < freeLabels.size()) {
      throw new InputException(
          String.format(
              "%s: an added point could be any of %s. Add it again with its number as the"
                  + " counter in the Point Tool's options, or add all the missing points in order.",
              where, Names.listed(freeLabels)));
    }
    int number = record.allLabels.size();
    for (int i : added) {
      while (freeLabels.isEmpty()) {
        String label = Integer.toString(++number);
        if (!counterOfLabel.containsKey(label)) {
          freeLabels.add(label);
        }
      }
      assign(i, freeLabels.iterator().next());
    }
  }

  private Specimen specimen() {
    boolean corrected = isCorrected();
    Specimen checked = corrected ? record.specimen.withLandmarksAccepted() : record.specimen;
    Map<String, Observation<Point>> landmarks = new LinkedHashMap<>(checked.landmarks());
    record.points.keySet().forEach(label -> landmarks.put(label, Observation.absent()));
    labelOfPoint.forEach(
        (i, label) -> {
          Point before = record.points.get(label);
          Point at = points.get(i);
          if (before != null && at.distance(before) <= UNMOVED) {
            landmarks.put(label, checked.landmark(label));
          } else {
            landmarks.put(
                label,
                corrected ? Observation.placed(at) : checked.landmark(label).mapped(old -> at));
          }
        });
    return checked.withLandmarks(landmarks);
  }

  /** Cropping a stack shifts all points of its ROIs alike, which is no correction. */
  private boolean isCorrected() {
    List<Point> shifts = new ArrayList<>();
    labelOfPoint.forEach(
        (i, label) -> {
          Point before = record.points.get(label);
          if (before != null) {
            shifts.add(points.get(i).minus(before));
          }
        });
    if (shifts.size() != points.size() || shifts.size() != record.points.size()) {
      return true;
    }
    Point common = shifts.size() > 1 ? shifts.get(0) : new Point(0, 0);
    return shifts.stream().anyMatch(shift -> shift.distance(common) > UNMOVED);
  }

  private String nearest(int point, List<String> labels) {
    return Collections.min(labels, Comparator.comparingDouble(label -> distance(point, label)));
  }

  private double distance(int point, String label) {
    Point before = Objects.requireNonNull(record.points.get(label));
    return points.get(point).distance(before);
  }

  private boolean hasCounterOf(int point, String label) {
    return counterOfLabel.getOrDefault(label, -1) == counters[point];
  }

  private List<Integer> unmatched() {
    return IntStream.range(0, points.size())
        .filter(i -> !labelOfPoint.containsKey(i))
        .boxed()
        .collect(Collectors.toList());
  }

  private void assign(int point, String label) {
    labelOfPoint.put(point, label);
    freeLabels.remove(label);
  }
}
