package landmarkminer.dense.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.locate.ObjectModel;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.geometry.Point;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;

/** A template, and where it lies on the images from which it was learnt. */
public final class LearntTemplate {
  /** The rank, from the worst, of the typical score. It holds even if most images are strangers. */
  private static final double TYPICAL_RANK = 0.75;

  /** Below this share of the typical score an image does not belong to the collection. */
  private static final double STRANGER = 0.5;

  /** Unrelated images score about this much. */
  private static final double CHANCE_SCORE = 0.15;

  private final Template template;
  private final @Nullable Overview overview;
  private final List<RegisteredImage> images;
  private final List<RegisteredImage> members;
  private final List<HeldOut> heldOut;

  private LearntTemplate(
      Template template,
      @Nullable Overview overview,
      List<RegisteredImage> images,
      List<RegisteredImage> members,
      List<HeldOut> heldOut) {
    this.heldOut = heldOut;
    this.overview = overview;
    this.template = template;
    this.images = images;
    this.members = members;
  }

  /** The template whose exemplars are those of {@code images} that fit; the anchor's is first. */
  static LearntTemplate ofFitting(
      Frame frame, @Nullable Overview overview, List<RegisteredImage> images) {
    double least = leastScore(images);
    List<RegisteredImage> members =
        images.stream()
            .filter(
                each ->
                    each.image() == images.get(0).image()
                        || each.isVouchedFor()
                        || each.score() >= least)
            .collect(Collectors.toList());
    return new LearntTemplate(
        Template.of(frame, members), overview, images, members, Collections.emptyList());
  }

  public Template template() {
    return template;
  }

  /** The sample's images, the anchor's first. */
  public List<RegisteredImage> images() {
    return images;
  }

  /** Those of them that belong to the collection, in the order of the template's exemplars. */
  public List<RegisteredImage> members() {
    return members;
  }

  /** At most {@code count} members, evenly spaced, since a folder may be sorted by species. */
  public List<RegisteredImage> members(int count) {
    return evenly(count, members);
  }

  /** At most {@code count} evenly spaced items. */
  public static <V> List<V> evenly(int count, List<V> items) {
    int taken = Math.min(count, items.size());
    return IntStream.range(0, taken)
        .mapToObj(i -> items.get(i * items.size() / taken))
        .collect(Collectors.toList());
  }

  /** In stored pixels, the mean over the members. */
  public double objectSize() {
    return members.stream()
        .mapToDouble(member -> member.placement().pose().scale())
        .average()
        .orElse(0);
  }

  /** Some marked images, each registered as if nobody had marked it; none if only one is marked. */
  public List<HeldOut> heldOut() {
    return heldOut;
  }

  /** The same overview, with the images placed anew. */
  LearntTemplate withImages(List<RegisteredImage> placed) {
    return ofFitting(template.frame(), overview, placed);
  }

  LearntTemplate withHeldOut(List<HeldOut> registered) {
    return new LearntTemplate(template, overview, images, members, registered);
  }

  public ObjectModel model() {
    return new ObjectModel(
        template,
        overview == null ? null : overview.template,
        overview != null && overview.trustsGlances,
        leastScore(images));
  }

  /** Without the anchor, which fits its own frame by definition. */
  private static double leastScore(List<RegisteredImage> images) {
    double[] scores =
        images.stream().skip(1).mapToDouble(RegisteredImage::score).sorted().toArray();
    double typical = scores.length == 0 ? 0 : scores[(int) (TYPICAL_RANK * scores.length)];
    return Math.max(CHANCE_SCORE, STRANGER * typical);
  }

  /** The same with landmarks, at the given places among the same support points. */
  public LearntTemplate withLandmarks(List<Point> landmarks, Workers workers) {
    String stage = "Learning the landmarks";
    Template extended =
        new Template(
            new Frame(template.frame().support(), landmarks),
            workers.map(stage, members.size(), i -> extended(members.get(i), landmarks)));
    List<RegisteredImage> placed =
        workers.map(
            stage,
            images.size(),
            i -> images.get(i).under(extended, members.indexOf(images.get(i))));
    return new LearntTemplate(
        extended,
        overview,
        placed,
        members.stream()
            .map(member -> placed.get(images.indexOf(member)))
            .collect(Collectors.toList()),
        Collections.emptyList());
  }

  private Exemplar extended(RegisteredImage member, List<Point> landmarks) {
    List<Point> points = new ArrayList<>(member.placement().points());
    points.addAll(template.frame().warpOnto(points).applyAll(landmarks));
    return new Exemplar(
        member.described().grid.atAll(points),
        member.placement().pose().inverse().applyAll(points),
        false);
  }
}
