package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.dense.locate.Locator;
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
    List<Integer> marked = others.stream().filter(marks::has).collect(Collectors.toList());
    others.removeAll(marked);

    List<RegisteredImage> images = new ArrayList<>();
    images.add(anchored(anchor, marks.in(anchor.image)));
    images.addAll(locate("Reading the marked images", marked, Template.of(anchor.frame, images)));
    // Only the anchor's support points are exact, so at first it outweighs the other marked images.
    List<RegisteredImage> teachers =
        new ArrayList<>(Collections.nCopies(marked.size(), images.get(0)));
    teachers.addAll(images);
    images.addAll(locate("Looking at the objects", others, Template.of(anchor.frame, teachers)));

    LearntTemplate learnt = LearntTemplate.ofFitting(anchor.frame, images);
    for (int round = 0; round < Math.min(ROUNDS, images.size() - 1); round++) {
      learnt = placedAgain(anchor, learnt, round == 0 ? learnt.leastScore() : Locator.NO_DOUBT);
    }
    return learnt;
  }

  /** Where the anchor's landmarks lie in another image, going by these two images alone. */
  public List<Point> carry(Anchor from, int image, Marks shared) {
    Marks own = Marks.of(from.pose.applyAll(from.frame.landmarks()));
    Template template = Template.of(from.frame, Collections.singletonList(anchored(from, own)));
    return locator.locate(image, template, shared, Locator.NO_DOUBT).placement().landmarks();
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
        i -> locator.locate(images.get(i), template, marks.in(images.get(i)), Locator.NO_DOUBT));
  }

  /** Images that score near {@code leastScore} are also sought anew. */
  private LearntTemplate placedAgain(Anchor anchor, LearntTemplate learnt, double leastScore) {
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
              return locator.isDoubtful(before, leastScore)
                  ? locator.reconsider(after, learnt.template(), own)
                  : after;
            });
    return LearntTemplate.ofFitting(anchor.frame, placed);
  }
}
