package landmarkminer.dense.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

/** Finds the object in an image, whichever way it lies, and lays a template on it. */
public final class Locator {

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

  /** The factor by which another orientation must score better to be believed. */
  static final double CLEARLY_BETTER = 1.2;

  /** With fewer patches, as at fast quality, a look cannot tell one orientation from another. */
  private static final int LEAST_TURNED_PATCHES = 200;

  /** A pose that leads the next by this share of its score is beyond doubt. */
  public static final double CLEAR_MARGIN = 0.1;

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

  public Orientation orientation() {
    return orientation;
  }

  /** Lays the model's template on an image. One that fits badly is searched twice. */
  public RegisteredImage locate(int image, ObjectModel model, Marks marks) {
    Template template = model.template;
    List<Affine> poses = MarkedPose.candidates(template.frame(), marks, orientation);
    if (!poses.isEmpty()) {
      return Collections.max(
          poses.stream()
              .map(pose -> follow(image, template, pose, marks, Template.NEW_IMAGE))
              .collect(Collectors.toList()),
          Comparator.comparingDouble(each -> merit(each.placement())));
    }
    RegisteredImage found =
        model.overview != null
            ? follow(
                image,
                template,
                model.trustsGlances
                    ? glanceFirst(image, model.overview, marks)
                    : choosePose(image, coarseLooks(image), model.overview, marks),
                marks)
            : follow(
                image,
                template,
                search(image, template, firstPatches()),
                marks,
                Template.NEW_IMAGE);
    return isDoubtful(found, model) ? reconsider(found, model, Template.NEW_IMAGE) : found;
  }

  /** The pose from one look for each hand if that is sure, and else from all turns. */
  public CoarsePose glanceFirst(int image, Template overview, Marks marks) {
    List<Affine> turns = orientation.turns();
    List<FeatureGrid> first = new ArrayList<>();
    for (int turn = 0; turn < turns.size(); turn += CoarseLooks.QUARTERS) {
      first.add(whole(image, turns.get(turn), firstPatches()));
    }
    CoarsePose pose =
        CoarseLooks.glance(first, views.area(image), at -> views.mayCentreOn(image, at))
            .choose(overview, marks);
    return pose.isSure() ? pose : choosePose(image, coarseLooks(image, first), overview, marks);
  }

  public CoarseLooks coarseLooks(int image) {
    return coarseLooks(image, Collections.emptyList());
  }

  /** {@code first} holds each hand's first look, if they were taken. */
  private CoarseLooks coarseLooks(int image, List<FeatureGrid> first) {
    List<FeatureGrid> looks = new ArrayList<>();
    for (Affine turn : orientation.turns()) {
      boolean isTaken = !first.isEmpty() && looks.size() % CoarseLooks.QUARTERS == 0;
      looks.add(
          isTaken
              ? first.get(looks.size() / CoarseLooks.QUARTERS)
              : whole(image, turn, firstPatches()));
    }
    return CoarseLooks.pool(looks, views.area(image), at -> views.mayCentreOn(image, at));
  }

  /** Where the object lies. If two angles fit about as well, the image is also seen diagonally. */
  public CoarsePose choosePose(int image, CoarseLooks looks, Template overview, Marks marks) {
    CoarsePose pose = looks.choose(overview, marks);
    if (pose.margin >= CLEAR_MARGIN) {
      return pose;
    }
    List<FeatureGrid> diagonal = new ArrayList<>();
    for (Affine turn : orientation.turns()) {
      // The box around a diagonal image has twice its area.
      diagonal.add(whole(image, turn.then(Affine.rotation(Math.PI / 4)), 2 * firstPatches()));
    }
    return looks.joinedBy(diagonal).choose(overview, marks);
  }

