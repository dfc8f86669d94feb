package landmarkminer.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.landmarks.Matches;
import landmarkminer.landmarks.PairMatches;
import landmarkminer.support.Workers;

/**
 * Views of a rigid 3D shape among random clutter, with matches of which only some are right.
 *
 * @param truth by image and label, the candidate that was planted
 */
public record PlantedProblem(Candidates candidates, Matches matches, int[][] truth) {
  /**
   * Every pair is matched one to one; a planted point finds its partner with chance {@code right}.
   */
  public static PlantedProblem of(int images, int labels, int points, double right, long seed) {
    Random random = new Random(seed);
    double[][] shape = new double[labels][];
    Arrays.setAll(shape, label -> random.doubles(3, -100, 100).toArray());
    int[][] order = new int[images][];
    List<List<Point>> views = new ArrayList<>();
    for (int image = 0; image < images; image++) {
      order[image] = shuffled(IntStream.range(0, points).toArray(), random);
      double turn = random.nextDouble(-0.5, 0.5);
      Point[] view = new Point[points];
      for (int i = 0; i < points; i++) {
        double[] at = i < labels ? shape[i] : random.doubles(3, -150, 150).toArray();
        view[order[image][i]] =
            new Point(
                300 + at[0] * Math.cos(turn) + at[2] * Math.sin(turn) + random.nextGaussian(),
                300 + at[1] + random.nextGaussian());
      }
      views.add(List.of(view));
    }
    List<PairMatches> pairs = new ArrayList<>();
    for (int a = 0; a < images; a++) {
      for (int b = a + 1; b < images; b++) {
        int[] wrong =
            IntStream.range(0, points)
                .filter(i -> i >= labels || random.nextDouble() > right)
                .toArray();
        int[] mixed = shuffled(wrong.clone(), random);
        PairMatches.Builder pair = PairMatches.between(a, b);
        for (int i = 0, next = 0; i < points; i++) {
          pair.add(
              order[a][i],
              order[b][next < wrong.length && wrong[next] == i ? mixed[next++] : i],
              1);
        }
        pairs.add(pair.build());
      }
    }
    return new PlantedProblem(
        new Candidates(LandmarkTable.numberedLabels(images), views),
        new Matches(pairs),
        Stream.of(order).map(all -> Arrays.copyOf(all, labels)).toArray(int[][]::new));
  }

  public Labelling solvedBy(JointSolver solver, Workers workers) {
    return solver.solve(candidates, matches, truth[0].length, workers);
  }

  /** The share of the planted correspondences between pairs of images that carry one label. */
  public double recall(Labelling labelling) {
    int labels = truth[0].length;
    double found = 0;
    for (int label = 0; label < labels; label++) {
      for (int planted = 0; planted < labels; planted++) {
        int agreeing = 0;
        for (int image = 0; image < truth.length; image++) {
          agreeing += labelling.candidate(image, label) == truth[image][planted] ? 1 : 0;
        }
        found += agreeing * (agreeing - 1.0);
      }
    }
    return found / (labels * truth.length * (truth.length - 1.0));
  }

  private static int[] shuffled(int[] values, Random random) {
    for (int i = values.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int kept = values[i];
      values[i] = values[j];
      values[j] = kept;
    }
    return values;
  }
}
