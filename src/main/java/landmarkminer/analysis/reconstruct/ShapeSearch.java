package landmarkminer.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import landmarkminer.support.Workers;

/** Finds a rigid shape and its cameras from several starts, then lets the specimens differ. */
final class ShapeSearch {
  /** A pass makes as many starts as this number of landmarks allows, within two bounds. */
  private static final int BUDGET = 30_000;

  private static final int LEAST_STARTS = 2;
  private static final int MOST_STARTS = 12;

  /** Steps of descent between two resections, and at the end. */
  private static final int QUICK_STEPS = 60;

  private static final int FINAL_STEPS = 1000;

  /** In the cost's unit, the natural logarithm of a probability. */
  private static final double ROUGHLY = 0.3;

  private static final double EXACTLY = 1e-3;
  private static final int MOST_RESECTIONS = 6;
  private static final int REWEIGHINGS = 3;

  /** A landmark this many median errors off has half its weight. */
  private static final double OUTLIER = 2;

  /** The squared error, in radii, below which no landmark is an outlier. */
  private static final double LEAST_ERROR = 1e-8;

  private static final int MOST_MODES = 3;

  /** With fewer images for each mode, the modes would take up the changes of view. */
  private static final int IMAGES_PER_MODE = 5;

  /** The size of the random amounts from which the modes grow. */
  private static final double FIRST_AMOUNT = 0.02;

  private final Tracks tracks;
  private final InitialShapes initialShapes;
  private final Workers workers;

  ShapeSearch(Tracks tracks, InitialShapes initialShapes, Workers workers) {
    this.tracks = tracks;
    this.initialShapes = initialShapes;
    this.workers = workers;
  }

  /** The best rigid fit, with stray landmarks weighed down. */
  Bundle rigid() {
    int starts = Math.max(LEAST_STARTS, Math.min(MOST_STARTS, BUDGET / tracks.count()));
    long[] seeds = new Random(0).longs(2L * starts).toArray();
    Bundle best = from(tracks, 0, new Random(0));
    // The first fit shows which landmarks stray, even if they led it to a wrong shape.
    for (int pass = 0; pass < 2; pass++) {
      best = withoutOutliers(best);
      Tracks weighed = best.tracks;
      int first = pass * starts;
      List<Bundle> all =
          new ArrayList<>(
              workers.map(
                  "Trying shapes, pass " + (pass + 1) + " of 2",
                  starts,
                  start -> from(weighed, start, new Random(seeds[first + start]))));
      all.add(best);
      best = Collections.min(all, Comparator.comparingDouble(Bundle::cost));
    }
    return withoutOutliers(best).refined(FINAL_STEPS, EXACTLY, workers);
  }

  /** Adds the modes of variation that stand out from the noise, and fits the cameras again. */
  Bundle varied(Bundle rigid) {
    int images = tracks.images.size();
    int modes = Math.min(MOST_MODES, images / IMAGES_PER_MODE);
    if (modes == 0) {
      return rigid;
    }
    double[][] weights = rigid.tracks.weights;
    double noise = 0;
    Random random = new Random(0);
    double[][] poses = new double[images][];
    for (int i = 0; i < images; i++) {
      poses[i] = Arrays.copyOf(rigid.poses[i], Pose.MODES + modes);
      for (int k = Pose.MODES; k < poses[i].length; k++) {
        poses[i][k] = FIRST_AMOUNT * random.nextGaussian();
      }
      for (int j = 0; j < tracks.labels.size(); j++) {
        noise += weights[i][j] * weights[i][j] * rigid.squaredError(i, j);
      }
    }
    // The largest singular value that unrelated errors of this size would have.
    int columns = 2 * tracks.labels.size();
    double edge = Math.sqrt(noise / images / columns) * (Math.sqrt(images) + Math.sqrt(columns));
    return Bundle.fit(rigid.tracks, edge, poses).refined(FINAL_STEPS, EXACTLY, workers);
  }

  /** Every other start is Tomasi and Kanade's, which suits wide turns of a solid shape. */
  private Bundle from(Tracks weighed, int start, Random random) {
    double[][] shape = initialShapes.guess(random);
    if (start % 2 == 0) {
      shape =
          Factorisation.fit(weighed, shape, 3, random.nextInt(tracks.images.size())).metricShape();
    }
    return settled(Bundle.fit(weighed, 0, Resection.ofAll(weighed, shape)));
  }

  /** Descends, and lets single cameras jump, until that gains nothing. */
  private Bundle settled(Bundle start) {
    Bundle best = start.refined(QUICK_STEPS, ROUGHLY, workers);
    for (int round = 0; round < MOST_RESECTIONS; round++) {
      Bundle next = best.with(Resection.ofAll(best)).refined(QUICK_STEPS, ROUGHLY, workers);
      double gain = best.cost() - next.cost();
      best = gain > 0 ? next : best;
      if (!(gain > ROUGHLY)) {
        break;
      }
    }
    return best;
  }

  /** Fits again under Cauchy's weights, times the confidences. */
  private Bundle withoutOutliers(Bundle start) {
    Bundle fit = start;
    for (int round = 0; round < REWEIGHINGS; round++) {
      double half = OUTLIER * OUTLIER * tracks.median(fit::squaredError) + LEAST_ERROR;
      Bundle last = withMisfitsRedone(fit, half);
      Tracks weighed = tracks.reweighed((i, j) -> 1 / (1 + last.squaredError(i, j) / half));
      fit = settled(Bundle.fit(weighed, 0, last.poses));
    }
    return fit;
  }

  /**
   * Weights would only confirm a wrong camera, so one that misses most landmarks is sought anew.
   */
  private Bundle withMisfitsRedone(Bundle fit, double squaredLimit) {
    double[][] poses = fit.poses.clone();
    for (int i = 0; i < poses.length; i++) {
      int balance = 0;
      for (int j = 0; j < tracks.labels.size(); j++) {
        if (tracks.weights[i][j] > 0) {
          balance += fit.squaredError(i, j) > squaredLimit ? 1 : -1;
        }
      }
      poses[i] = balance > 0 ? Resection.byLeastMedian(fit, i) : poses[i];
    }
    return fit.with(poses);
  }
}
