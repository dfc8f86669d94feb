package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.dense.learn.Anchor;
import landmarkminer.dense.learn.LearntTemplate;
import landmarkminer.dense.learn.TemplateLearner;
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

  private final MarkedImages marks;

  private Transfer(Run run, List<String> labels, MarkedImages marks) {
    this.run = run;
    this.labels = labels;
    this.marks = marks;
  }

  /** Checks the marked points of a table, and numbers their images and labels. */
  static Transfer of(Run run, LandmarkTable given) {
    LandmarkTable marked = given.keeping(Landmark::isMarked);
    List<String> labels =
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
    Map<Integer, Marks> marks = new TreeMap<>();
    for (String name : marked.images()) {
      if (!marked.of(name).isEmpty()) {
        if (!names.contains(name)) {
          throw new InputException(
              "Points are marked on " + name + ", which is not among the images.");
        }
        Marks points = Marks.NONE;
        for (Map.Entry<String, Landmark> mark : marked.of(name).entrySet()) {
          points = points.with(labels.indexOf(mark.getKey()), mark.getValue().position());
        }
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
    return new Transfer(run, labels, new MarkedImages(marks));
  }

  Result run() {
    List<Integer> teachers = teachers();
    Sample sample = sample(teachers);
    return Placing.afterLearning(run, sample, learn(sample, teachers), labels, marks);
  }

  /** The images whose marks would add most to the given ones. */
  List<Suggestion> suggest(int count) {
    List<Integer> teachers = teachers();
    Sample sample = sample(teachers);
    return Suggesting.choose(run, sample, learn(sample, teachers), marks, count);
  }

  private Sample sample(List<Integer> teachers) {
    int first = teachers.get(0);
    List<Point> outline = marks.in(first).points();
    Box area = run.views.area(first);
    double share = Anchor.sizeOf(outline, bounds(first)) / Math.sqrt(area.width() * area.height());
    return Sample.take(run, teachers, marks, run.views.coarsePatches(share));
  }

  private LearntTemplate learn(Sample sample, List<Integer> teachers) {
    TemplateLearner learner = new TemplateLearner(sample.locator(run), marks, run.workers);
    int first = teachers.get(0);
    return learner.learn(
        Anchor.ofLandmarks(run.views, first, allLandmarksIn(first, teachers, learner)),
        sample.images());
  }

  /**
   * The marked images to learn from: the one with most labels, those that add labels, then others.
   */
  private List<Integer> teachers() {
    List<Integer> usable = new ArrayList<>();
    for (int image : marks.images()) {
      if (run.skips.attempt(image, () -> run.views.area(image)) != null) {
        requireNearImage(image);
        usable.add(image);
      }
    }
    usable.sort(Comparator.comparingInt(image -> -marks.in(image).size()));
    Set<Integer> covered = new HashSet<>();
    List<Integer> teachers = new ArrayList<>();
    for (int image : usable) {
      if (!covered.containsAll(marks.in(image).landmarks()) && isReadable(image)) {
        covered.addAll(marks.in(image).landmarks());
        teachers.add(image);
      }
    }
    if (covered.size() < labels.size()) {
      throw new InputException(
          "Some landmarks are marked only on images that cannot be used."
              + run.skips.firstReason());
    }
    usable.removeAll(teachers);
    if (teachers.size() + usable.size() > Teachers.MOST) {
      run.workers
          .progress()
          .warn(
              "Of the marked images, the "
                  + Teachers.MOST
                  + " whose shapes differ most teach. All keep their marks.");
    }
    return Teachers.choose(teachers, usable, marks, Teachers.MOST, this::isReadable);
  }

  private boolean isReadable(int image) {
    return run.skips.attempt(image, () -> run.views.isBlank(image)) != null;
  }

  /**
   * A landmark may lie a little out of frame, but points that are far out belong to another image.
   */
  private void requireNearImage(int image) {
    Box bounds = bounds(image);
    List<Point> points = marks.in(image).points();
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
  private List<Point> allLandmarksIn(int anchor, List<Integer> teachers, TemplateLearner learner) {
    Marks landmarks = marks.in(anchor);
    for (int image : teachers) {
      List<Integer> theirs = marks.in(image).landmarks();
      if (landmarks.landmarks().containsAll(theirs)) {
        continue;
      }
      Marks shared = Marks.NONE;
      for (int i = 0; i < theirs.size(); i++) {
        Point point = marks.in(anchor).get(theirs.get(i));
        shared = point == null ? shared : shared.with(i, point);
      }
      List<Point> carried =
          learner.carry(
              Anchor.ofLandmarks(run.views, image, marks.in(image).points()), anchor, shared);
      for (int i = 0; i < theirs.size(); i++) {
        landmarks =
            landmarks.has(theirs.get(i))
                ? landmarks
                : landmarks.with(theirs.get(i), carried.get(i));
      }
    }
    return landmarks.points();
  }

  private Box bounds(int image) {
    return run.images.info(image).bounds();
  }
}
