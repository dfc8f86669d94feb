package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import landmarkminer.dense.learn.Anchor;
import landmarkminer.dense.learn.Learning;
import landmarkminer.dense.locate.Locator;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;

/** Carries the landmarks that a person placed in some images to all the others. */
final class Transfer {
  private final Run run;
  private final List<String> labels;

  /** By image and by the label's index. */
  private final Map<Integer, Map<Integer, Point>> marks = new TreeMap<>();

  Transfer(Run run, LandmarkTable given) {
    this.run = run;
    LandmarkTable marked = given.keeping(Landmark::isMarked);
    labels =
        marked.labels().stream()
            .filter(
                label ->
                    marked.images().stream().anyMatch(image -> marked.get(image, label) != null))
            .collect(Collectors.toList());
    if (labels.isEmpty()) {
      throw new InputException(
          "No image has marked points. Mark the landmarks on at least one; predicted points do not count.");
    }
    Limits.require(labels.size(), Limits.LANDMARKS, "labels", "The marked points");
    List<String> names = run.images.names();
    for (String name : marked.images()) {
      if (!marked.of(name).isEmpty()) {
        if (!names.contains(name)) {
          throw new InputException(
              "Points are marked on " + name + ", which is not among the images.");
        }
        Map<Integer, Point> points = new TreeMap<>();
        marked
            .of(name)
            .forEach((label, landmark) -> points.put(labels.indexOf(label), landmark.position()));
        marks.put(names.indexOf(name), points);
      }
    }
    for (String label : given.labels()) {
      if (!labels.contains(label)) {
        run.workers
            .progress()
            .warn("Landmark " + label + " is marked in no image, so it is left out.");
      }
    }
  }

  Result run() {
    List<Integer> teachers = teachers();
    int first = teachers.get(0);
    List<Point> outline = new ArrayList<>(marksOf(first).values());
    Box area = run.viewer.area(first);
    double share = Anchor.sizeOf(outline, bounds(first)) / Math.sqrt(area.width() * area.height());
    Sample sample = new Sample(run, teachers, marks.keySet(), run.viewer.coarsePatches(share));
    Locator locator = sample.locator(run);
    List<Point> landmarks = allLandmarksIn(first, teachers, locator);
    Anchor anchor = Anchor.ofLandmarks(run.viewer, first, landmarks);
    Learning learning = new Learning(anchor, sample.images(), marks, locator, run.workers);
    return Placing.afterLearning(run, sample, learning, labels, marks);
  }

  /**
   * The marked images to learn from: the one with most labels, those that add labels, then others.
   */
  private List<Integer> teachers() {
    List<Integer> usable = new ArrayList<>();
    for (int image : marks.keySet()) {
      if (run.skips.attempt(image, () -> run.viewer.area(image)) != null) {
        requireNearImage(image);
        usable.add(image);
      }
    }
    usable.sort(Comparator.comparingInt(image -> -marksOf(image).size()));
    Set<Integer> covered = new HashSet<>();
    List<Integer> teachers = new ArrayList<>();
    for (int image : usable) {
      if (!covered.containsAll(marksOf(image).keySet()) && isReadable(image)) {
        covered.addAll(marksOf(image).keySet());
        teachers.add(image);
      }
    }
    if (covered.size() < labels.size()) {
      throw new InputException(
          "Some landmarks are marked only on images that cannot be used."
              + run.skips.firstReason());
    }
    // A folder may be sorted by species, and corrections lie anywhere in it.
    Collections.shuffle(usable, new Random(run.options.seed()));
    for (int image : usable) {
      if (teachers.size() < Sample.SIZE && !teachers.contains(image) && isReadable(image)) {
        teachers.add(image);
      }
    }
    return teachers;
  }

  private boolean isReadable(int image) {
    return run.skips.attempt(image, () -> run.viewer.isBlank(image)) != null;
  }

  /**
   * A landmark may lie a little out of frame, but points that are far out belong to another image.
   */
  private void requireNearImage(int image) {
    Box bounds = bounds(image);
    Collection<Point> points = marksOf(image).values();
    if (points.stream().noneMatch(bounds::contains)
        || !points.stream().allMatch(bounds.grownBy(bounds.size())::contains)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The points marked on %s lie outside its %.0f × %.0f pixels. Are they in pixels, and meant for this image?",
              run.images.name(image),
              bounds.width(),
              bounds.height()));
    }
  }

  /** Labels that the anchor lacks are carried to it from an image that has them. */
  private List<Point> allLandmarksIn(int anchor, List<Integer> teachers, Locator locator) {
    Map<Integer, Point> landmarks = new TreeMap<>(marksOf(anchor));
    for (int image : teachers) {
      List<Integer> theirs = new ArrayList<>(marksOf(image).keySet());
      if (landmarks.keySet().containsAll(theirs)) {
        continue;
      }
      Map<Integer, Point> shared = new TreeMap<>();
      marksOf(anchor).forEach((label, point) -> shared.put(theirs.indexOf(label), point));
      shared.remove(-1);
      List<Point> points = new ArrayList<>(marksOf(image).values());
      List<Point> carried =
          Learning.carry(Anchor.ofLandmarks(run.viewer, image, points), anchor, shared, locator);
      for (int i = 0; i < theirs.size(); i++) {
        landmarks.putIfAbsent(theirs.get(i), carried.get(i));
      }
    }
    return new ArrayList<>(landmarks.values());
  }

  private Map<Integer, Point> marksOf(int image) {
    return marks.getOrDefault(image, Collections.emptyMap());
  }

  private Box bounds(int image) {
    return run.images.info(image).bounds();
  }
}
