package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.locate.CoarseLooks;
import landmarkminer.dense.locate.CoarsePose;
import landmarkminer.dense.locate.Glances;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.support.Workers;

/**
 * Learns an {@link Overview}. The images whose pose is clearest teach first, so that a wrong turn
 * does not become an example. Where {@link Glances} suffice, a few images teach for all.
 */
final class OverviewLearning {
  /** Round by round, the share of the images that teach. */
  private static final double[] TEACHING = {0.4, 0.6, 0.8};

  /** Below this share of the upper quartile's score, an image may be a stranger. */
  private static final double LEAST_SCORE = 0.5;

  /** So many unmarked images are seen under all turns, to try glances on them. */
  private static final int PROBES = 6;

  private static final String TURNING = "Turning the images";

  private final Frame frame;
  private final MarkedImages marks;
  private final Locator locator;
  private final Workers workers;
  private final List<CoarseLooks> knownLooks;
  private final List<Exemplar> certain = new ArrayList<>();
  private final Map<Integer, CoarseLooks> looks = new ConcurrentHashMap<>();

  /** {@code known} are the images whose pose is certain, at least one. */
  OverviewLearning(
      Frame frame,
      List<RegisteredImage> known,
      MarkedImages marks,
      Locator locator,
      Workers workers) {
    this.frame = frame;
    this.marks = marks;
    this.locator = locator;
    this.workers = workers;
    knownLooks =
        workers.map(
            "Reading the marked images",
            known.size(),
            i -> locator.coarseLooks(known.get(i).image()).averagesOnly());
    for (int i = 0; i < known.size(); i++) {
      certain.add(knownLooks.get(i).exemplar(known.get(i).placement()));
    }
  }

  Overview learn(List<Integer> others) {
    if (locator.orientation() != Orientation.UPRIGHT && others.size() > 2 * PROBES) {
      List<Integer> probes = LearntTemplate.evenly(PROBES, others);
      workers.forEach(
          TURNING,
          probes.size(),
          i -> looks.put(probes.get(i), locator.coarseLooks(probes.get(i))));
      // So few images need no more than the last round.
      Lesson lesson = taughtBy(probes, TEACHING[TEACHING.length - 1]);
      List<CoarsePose> poses = each(probes, image -> roughPose(image, lesson));
      if (Glances.suffice(
          each(probes, image -> Glances.sure(looksAt(image), lesson.without(image))), poses)) {
        return new Overview(
            lesson.template,
            each(
                others,
                image ->
                    probes.contains(image)
                        ? finalPose(image, lesson)
                        : locator.glanceFirst(image, lesson.template, marks.in(image))),
            true,
            knownLooks);
      }
    }
    workers.forEach(TURNING, others.size(), i -> looksAt(others.get(i)));
    Lesson lesson = taughtBy(others, TEACHING);
    return new Overview(
        lesson.template, each(others, image -> finalPose(image, lesson)), false, knownLooks);
  }

  private Lesson taughtBy(List<Integer> images, double... shares) {
    Lesson lesson = new Lesson(new Template(frame, certain), Collections.emptyList());
    for (int round = 0; round < shares.length && !images.isEmpty(); round++) {
      Lesson current = lesson;
      List<CoarsePose> poses = each(images, image -> roughPose(image, current));
      List<Exemplar> exemplars = new ArrayList<>(certain);
      List<Integer> teachers = new ArrayList<>();
      for (int i : clearest(poses, shares[round])) {
        exemplars.add(poses.get(i).placement.exemplar());
        teachers.add(images.get(i));
      }
      lesson = new Lesson(new Template(frame, exemplars), teachers);
    }
    return lesson;
  }

  private CoarsePose roughPose(int image, Lesson lesson) {
    return looksAt(image).choose(lesson.without(image), marks.in(image));
  }

  private CoarsePose finalPose(int image, Lesson lesson) {
    return locator.choosePose(image, looksAt(image), lesson.without(image), marks.in(image));
  }

  /** Not computeIfAbsent, which would keep other images waiting while the network runs. */
  private CoarseLooks looksAt(int image) {
    CoarseLooks known = looks.get(image);
    if (known == null) {
      known = locator.coarseLooks(image).averagesOnly();
      looks.put(image, known);
    }
    return known;
  }

  private <T> List<T> each(List<Integer> images, IntFunction<T> step) {
    return workers.map("Finding the poses", images.size(), i -> step.apply(images.get(i)));
  }

  private static List<Integer> clearest(List<CoarsePose> poses, double share) {
    double[] scores = poses.stream().mapToDouble(pose -> pose.placement.score()).sorted().toArray();
    double least = LEAST_SCORE * scores[3 * scores.length / 4];
    return IntStream.range(0, poses.size())
        .filter(i -> poses.get(i).placement.score() >= least)
        .boxed()
        .sorted(
            Comparator.comparingDouble(i -> -poses.get(i).margin * poses.get(i).placement.score()))
        .limit((long) (share * poses.size()))
        .collect(Collectors.toList());
  }

  /** A template whose last exemplars come from some unmarked images. */
  private static final class Lesson {
    final Template template;
    private final List<Integer> teachers;

    Lesson(Template template, List<Integer> teachers) {
      this.template = template;
      this.teachers = teachers;
    }

    /** An image's own exemplar would only confirm itself. */
    Template without(int image) {
      int own = teachers.indexOf(image);
      return own < 0
          ? template
          : template.without(template.exemplars().size() - teachers.size() + own);
    }
  }
}
