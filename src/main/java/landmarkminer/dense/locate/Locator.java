package landmarkminer.dense.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.Marks;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.dense.template.Template;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.features.Whitening;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;

/** Finds the object in an image, whichever way it lies, and lays a template on it. */
public final class Locator {
  /** As the least score: no image is searched a second time. */
  public static final double NO_DOUBT = 0;

  /** Of the quarter turns and mirrors, this many are straightened and scored again. */
  private static final int SHORTLIST = 3;

  /** A symmetric object scores the same mirrored, so a mirror's score counts for less. */
  private static final double MIRROR_HANDICAP = 0.95;

  /**
   * In object sizes: an object found further than this from where it was sought gets a new look.
   */
  private static final double LARGEST_MISS = 0.2;

  /** Below this multiple of the least score of a member, an image is searched anew. */
  private static final double DOUBTFUL = 1.32;

  /** A roundish object still scores fairly well under a wrong turn. */
  private static final double DOUBTFUL_IF_TURNED = 1.7;

  /** Marks tell a pose by themselves if they are this many and span this much of the object. */
  private static final int MARKS_FOR_POSE = 4;

  private static final double SPAN_FOR_POSE = 0.4;

  /** Marks that spread less than this across their length lie on a line. */
  private static final double LINE_WIDTH = 0.12;

  /** Marks are taken as mirrored if that leaves less than this share of their squared error. */
  private static final double MIRRORED_ERROR = 0.25;

  /** The factor by which another orientation must score better to be worth suggesting. */
  private static final double CLEARLY_BETTER = 1.2;

  /** With fewer patches, as at fast quality, a look cannot tell one orientation from another. */
  private static final int LEAST_TURNED_PATCHES = 200;

  private final ViewPlanner views;
  private final Whitening whitening;
  private final Orientation orientation;
  private final int coarsePatches;
  private final Map<Integer, FeatureGrid> coarse;

  /** {@code coarse} holds the whitened coarse looks that were already taken, by image. */
  public Locator(
      ViewPlanner views,
      Whitening whitening,
      Orientation orientation,
      int coarsePatches,
      Map<Integer, FeatureGrid> coarse) {
    this.views = views;
    this.whitening = whitening;
    this.orientation = orientation;
    this.coarsePatches = coarsePatches;
    this.coarse = coarse;
  }

  /** One that holds an image's coarse look, so that several templates need not each take it. */
  public Locator havingSeen(int image) {
    if (coarse.containsKey(image)) {
      return this;
    }
    FeatureGrid look = whitening.apply(views.whole(image, Affine.IDENTITY, coarsePatches));
    return new Locator(
        views, whitening, orientation, coarsePatches, Collections.singletonMap(image, look));
  }

  /** Lays the template on an image. One that scores near {@code leastScore} is searched twice. */
  public RegisteredImage locate(int image, Template template, Marks marks, double leastScore) {
    Affine pose = poseOfMarks(template.frame(), marks);
    if (pose == null) {
      pose =
          search(
              image,
              template,
              orientation == Orientation.UPRIGHT ? coarsePatches : turnedPatches());
    }
    RegisteredImage found = follow(image, template, pose, marks, Template.NEW_IMAGE);
    return isDoubtful(found, leastScore) ? reconsider(found, template, Template.NEW_IMAGE) : found;
  }

  /**
   * Whether an image fits the anchor clearly better under a turn or mirror that was not allowed.
   */
  public boolean fitsBetterTurned(int image, Template template, Workers workers) {
    // The other exemplars may lie as wrongly as this image does.
    Template anchor = new Template(template.frame(), template.exemplars().subList(0, 1));
    List<Affine> turns = Orientation.ANY.turns();
    List<Double> scores =
        workers.map(
            "Checking the orientation",
            turns.size(),
            i ->
                placeRoughly(
                        image,
                        anchor,
                        whitening.apply(views.whole(image, turns.get(i), turnedPatches())))
                    .score());
    return Collections.max(scores)
        > CLEARLY_BETTER * Collections.max(scores.subList(0, orientation.turns().size()));
  }

  /** Whether an unmarked image scores so near the least that its object may have been missed. */
  public boolean isDoubtful(RegisteredImage registered, double leastScore) {
    double factor = orientation == Orientation.UPRIGHT ? DOUBTFUL : DOUBTFUL_IF_TURNED;
    return !registered.described().isMarked && registered.score() < factor * leastScore;
  }

