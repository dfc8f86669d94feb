package landmarkminer.dense.template;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.dense.warp.DescribedImage;
import landmarkminer.dense.warp.QuadraticCost;
import landmarkminer.dense.warp.Ransac;
import landmarkminer.dense.warp.SimilarityMaps;
import landmarkminer.dense.warp.SmoothFit;
import landmarkminer.dense.warp.Turns;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import org.jspecify.annotations.Nullable;

/**
 * Lays an exemplar on one image. A point's best patch alone is a weak match, so all points move
 * together, and each is matched again ever closer to where the others expect it.
 */
final class DenseWarp {
  /** In object sizes, how far a match may lie from its prediction, round by round. */
  private static final double[] SIGMAS = {0.15, 0.1, 0.07};

  /** In patches: no match is more exact than this. */
  private static final double LEAST_SIGMA = 0.7;

  /** The reweighted fit has settled by then. */
  private static final int AFFINE_ROUNDS = 3;

  /** A person's point outweighs the matches around it. */
  private static final double MARK_WEIGHT = 8;

  /** Keeps a fit defined on an image in which nothing matches. */
  private static final double LEAST_WEIGHT = 1e-6;

  /**
   * A landmark's own match counts as this many of the support's: it is where the result is wanted.
   */
  private static final double LANDMARK_WEIGHT = 3;

  /** Steps that follow the descriptors' slopes, to place points between the patches. */
  private static final int SETTLING_STEPS = 2;

  private final Frame frame;
  private final DescribedImage described;
  private final View view;
  private final float[][] patches;

  DenseWarp(Frame frame, DescribedImage described) {
    this.frame = frame;
    this.described = described;
    view = described.grid.view();
    patches = SimilarityMaps.patchesOf(described);
  }

  /** Unless {@code exact}, points are placed to about a patch only. */
  Placement place(Exemplar exemplar, boolean exact) {
    return place(
        exemplar,
        new SimilarityMaps(exemplar.descriptors(), patches, view),
        Turns.ANY_VISIBLE,
        exact);
  }

  /** A placement to about a patch within each of some ranges of angles. */
  List<Placement> placeRoughly(Exemplar exemplar, List<Turns> angles) {
    SimilarityMaps maps = new SimilarityMaps(exemplar.descriptors(), patches, view);
    return angles.stream()
        .map(turns -> place(exemplar, maps, turns, false))
        .collect(Collectors.toList());
  }

  private Placement place(Exemplar exemplar, SimilarityMaps maps, Turns turns, boolean exact) {
    List<Point> shape = exemplar.shape();
    List<Point> best = maps.bestPositions();
    Affine start = roughly(shape, new ArrayList<>(best), maps, turns);
    List<Point> points = start.applyAll(shape);
    for (double sigma : SIGMAS) {
      points = closer(shape, points, maps, Math.max(LEAST_SIGMA, sigma * start.scale()));
    }
    for (int step = 0; exact && step < SETTLING_STEPS; step++) {
      points = settled(exemplar, points);
    }
    List<Point> stored = view.toStored().applyAll(points);
    described.marks.forEach((landmark, point) -> stored.set(frame.indexOf(landmark), point));
    return new Placement(
        frame, described, stored, exemplar.descriptors(), view.toStored().applyAll(best));
  }

  /** An affine map onto the grid, from the mutual matches. */
  private Affine roughly(List<Point> shape, List<Point> targets, SimilarityMaps maps, Turns turns) {
    double[] weights = maps.mutualSimilarities();
    pin(targets, weights);
    Affine known = known(shape);
    Affine similarity =
        known != null
            ? known
            : Ransac.fit(
                shape, targets, weights, view.gridBounds(), turns, map -> maps.under(map, shape));
    double sigma = Math.max(LEAST_SIGMA, SIGMAS[1] * similarity.scale());
    Affine map = similarity;
    for (int round = 0; round < AFFINE_ROUNDS; round++) {
      List<Point> expected = map.applyAll(shape);
      map =
          new TransformFit(
                  shape,
                  steadied(targets, expected, weights),
                  discounted(weights, targets, expected, sigma))
              .affine(SmoothFit.STIFFNESS);
    }
    return map.determinant() > 0 ? map : similarity;
  }

