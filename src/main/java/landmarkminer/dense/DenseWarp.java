package landmarkminer.dense;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.features.View;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.support.Tune;

/**
 * Lays an exemplar on one image. A point's best patch alone is a weak match, so all points move
 * together, and each is matched again ever closer to where the others expect it.
 */
final class DenseWarp {
  /** In object sizes, how far a match may lie from its prediction, round by round. */
  private static final double[] SIGMAS = {
    Tune.d("s1", 0.15), Tune.d("s2", 0.1), Tune.d("s3", 0.07)
  };

  /** In patches: no match is more exact than this. */
  private static final double LEAST_SIGMA = Tune.d("lsigma", 0.7);

  private static final int AFFINE_ROUNDS = 3;

  /** A person's point outweighs the matches around it. */
  private static final double MARK_WEIGHT = Tune.d("markw", 30);

  /** Keeps a fit defined on an image in which nothing matches. */
  private static final double LEAST_WEIGHT = 1e-6;

  private final Frame frame;
  private final Sight sight;
  private final View view;
  private final float[][] patches;

  DenseWarp(Frame frame, Sight sight) {
    this.frame = frame;
    this.sight = sight;
    view = sight.grid.view();
    patches = SimilarityMaps.patchesOf(sight);
  }

  Placement place(Exemplar exemplar) {
    SimilarityMaps maps = new SimilarityMaps(exemplar.descriptors(), patches, view);
    List<Point> shape = exemplar.shape();
    List<Point> best = new ArrayList<>();
    double[] weights = new double[shape.size()];
    for (int i = 0; i < weights.length; i++) {
      SimilarityMaps.Match match = maps.best(i);
      best.add(match.position);
      weights[i] = maps.isMutual(i) ? match.similarity : 0;
    }
    Affine start = roughly(shape, new ArrayList<>(best), weights);
    List<Point> points = start.applyAll(shape);
    for (double sigma : SIGMAS) {
      points = closer(shape, points, maps, Math.max(LEAST_SIGMA, sigma * start.scale()));
    }
    List<Point> stored = view.toStored().applyAll(points);
    sight.marks.forEach((landmark, point) -> stored.set(frame.indexOf(landmark), point));
    return new Placement(
        frame, sight, stored, exemplar.descriptors(), view.toStored().applyAll(best));
  }

  /** An affine map onto the grid, from the mutual matches. */
  private Affine roughly(List<Point> shape, List<Point> targets, double[] weights) {
    pin(targets, weights);
    Affine similarity = Consensus.fit(shape, targets, weights, view.gridBounds());
    double sigma = Math.max(LEAST_SIGMA, SIGMAS[1] * similarity.scale());
    Affine map = similarity;
    for (int round = 0; round < AFFINE_ROUNDS; round++) {
      List<Point> expected = map.applyAll(shape);
      List<Point> steadied = new ArrayList<>();
      double[] robust = new double[weights.length];
      for (int i = 0; i < weights.length; i++) {
        robust[i] = LEAST_WEIGHT + weights[i] * closeness(targets.get(i), expected.get(i), sigma);
        steadied.add(weights[i] > 0 ? targets.get(i) : expected.get(i));
      }
      map = new TransformFit(shape, steadied, robust).affine(SmoothFit.STIFFNESS);
    }
    return map.determinant() > 0 ? map : similarity;
  }

  private List<Point> closer(
      List<Point> shape, List<Point> expected, SimilarityMaps maps, double sigma) {
    List<Point> targets = new ArrayList<>(expected);
    double[] weights = new double[shape.size()];
    for (int i = 0; i < weights.length; i++) {
      Point point = expected.get(i);
      weights[i] = LEAST_WEIGHT;
      // A part that is out of sight has no match, and the nearest visible one would pull it in.
      if (view.gridBounds().contains(point) && sight.area.contains(view.toStored().apply(point))) {
        SimilarityMaps.Match match = maps.near(i, point, sigma);
        if (match.similarity > 0) {
          targets.set(i, match.position);
          weights[i] +=
              match.similarity * match.similarity * closeness(match.position, point, sigma);
        }
      }
    }
    pin(targets, weights);
    return frame.smoothFit().bend(shape, targets, weights);
  }

  private void pin(List<Point> targets, double[] weights) {
    sight.marks.forEach(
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
