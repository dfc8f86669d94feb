package landmarkminer.dense.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.Marks;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.Placement;
import landmarkminer.dense.template.Template;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.dense.warp.Turns;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/**
 * A whole image under each allowed turn, with every place's descriptors averaged over the turns.
 * The network calls whichever lobe of a leaf points up its tip, so a single look confirms any turn;
 * the average tells what a part is however it lies.
 */
public final class CoarseLooks {
  static final int QUARTERS = 4;

  /**
   * Averaged looks tell the hand badly: with this share of the best merit, the other stays open.
   */
  private static final double CLOSE_HAND = 0.8;

  /** In radians: placements whose angles differ by more than this are rivals. */
  private static final double RIVAL_ANGLE = 0.45;

  /**
   * In object sizes: a placement that misses a person's marks by this much loses half its merit.
   */
  private static final double MARK_MISS = 0.15;

  /** The share of its merit that a placement keeps on a neighbour of the specimen that is meant. */
  private static final double STRAY = 0.3;

  /** The angles at which a turned object is sought; their ranges overlap. */
  private static final int ANGLES = 8;

  private final boolean mayBeTurned;

  /** One for each hand, since a mirror does change what a part looks like. */
  private final List<FeatureGrid> pooled;

  /** The looks that were averaged, hand by hand. */
  private final List<FeatureGrid> single;

  private final Box area;

  /** Where the object's middle is expected. */
  private final Predicate<Point> isExpected;

  private CoarseLooks(
      boolean mayBeTurned,
      List<FeatureGrid> pooled,
      List<FeatureGrid> single,
      Box area,
      Predicate<Point> isExpected) {
    this.single = single;
    this.isExpected = isExpected;
    this.mayBeTurned = mayBeTurned;
    this.pooled = pooled;
    this.area = area;
  }

  /** {@code looks} are whitened, and in the order of {@link Orientation#turns}. */
  static CoarseLooks pool(List<FeatureGrid> looks, Box area, Predicate<Point> isExpected) {
    List<FeatureGrid> pooled = new ArrayList<>();
    for (int first = 0; first < looks.size(); first += QUARTERS) {
      pooled.add(mean(looks.subList(first, Math.min(looks.size(), first + QUARTERS))));
    }
    return new CoarseLooks(looks.size() > 1, pooled, looks, area, isExpected);
  }

  /** One whitened look for each hand at an object that may be turned. */
  static CoarseLooks glance(List<FeatureGrid> looks, Box area, Predicate<Point> isExpected) {
    return new CoarseLooks(true, looks, looks, area, isExpected);
  }