  /** Searches an image that fits badly once more, in more detail, and keeps the better result. */
  public RegisteredImage reconsider(RegisteredImage doubtful, Template template, int own) {
    int image = doubtful.image();
    RegisteredImage anew =
        follow(image, template, search(image, template, views.closePatches()), Marks.NONE, own);
    return merit(anew.placement()) > merit(doubtful.placement()) ? anew : doubtful;
  }

  private RegisteredImage follow(int image, Template template, Affine pose, Marks marks, int own) {
    RegisteredImage first = look(image, template, pose, marks, own);
    if (miss(template.frame(), pose, first.placement().pose()) < LARGEST_MISS) {
      return first;
    }
    RegisteredImage second = look(image, template, first.placement().pose(), marks, own);
    return second.score() > first.score() ? second : first;
  }

  /** A close look at an object whose pose is known. */
  public DescribedImage describe(
      int image, Frame frame, Affine pose, Marks marks, boolean isMarked) {
    // A person's points count wherever they lie.
    Box area = marks.isEmpty() ? views.area(image) : views.images().info(image).bounds();
    FeatureGrid raw = views.close(image, area, frame, pose, views.closePatches());
    return new DescribedImage(whitening.apply(raw), area, marks, isMarked);
  }

  private RegisteredImage look(int image, Template template, Affine pose, Marks marks, int own) {
    DescribedImage described = describe(image, template.frame(), pose, marks, !marks.isEmpty());
    return new RegisteredImage(image, described, template.place(described, own));
  }

  private Affine search(int image, Template template, int patches) {
    List<Placement> trials = new ArrayList<>();
    for (Affine turn : orientation.turns()) {
      FeatureGrid known = trials.isEmpty() && patches == coarsePatches ? coarse.get(image) : null;
      trials.add(
          placeRoughly(
              image,
              template,
              known != null ? known : whitening.apply(views.whole(image, turn, patches))));
    }
    if (trials.size() == 1) {
      return trials.get(0).pose();
    }
    trials.sort(Comparator.comparingDouble(trial -> -merit(trial)));
    List<Placement> straightened = new ArrayList<>();
    for (Placement trial : trials.subList(0, SHORTLIST)) {
      FeatureGrid raw =
          views.close(image, views.area(image), template.frame(), trial.pose(), turnedPatches());
      straightened.add(placeRoughly(image, template, whitening.apply(raw)));
    }
    return Collections.max(straightened, Comparator.comparingDouble(Locator::merit)).pose();
  }

  private int turnedPatches() {
    return Math.max(coarsePatches, LEAST_TURNED_PATCHES);
  }

  private Placement placeRoughly(int image, Template template, FeatureGrid grid) {
    return template.placeRoughly(new DescribedImage(grid, views.area(image), Marks.NONE, false));
  }

  static double merit(Placement placement) {
    return placement.score() * (placement.pose().isMirrored() ? MIRROR_HANDICAP : 1);
  }

  private static double miss(Frame frame, Affine sought, Affine found) {
    double largest = 0;
    for (Point point : frame.support()) {
      largest = Math.max(largest, sought.apply(point).distance(found.apply(point)));
    }
    return largest / found.scale();
  }

  private static @Nullable Affine poseOfMarks(Frame frame, Marks marks) {
    List<Point> from =
        marks.landmarks().stream().map(frame.landmarks()::get).collect(Collectors.toList());
    List<Point> to = marks.points();
    if (marks.size() < MARKS_FOR_POSE
        || Box.around(from).size() < SPAN_FOR_POSE
        || liesOnALine(from)) {
      return null;
    }
    Affine plain = new TransformFit(from, to).similarity();
    Affine mirrored =
        Affine.MIRROR.then(new TransformFit(Affine.MIRROR.applyAll(from), to).similarity());
    return error(mirrored, from, to) < MIRRORED_ERROR * error(plain, from, to) ? mirrored : plain;
  }

  /** Such points fit a mirrored object as well, so chance would decide. */
  private static boolean liesOnALine(List<Point> points) {
    Point centre = Point.centroid(points);
    double all = 0;
    double upright = 0;
    double diagonal = 0;
    for (Point point : points) {
      Point offset = point.minus(centre);
      all += offset.squaredLength();
      upright += offset.x * offset.x - offset.y * offset.y;
      diagonal += 2 * offset.x * offset.y;
    }
    double directed = Math.hypot(upright, diagonal);
    return all - directed < LINE_WIDTH * LINE_WIDTH * (all + directed);
  }

  private static double error(Affine map, List<Point> from, List<Point> to) {
    return IntStream.range(0, from.size())
        .mapToDouble(i -> map.apply(from.get(i)).squaredDistance(to.get(i)))
        .sum();
  }
}
