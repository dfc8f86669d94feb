package landmarkminer.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.solver.Hungarian;

/**
 * One set of points laid on another, so that points that look alike come to lie together. Either
 * set may hold spurious points. Every two of the most similar pairs propose a pose; the best poses
 * are refined to affine maps by matching and fitting in turn.
 */
public final class Registration {
  /** The most similar pairs, from which poses are proposed. */
  private static final int SEEDS = 14;

  /** A pose is first judged by this many of each point's most similar partners. */
  private static final int OPTIONS = 4;

  private static final int SHORTLIST = 3;
  private static final int REFINEMENTS = 3;

  /** In radii of the first set: a pair this far apart counts half. */
  private static final double REACH = 0.2;

  /** What a pair that lies together is worth even if it looks unlike. */
  private static final float LEAST_MERIT = 0.15f;

  /** The two sets' radii may mislead about the scale by up to this factor. */
  private static final double SCALE_RANGE = 3;

  /** Keeps the affine map near a similarity, which a few wrong pairs cannot bend. */
  private static final double STIFFNESS = 0.1;

  private final Affine map;
  private final int[] partners;
  private final double[] merits;
  private final double score;

  private Registration(Affine map, float[][] gains) {
    this.map = map;
    partners = Hungarian.maximise(gains);
    merits = new double[gains.length];
    Arrays.setAll(merits, a -> partners[a] == Hungarian.NONE ? 0 : gains[a][partners[a]]);
    score = Arrays.stream(merits).sum();
  }

  /** Neither set is empty; {@code similarity} has a row for each of {@code from}. */
  public static Registration of(List<Point> from, List<Point> to, float[][] similarity) {
    return new Search(from, to, similarity).best();
  }

  /** From the first set onto the second. */
  public Affine map() {
    return map;
  }

  /** The index in the second set of a point of the first, or {@link Hungarian#NONE}. */
  public int partner(int point) {
    return partners[point];
  }

  /** From 0 to 1: how alike and how close a point and its partner are. */
  public double merit(int point) {
    return merits[point];
  }

  /** The sum of the merits. */
  public double score() {
    return score;
  }

  private static final class Search {
    private final List<Point> from;
    private final List<Point> to;
    private final float[][] similarity;
    private final int[][] options;
    private final double radius;

    Search(List<Point> from, List<Point> to, float[][] similarity) {
      this.from = from;
      this.to = to;
      this.similarity = similarity;
      options = new int[from.size()][];
      Arrays.setAll(options, a -> Ranking.largest(similarity[a], OPTIONS));
      radius = Point.radius(from);
    }

    Registration best() {
      List<Affine> poses = poses();
      float[] scores = new float[poses.size()];
      for (int i = 0; i < scores.length; i++) {
        scores[i] = roughScore(poses.get(i));
      }
      return Arrays.stream(Ranking.largest(scores, SHORTLIST))
          .mapToObj(i -> refined(poses.get(i)))
          .max(Comparator.comparingDouble(Registration::score))
          .orElseThrow(AssertionError::new);
    }

    private List<Affine> poses() {
      double ratio = Point.radius(to) / radius;
      double scale = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
      List<Affine> poses = new ArrayList<>();
      poses.add(
          Affine.translation(Point.centroid(from).times(-1))
              .then(Affine.scaling(scale))
              .then(Affine.translation(Point.centroid(to))));
      float[] best = new float[from.size()];
      for (int a = 0; a < best.length; a++) {
        best[a] = similarity[a][options[a][0]];
      }
      int[] seeds = Ranking.largest(best, SEEDS);
      for (int i = 0; i < seeds.length; i++) {
        for (int j = 0; j < i; j++) {
          List<Point> ends =
              Arrays.asList(to.get(options[seeds[i]][0]), to.get(options[seeds[j]][0]));
          Affine pose =
              new TransformFit(Arrays.asList(from.get(seeds[i]), from.get(seeds[j])), ends)
                  .similarity();
          if (!ends.get(0).equals(ends.get(1))
              && Math.abs(Math.log(pose.scale() / scale)) < Math.log(SCALE_RANGE)) {
            poses.add(pose);
          }
        }
      }
      return poses;
    }

    private float roughScore(Affine pose) {
      double perSquare = perSquare(pose);
      float[] ofTarget = new float[to.size()];
      for (int a = 0; a < options.length; a++) {
        Point moved = pose.apply(from.get(a));
        int partner = 0;
        float best = 0;
        for (int b : options[a]) {
          float gain = gain(a, b, moved, perSquare);
          if (gain > best) {
            best = gain;
            partner = b;
          }
        }
        ofTarget[partner] = Math.max(ofTarget[partner], best);
      }
      float sum = 0;
      for (float gain : ofTarget) {
        sum += gain;
      }
      return sum;
    }

    private Registration refined(Affine pose) {
      Registration current = under(pose);
      for (int round = 0; round < REFINEMENTS; round++) {
        List<Point> targets = new ArrayList<>();
        double[] weights = new double[from.size()];
        for (int a = 0; a < weights.length; a++) {
          targets.add(to.get(Math.max(0, current.partners[a])));
          weights[a] = current.merits[a] * current.merits[a];
        }
        Registration next = under(new TransformFit(from, targets, weights).affine(STIFFNESS));
        if (!(next.score > current.score) || next.map.isMirrored()) {
          break;
        }
        current = next;
      }
      return current;
    }

    private Registration under(Affine map) {
      double perSquare = perSquare(map);
      float[][] gains = new float[from.size()][to.size()];
      for (int a = 0; a < gains.length; a++) {
        Point moved = map.apply(from.get(a));
        for (int b = 0; b < gains[a].length; b++) {
          gains[a][b] = gain(a, b, moved, perSquare);
        }
      }
      return new Registration(map, gains);
    }

    private double perSquare(Affine map) {
      double reach = REACH * radius * map.scale();
      return reach > 0 ? 1 / (reach * reach) : 0;
    }

    private float gain(int a, int b, Point moved, double perSquare) {
      float likeness = similarity[a][b] > 0 ? similarity[a][b] : 0;
      return (LEAST_MERIT + (1 - LEAST_MERIT) * likeness)
          / (float) (1 + perSquare * moved.squaredDistance(to.get(b)));
    }
  }
}