  /** What a glance would have seen, had the image lain at each of the quarter turns. */
  List<CoarseLooks> glances() {
    List<CoarseLooks> glances = new ArrayList<>();
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      List<FeatureGrid> looks = new ArrayList<>();
      for (int look = quarter; look < single.size(); look += QUARTERS) {
        looks.add(single.get(look));
      }
      glances.add(glance(looks, area, isExpected));
    }
    return glances;
  }

  /** In a fifth of the memory, for an image whose {@link #glances} are not needed. */
  public CoarseLooks averagesOnly() {
    return new CoarseLooks(mayBeTurned, pooled, Collections.emptyList(), area, isExpected);
  }

  /** The average of these looks and of as many at other angles. */
  CoarseLooks joinedBy(List<FeatureGrid> looks) {
    List<FeatureGrid> others = pool(looks, area, isExpected).pooled;
    List<FeatureGrid> joined = new ArrayList<>();
    for (int hand = 0; hand < pooled.size(); hand++) {
      joined.add(mean(Arrays.asList(pooled.get(hand), others.get(hand))));
    }
    return new CoarseLooks(mayBeTurned, joined, single, area, isExpected);
  }

  private static FeatureGrid mean(List<FeatureGrid> grids) {
    View view = grids.get(0).view();
    float[][] patches = new float[view.columns() * view.rows()][grids.get(0).patches()[0].length];
    for (int patch = 0; patch < patches.length; patch++) {
      for (FeatureGrid grid : grids) {
        Vectors.addScaled(patches[patch], grid.at(view.centre(patch)), 1);
      }
      Vectors.normalise(patches[patch]);
    }
    return new FeatureGrid(view, patches);
  }

  /** What the points of a placement from a close look are like here. */
  public Exemplar exemplar(Placement known) {
    FeatureGrid grid = pooled.get(known.pose().isMirrored() ? pooled.size() - 1 : 0);
    return new Exemplar(grid.atAll(known.points()), known.exemplar().shape(), true);
  }

  /** The best placement of a template whose exemplars come from such looks. */
  public CoarsePose choose(Template overview, Marks marks) {
    List<Turns> angles = angles();
    List<DescribedImage> hands = new ArrayList<>();
    List<Placement> trials = new ArrayList<>();
    for (FeatureGrid hand : pooled) {
      DescribedImage look = new DescribedImage(hand, area, marks, false);
      hands.add(look);
      trials.addAll(overview.placeRoughly(look, angles));
    }
    ToDoubleFunction<Placement> merit =
        trial ->
            Locator.merit(trial)
                * agreement(overview.frame(), trial.pose(), marks)
                * (isExpected.test(Point.centroid(trial.points())) ? 1 : STRAY);
    Placement best = Collections.max(trials, Comparator.comparingDouble(merit));
    if (!isExpected.test(Point.centroid(best.points()))) {
      return withoutNeighbours().choose(overview, marks);
    }
    double rival =
        trials.stream()
            .filter(trial -> areRivals(trial.pose(), best.pose()))
            .mapToDouble(merit)
            .max()
            .orElse(0);
    Placement otherHand =
        trials.stream()
            .filter(trial -> trial.pose().isMirrored() != best.pose().isMirrored())
            .max(Comparator.comparingDouble(merit))
            .filter(trial -> merit.applyAsDouble(trial) > CLOSE_HAND * merit.applyAsDouble(best))
            .orElse(null);
    DescribedImage look = hands.get(trials.indexOf(best) / angles.size());
    // Averaged over turns, a few like exemplars are a worse guide than the mean of all.
    return new CoarsePose(
        mayBeTurned ? best : overview.placeAfter(best, look),
        1 - rival / Math.max(1e-9, merit.applyAsDouble(best)),
        look,
        otherHand);
  }

  /** For when a more typical neighbour has drawn all matches to itself. */
  private CoarseLooks withoutNeighbours() {
    List<FeatureGrid> masked = new ArrayList<>();
    for (FeatureGrid hand : pooled) {
      float[][] patches = hand.patches().clone();
      for (int patch = 0; patch < patches.length; patch++) {
        if (!isExpected.test(hand.view().centre(patch))) {
          patches[patch] = new float[patches[patch].length];
        }
      }
      masked.add(new FeatureGrid(hand.view(), patches));
    }
    return new CoarseLooks(mayBeTurned, masked, single, area, at -> true);
  }

  private List<Turns> angles() {
    return mayBeTurned
        ? IntStream.range(0, ANGLES)
            .mapToObj(i -> Turns.near(2 * Math.PI * i / ANGLES))
            .collect(Collectors.toList())
        : Collections.singletonList(Turns.ANY_VISIBLE);
  }

  /** A symmetric object fits as well mirrored, and is none the worse for that. */
  static boolean areRivals(Affine a, Affine b) {
    return a.isMirrored() == b.isMirrored() && Math.abs(a.then(b.inverse()).angle()) > RIVAL_ANGLE;
  }

  private static double agreement(Frame frame, Affine pose, Marks marks) {
    List<Point> expected = pose.applyAll(marks.among(frame.landmarks()));
    List<Point> marked = marks.points();
    double miss =
        IntStream.range(0, marked.size())
                .mapToDouble(i -> expected.get(i).distance(marked.get(i)))
                .average()
                .orElse(0)
            / (MARK_MISS * pose.scale());
    return 1 / (1 + miss * miss);
  }
}
