package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.locate.CoarsePose;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.locate.ObjectModel;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.geometry.Point;
import landmarkminer.support.Workers;

/**
 * Learns a template from a sample of a collection. It starts from the anchor alone; then the images
 * that fit become exemplars, and all are placed again, so that they help each other.
 */
public final class TemplateLearner {
  /** More rounds gain nothing, and let the template drift from the marks. */
  private static final int ROUNDS = 2;

  /** So many images tell the error to about a tenth, and each costs a close look. */
  private static final int MOST_HELD_OUT = 48;

  private final Locator locator;
  private final MarkedImages marks;
  private final Workers workers;

  public TemplateLearner(Locator locator, MarkedImages marks, Workers workers) {
    this.locator = locator;
    this.marks = marks;
    this.workers = workers;
  }

  /** {@code sample} are the images to learn from, among them the anchor's. */
  public LearntTemplate learn(Anchor anchor, List<Integer> sample) {
    List<Integer> others = new ArrayList<>(sample);
    others.remove(Integer.valueOf(anchor.image));
    List<Integer> marked =
        others.stream()
            .filter(image -> anchor.frame.isSpannedBy(marks.in(image)))
            .collect(Collectors.toList());
    others.removeAll(marked);

    List<RegisteredImage> images = new ArrayList<>();
    images.add(anchored(anchor, marks.in(anchor.image)));
    images.addAll(locate("Reading the marked images", marked, Template.of(anchor.frame, images)));
    // Only the anchor's support points are exact, so at first it outweighs the other marked images.
    List<RegisteredImage> teachers =
        new ArrayList<>(Collections.nCopies(marked.size(), images.get(0)));
    teachers.addAll(images);
    Template first = Template.of(anchor.frame, teachers);
    if (locator.orientation() == Orientation.UPRIGHT && !marks.has(anchor.image)) {
      // With neither a marked pose to go by nor a turn to choose, an overview has nothing to add.
      images.addAll(locate("Looking at the objects", others, first));
      return settled(anchor, LearntTemplate.ofFitting(anchor.frame, null, images));
    }
    int known = images.size();
    Overview overview =
        new OverviewLearning(anchor.frame, images, marks, locator, workers).learn(others);
    images.addAll(
        workers.map(
            "Looking at the objects",
            others.size(),
            i ->
                locator.follow(
                    others.get(i), first, overview.poses.get(i), marks.in(others.get(i)))));
    LearntTemplate learnt =
        settled(anchor, LearntTemplate.ofFitting(anchor.frame, overview, images));
    return known < 2 ? learnt : learnt.withHeldOut(heldOut(learnt, overview, known));
  }

  private LearntTemplate settled(Anchor anchor, LearntTemplate start) {
    LearntTemplate learnt = start;
    for (int round = 0; round < Math.min(ROUNDS, start.images().size() - 1); round++) {
      learnt = placedAgain(anchor, learnt, round == 0);
    }
    return learnt;
  }

  /** The first {@code known} members get a new close look, since their marks posed the old one. */
  private List<HeldOut> heldOut(LearntTemplate learnt, Overview overview, int known) {
    List<Integer> chosen =
        LearntTemplate.evenly(
            MOST_HELD_OUT, IntStream.range(0, known).boxed().collect(Collectors.toList()));
    return workers.map(
        "Holding out the marked images",
        chosen.size(),
        i -> {
          int image = learnt.members().get(chosen.get(i)).image();
          Template rest = learnt.template().without(chosen.get(i));
          CoarsePose pose = overview.heldOut(chosen.get(i), image, locator);
          return new HeldOut(locator.follow(image, rest, pose, Marks.NONE), rest, marks.in(image));
        });
  }

  /** Where the anchor's landmarks lie in another image, going by these two images alone. */
  public List<Point> carry(Anchor from, int image, Marks shared) {
    Marks own = Marks.of(from.pose.applyAll(from.frame.landmarks()));
    Template template = Template.of(from.frame, Collections.singletonList(anchored(from, own)));
    return locator.locate(image, ObjectModel.of(template), shared).placement().landmarks();
  }

  /** The anchor's image with the frame where it was laid out. */
  private RegisteredImage anchored(Anchor anchor, Marks own) {
    DescribedImage described =
        locator.describe(anchor.image, anchor.frame, anchor.pose, own, anchor.isChosen);
    List<Point> points = anchor.pose.applyAll(anchor.frame.points());
    return new RegisteredImage(
        anchor.image,
        described,
        new Placement(anchor.frame, described, points, described.grid.atAll(points), points));
  }

  private List<RegisteredImage> locate(String stage, List<Integer> images, Template template) {
    return workers.map(
        stage,
        images.size(),
        i -> locator.locate(images.get(i), ObjectModel.of(template), marks.in(images.get(i))));
  }

  /** If {@code searching}, doubtful images are also sought anew. */
  private LearntTemplate placedAgain(Anchor anchor, LearntTemplate learnt, boolean searching) {
    ObjectModel model = learnt.model();
    boolean anchorIsWhole =
        anchor.isChosen && marks.in(anchor.image).size() == anchor.frame.landmarks().size();
    List<RegisteredImage> placed =
        workers.map(
            "Learning the template",
            learnt.images().size(),
            i -> {
              RegisteredImage before = learnt.images().get(i);
              if (i == 0 && anchorIsWhole) {
                return before;
              }
              int own = learnt.members().indexOf(before);
              RegisteredImage after = before.under(learnt.template(), own);
              return searching && locator.isDoubtful(before, model)
                  ? locator.reconsider(after, model, own)
                  : after;
            });
    return learnt.withImages(placed);
  }
}
