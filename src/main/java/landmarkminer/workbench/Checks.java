package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Scheme;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;

/** How far a person has checked a study, and what they should look at next. */
public final class Checks {
  private Checks() {}

  /** A specimen's state in a list, from the one that needs attention most. */
  public enum Stage {
    /** Its image is missing or damaged, or the object may be misplaced. */
    FLAGGED,
    UNCHECKED,
    /** It has no landmark yet. */
    EMPTY,
    CHECKED,
    LEFT_OUT
  }

  /** Whether a person has had their say on every landmark. */
  public static boolean isChecked(Specimen specimen, Scheme scheme) {
    return !scheme.labels().isEmpty()
        && specimen.landmarks().size() == scheme.labels().size()
        && !specimen.hasLandmark(status -> status == Status.PREDICTED);
  }

  /** Whether {@code study} has all that a person put into {@code other}. */
  public static boolean hasAllWork(Study study, Study other) {
    return other.specimens().stream()
        .allMatch(each -> work(study.first(each.image())).containsAll(work(each)));
  }

  private static List<Object> work(Specimen specimen) {
    List<Object> work = new ArrayList<>(marks(specimen).entrySet());
    work.addAll(specimen.curves().entrySet());
    Stream.of(specimen.id(), specimen.group(), specimen.comment())
        .filter(text -> !text.isEmpty())
        .forEach(work::add);
    work.add(specimen.isLeftOut());
    Optional.ofNullable(specimen.scale()).ifPresent(work::add);
    return work;
  }

  /** From 0 to 1; 0 for all but a prediction. */
  public static double doubt(Observation<Point> point) {
    return point.status() == Status.PREDICTED ? 1 - point.confidence() : 0;
  }

  /** That of its most doubtful landmark. */
  public static double doubt(Specimen specimen) {
    double most = 0;
    for (Observation<Point> point : specimen.landmarks().values()) {
      most = Math.max(most, doubt(point));
    }
    return most;
  }

  /** The labels of a specimen's predictions, the most doubtful first. */
  static List<String> byDoubt(Specimen specimen, Scheme scheme) {
    List<String> labels = new ArrayList<>(scheme.labels());
    labels.removeIf(label -> specimen.landmark(label).status() != Status.PREDICTED);
    labels.sort(Comparator.comparingDouble(label -> -doubt(specimen.landmark(label))));
    return labels;
  }

  /** What a person has said of a specimen's landmarks, by label. */
  static Map<String, Observation<Point>> marks(Specimen specimen) {
    Map<String, Observation<Point>> marks = new HashMap<>(specimen.landmarks());
    marks.values().removeIf(point -> !point.status().isMarked());
    return marks;
  }

  /** Those of its landmarks that have a place, by label. */
  public static Map<String, Point> places(Map<String, Observation<Point>> landmarks) {
    Map<String, Point> places = new LinkedHashMap<>();
    landmarks.forEach((label, point) -> places.compute(label, (key, none) -> point.place()));
    return places;
  }

  /** The specimens that show how a person placed a landmark; those with most marks come first. */
  public static List<Specimen> examples(Study study, String label) {
    List<Specimen> examples = new ArrayList<>(study.specimens());
    examples.removeIf(
        each ->
            each.isLeftOut()
                || each.landmark(label).place() == null
                || !each.landmark(label).status().isMarked());
    Map<String, Long> placed = new HashMap<>();
    for (Specimen each : examples) {
      placed.put(
          each.image(),
          each.landmarks().values().stream()
              .filter(point -> point.status() == Status.PLACED)
              .count());
    }
    examples.sort(
        Comparator.comparing((Specimen each) -> each.landmark(label).status() != Status.PLACED)
            .thenComparingLong(each -> -placed.getOrDefault(each.image(), 0L)));
    return examples;
  }
}