  /** Many wrong matches may agree, as on a leaf's next lobe, but a person is not outvoted. */
  private @Nullable Affine known(List<Point> shape) {
    if (!frame.isSpannedBy(described.marks)) {
      return described.start == null ? null : described.start.then(view.toGrid());
    }
    return new TransformFit(
            described.marks.among(shape.subList(frame.indexOf(0), shape.size())),
            view.toGrid().applyAll(described.marks.points()))
        .similarity();
  }

  /** A point without a match stays where it is expected. */
  private static List<Point> steadied(List<Point> targets, List<Point> expected, double[] weights) {
    List<Point> steadied = new ArrayList<>(weights.length);
    for (int i = 0; i < weights.length; i++) {
      steadied.add((weights[i] > 0 ? targets : expected).get(i));
    }
    return steadied;
  }

  private static double[] discounted(
      double[] weights, List<Point> targets, List<Point> expected, double sigma) {
    double[] discounted = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      discounted[i] = LEAST_WEIGHT + weights[i] * closeness(targets.get(i), expected.get(i), sigma);
    }
    return discounted;
  }

  private List<Point> closer(
      List<Point> shape, List<Point> expected, SimilarityMaps maps, double sigma) {
    List<Point> targets = new ArrayList<>(expected);
    double[] weights = rematch(targets, maps, sigma);
    pin(targets, weights);
    return frame.smoothFit().bend(shape, targets, weights);
  }

  /** Moves each point to its best match nearby, and returns the matches' weights. */
  private double[] rematch(List<Point> points, SimilarityMaps maps, double sigma) {
    double[] weights = new double[points.size()];
    for (int i = 0; i < weights.length; i++) {
      Point point = points.get(i);
      weights[i] = LEAST_WEIGHT;
      if (isVisible(point)) {
        SimilarityMaps.Match match = maps.near(i, point, sigma);
        if (match.similarity > 0) {
          points.set(i, match.position);
          weights[i] +=
              importance(i)
                  * match.similarity
                  * match.similarity
                  * closeness(match.position, point, sigma);
        }
      }
    }
    return weights;
  }

  private List<QuadraticCost> costs(Exemplar exemplar, List<Point> points) {
    List<QuadraticCost> costs = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      costs.add(
          isVisible(point)
              ? QuadraticCost.ofDescriptor(
                  exemplar.descriptors()[i], described.grid, point, importance(i))
              : QuadraticCost.NONE);
    }
    return costs;
  }

  private List<Point> settled(Exemplar exemplar, List<Point> points) {
    List<QuadraticCost> costs = costs(exemplar, points);
    described.marks.forEach(
        (landmark, point) ->
            costs.set(
                frame.indexOf(landmark),
                QuadraticCost.towards(
                    view.toGrid().apply(point).minus(points.get(frame.indexOf(landmark))),
                    MARK_WEIGHT)));
    return frame.smoothFit().settle(exemplar.shape(), points, costs);
  }

  /** A part that is out of view has no match, and the nearest visible one would pull it in. */
  private boolean isVisible(Point onGrid) {
    return view.gridBounds().contains(onGrid)
        && described.area.contains(view.toStored().apply(onGrid));
  }

  private double importance(int point) {
    return point < frame.indexOf(0) ? 1 : LANDMARK_WEIGHT;
  }

  private void pin(List<Point> targets, double[] weights) {
    described.marks.forEach(
        (landmark, point) -> {
          targets.set(frame.indexOf(landmark), view.toGrid().apply(point));
          weights[frame.indexOf(landmark)] = MARK_WEIGHT;
        });
  }

  private static double closeness(Point a, Point b, double sigma) {
    double spread = 1 + a.squaredDistance(b) / (sigma * sigma);
    return 1 / (spread * spread);
  }
}