  /** Lays the template on an image whose pose the coarse looks gave. */
  public RegisteredImage follow(int image, Template template, CoarsePose pose, Marks marks) {
    Affine start = pose.placement.pose();
    if (orientation == Orientation.UPRIGHT) {
      // The overview is misled by clutter, and the template by a wider view than it knows.
      Affine second = template.placeRoughly(pose.look).pose();
      return follow(image, template, between(start, second), marks, Template.NEW_IMAGE);
    }
    RegisteredImage found = lookFrom(image, template, start, marks);
    if (pose.otherHand != null) {
      RegisteredImage other = lookFrom(image, template, pose.otherHand.pose(), marks);
      found = merit(other.placement()) > merit(found.placement()) ? other : found;
    }
    return found.withMargin(pose.margin);
  }

  /**
   * A close look confirms a wrong turn as gladly as the right one, so it may not choose another.
   */
  private RegisteredImage lookFrom(int image, Template template, Affine start, Marks marks) {
    DescribedImage described = describe(image, template.frame(), start, marks).startingAt(start);
    return new RegisteredImage(image, described, template.place(described, Template.NEW_IMAGE));
  }

  /** Where a single look under a turn puts the template. */
  Placement trial(int image, Template template, Affine turn) {
    return placeRoughly(image, template, whole(image, turn, turnedPatches()));
  }

  /** How well the template fits in a close look at a pose. */
  double scoreAt(int image, Template template, Affine pose) {
    return look(image, template, pose, Marks.NONE, Template.NEW_IMAGE).score();
  }

  boolean seesCutouts() {
    return views.images() instanceof Cutouts;
  }

  /** Whether an unmarked image scores so near the least that its object may have been missed. */
  public boolean isDoubtful(RegisteredImage registered, ObjectModel model) {
    double factor = orientation == Orientation.UPRIGHT ? DOUBTFUL : DOUBTFUL_IF_TURNED;
    // A cut-out's specimen was not missed, and a new search would prefer a more typical neighbour.
    return !seesCutouts()
        && !registered.isVouchedFor()
        && registered.score() < factor * model.leastScore;
  }

  /** Searches an image that fits badly once more, in more detail, and keeps the better result. */
  public RegisteredImage reconsider(RegisteredImage doubtful, ObjectModel model, int own) {
    Template template = model.template;
    int image = doubtful.image();
    RegisteredImage anew =
        follow(image, template, search(image, template, views.closePatches()), Marks.NONE, own);
    // This search goes by single looks, which are worse at turns than the overview.
    double lead = model.overview != null && orientation != Orientation.UPRIGHT ? CLEARLY_BETTER : 1;
    return merit(anew.placement()) > lead * merit(doubtful.placement()) ? anew : doubtful;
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

  private DescribedImage describe(int image, Frame frame, Affine pose, Marks marks) {
    // An image with a mark or two would pass its own errors on as if a person had checked them.
    return describe(image, frame, pose, marks, frame.isMostlyIn(marks));
  }

  private RegisteredImage look(int image, Template template, Affine pose, Marks marks, int own) {
    DescribedImage described = describe(image, template.frame(), pose, marks);
    return new RegisteredImage(image, described, template.place(described, own));
  }

  private Affine search(int image, Template template, int patches) {
    List<Placement> trials = new ArrayList<>();
    for (Affine turn : orientation.turns()) {
      trials.add(placeRoughly(image, template, whole(image, turn, patches)));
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

  private FeatureGrid whole(int image, Affine turn, int patches) {
    boolean isAsStored = !turn.isMirrored() && turn.angle() == 0;
    FeatureGrid known = isAsStored && patches == coarsePatches ? coarse.get(image) : null;
    return known != null ? known : whitening.apply(views.whole(image, turn, patches));
  }

  private int firstPatches() {
    return orientation == Orientation.UPRIGHT ? coarsePatches : turnedPatches();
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

  private static Affine between(Affine a, Affine b) {
    return new Affine(
        (a.xx + b.xx) / 2,
        (a.xy + b.xy) / 2,
        (a.tx + b.tx) / 2,
        (a.yx + b.yx) / 2,
        (a.yy + b.yy) / 2,
        (a.ty + b.ty) / 2);
  }

  private static double miss(Frame frame, Affine sought, Affine found) {
    double largest = 0;
    for (Point point : frame.support()) {
      largest = Math.max(largest, sought.apply(point).distance(found.apply(point)));
    }
    return largest / found.scale();
  }
}
