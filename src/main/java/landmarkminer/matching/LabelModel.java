package landmarkminer.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.landmarks.Candidates;
import landmarkminer.solver.Hungarian;
import landmarkminer.support.Vectors;

/**
 * What a labelled collection shows of each label: how it looks, how often it is present, and where
 * it lies among the others. Each image is then labelled anew from what the other images show.
 */
public final class LabelModel {
  /** More shapes than this hardly improve a prediction. */
  private static final int EXEMPLARS = 64;

  /** The shapes that fit an image best predict its points together. */
  private static final int NEAREST = 12;

  /** The log-likelihood that a point gains from looking exactly like its label. */
  private static final double LOOKS = 20;

  /** The exponent of Student's law in the plane, and its squared width in median squared errors. */
  private static final double TAIL = 3;

  private static final double WIDTH = 3;

  /** In squared radii: no click is more exact than this, and no guess worse than the other. */
  private static final double LEAST_ERROR = 1e-4;

  private static final double UNKNOWN_ERROR = 0.02;

  /** Keeps an exemplar's affine map near a similarity. */
  private static final double STIFFNESS = 0.1;

  /** A point this much less likely than a typical one of its label is taken to be spurious. */
  private static final double IMPLAUSIBLE = 25;

  /** Looks and places are not independent, so odds are softened by this power. */
  private static final double CAUTION = 0.4;

  /** Other images whose shapes give an image a new start; one alone may be wrong itself. */
  private static final int FRESH_STARTS = 2;

  private static final int REFINEMENTS = 3;

  private final Candidates candidates;
  private final List<float[][]> descriptors;
  private final int[][] chosen;
  private final int labels;
  private final float[][] descriptorSums;
  private final int[] presence;
  private final int[] exemplars;

  /** By label: the squared width of its scatter, in squared radii, and its usual similarity. */
  private final double[] width;

  private final double[] usualSimilarity;

  /**
   * @param descriptors by image and candidate, of unit length
   * @param chosen by image and label, a candidate or {@link Hungarian#NONE}
   */
  public LabelModel(Candidates candidates, List<float[][]> descriptors, int[][] chosen) {
    this.candidates = candidates;
    this.descriptors = descriptors;
    this.chosen = chosen;
    labels = chosen[0].length;
    descriptorSums = new float[labels][descriptors.get(0)[0].length];
    presence = new int[labels];
    for (int image = 0; image < chosen.length; image++) {
      for (int label : present(chosen[image])) {
        Vectors.addScaled(descriptorSums[label], descriptors.get(image)[chosen[image][label]], 1);
        presence[label]++;
      }
    }
    int count = Math.min(EXEMPLARS, chosen.length);
    exemplars =
        IntStream.range(0, count).map(i -> (int) ((long) i * chosen.length / count)).toArray();
    width = new double[labels];
    usualSimilarity = new double[labels];
    Arrays.fill(width, WIDTH * UNKNOWN_ERROR);
    measureLabels();
  }

  /** The likeliest labelling of one image. {@code mayDrop} lets it leave implausible points out. */
  public Choice relabel(int image, boolean mayDrop) {
    float[][] similarity = similarity(image);
    Choice best = refined(image, chosen[image], similarity, mayDrop);
    for (int[] start : freshStarts(image, similarity)) {
      if (!Arrays.equals(start, best.candidates)) {
        Choice trial = refined(image, start, similarity, mayDrop);
        best = trial.likelihood > best.likelihood ? trial : best;
      }
    }
    return best;
  }

  private void measureLabels() {
    double[][] errors = new double[labels][exemplars.length];
    double[][] similarities = new double[labels][exemplars.length];
    for (int i = 0; i < exemplars.length; i++) {
      int image = exemplars[i];
      Prediction prediction = predict(image, chosen[image]);
      float[][] similarity = similarity(image);
      for (int label = 0; label < labels; label++) {
        int candidate = chosen[image][label];
        boolean absent = candidate == Hungarian.NONE;
        errors[label][i] =
            absent ? Double.NaN : prediction.error(label, candidates.in(image).get(candidate));
        similarities[label][i] = absent ? Double.NaN : similarity[label][candidate];
      }
    }
    double overall =
        median(Arrays.stream(errors).flatMapToDouble(Arrays::stream).toArray(), UNKNOWN_ERROR);
    for (int label = 0; label < labels; label++) {
      width[label] = WIDTH * Math.max(LEAST_ERROR, (overall + median(errors[label], overall)) / 2);
      usualSimilarity[label] = median(similarities[label], 0);
    }
  }

  /** By label and candidate, the cosine with the label's mean in the other images. */
  private float[][] similarity(int image) {
    float[][] means = new float[labels][];
    for (int label = 0; label < labels; label++) {
      means[label] = descriptorSums[label].clone();
      if (chosen[image][label] != Hungarian.NONE) {
        Vectors.addScaled(means[label], descriptors.get(image)[chosen[image][label]], -1);
      }
      Vectors.normalise(means[label]);
    }
    return Vectors.multiply(means, Vectors.transpose(descriptors.get(image)));
  }

  /** Labellings that owe nothing to the present one: other images' shapes, registered. */
  private List<int[]> freshStarts(int image, float[][] similarity) {
    List<int[]> starts = new ArrayList<>();
    for (int i = 1; i <= FRESH_STARTS; i++) {
      int other = (image + i) % chosen.length;
      int[] known = present(chosen[other]);
      if (other != image && known.length > 0) {
        Registration registration =
            Registration.of(
                points(other, chosen[other], known),
                candidates.in(image),
                Arrays.stream(known).mapToObj(label -> similarity[label]).toArray(float[][]::new));
        int[] start = Hungarian.unassigned(labels);
        for (int k = 0; k < known.length; k++) {
          start[known[k]] = registration.partner(k);
        }
        starts.add(start);
      }
    }
    return starts;
  }

  private Choice refined(int image, int[] start, float[][] similarity, boolean mayDrop) {
    Choice choice = new Choice(gains(image, start, similarity), mayDrop);
    int[] before = start;
    for (int round = 1; round < REFINEMENTS && !Arrays.equals(before, choice.candidates); round++) {
      before = choice.candidates;
      choice = new Choice(gains(image, before, similarity), mayDrop);
    }
    return choice;
  }

  /** By label and candidate, the log-likelihood over that of a point that is just implausible. */
  private float[][] gains(int image, int[] current, float[][] similarity) {
    Prediction prediction = predict(image, current);
    List<Point> points = candidates.in(image);
    float[][] gains = new float[labels][points.size()];
    for (int label = 0; label < labels; label++) {
      int elsewhere = presence[label] - (chosen[image][label] == Hungarian.NONE ? 0 : 1);
      double prior = IMPLAUSIBLE + Math.log((elsewhere + 0.5) / chosen.length);
      for (int i = 0; i < points.size(); i++) {
        double error = prediction.error(label, points.get(i));
        // A label that no other image has may lie anywhere, and look like anything.
        gains[label][i] =
            (float)
                (Double.isNaN(error)
                    ? prior / 2
                    : prior
                        + LOOKS * (similarity[label][i] - usualSimilarity[label])
                        - TAIL * Math.log1p(error / width[label]));
      }
    }
    return gains;
  }

  private Prediction predict(int image, int[] current) {
    List<Fit> fits = new ArrayList<>();
    for (int other : exemplars) {
      int[] shared =
          Arrays.stream(present(current))
              .filter(label -> chosen[other][label] != Hungarian.NONE)
              .toArray();
      if (other != image && shared.length > 0) {
        fits.add(new Fit(other, shared, points(image, current, shared), present(current).length));
      }
    }
    fits.sort(Comparator.comparingDouble(fit -> fit.misfit));
    return new Prediction(fits);
  }

  private List<Point> points(int image, int[] labelling, int[] wanted) {
    List<Point> points = new ArrayList<>();
    for (int label : wanted) {
      points.add(candidates.in(image).get(labelling[label]));
    }
    return points;
  }

  private static int[] present(int[] labelling) {
    return IntStream.range(0, labelling.length)
        .filter(label -> labelling[label] != Hungarian.NONE)
        .toArray();
  }

  private static double median(double[] values, double ifNone) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? ifNone : sorted[sorted.length / 2];
  }

  /** Another image's shape, laid on this one's labelled points. */
  private final class Fit {
    final int exemplar;
    final Affine map;
    final double squaredRadius;
    final double misfit;

    Fit(int exemplar, int[] shared, List<Point> to, int labelled) {
      this.exemplar = exemplar;
      List<Point> from = points(exemplar, chosen[exemplar], shared);
      squaredRadius = Math.max(1, Math.pow(Point.radius(to), 2));
      Affine fitted = new TransformFit(from, to).similarity();
      double[] weights = new double[shared.length];
      double sum = 0;
      for (int round = 0; round < REFINEMENTS; round++) {
        sum = 0;
        for (int i = 0; i < shared.length; i++) {
          double error = fitted.apply(from.get(i)).squaredDistance(to.get(i)) / squaredRadius;
          double spread = 1 + error / width[shared[i]];
          weights[i] = 1 / (spread * width[shared[i]]);
          sum += 1 - 1 / spread;
        }
        fitted = new TransformFit(from, to, weights).affine(STIFFNESS);
      }
      map = fitted;
      misfit = sum + labelled - shared.length;
    }
  }

  /** Where the best fitting shapes put each label. */
  private final class Prediction {
    private final Point[] positions = new Point[labels];
    private final double squaredRadius;

    Prediction(List<Fit> bestFirst) {
      squaredRadius = bestFirst.isEmpty() ? 1 : bestFirst.get(0).squaredRadius;
      for (int label = 0; label < labels; label++) {
        List<Point> votes = new ArrayList<>();
        for (int i = 0; i < bestFirst.size() && votes.size() < NEAREST; i++) {
          Fit fit = bestFirst.get(i);
          int candidate = chosen[fit.exemplar][label];
          if (candidate != Hungarian.NONE) {
            votes.add(fit.map.apply(candidates.in(fit.exemplar).get(candidate)));
          }
        }
        positions[label] =
            new Point(
                median(votes.stream().mapToDouble(vote -> vote.x).toArray(), Double.NaN),
                median(votes.stream().mapToDouble(vote -> vote.y).toArray(), Double.NaN));
      }
    }

    /** In squared radii; NaN for a label that no shape has. */
    double error(int label, Point point) {
      return positions[label].squaredDistance(point) / squaredRadius;
    }
  }

  /** One image's labels. */
  public static final class Choice {
    private final int[] candidates;
    private final double[] confidence;
    private final double likelihood;

    private Choice(float[][] gains, boolean mayDrop) {
      for (int label = 0; mayDrop && label < gains.length; label++) {
        for (int i = 0; i < gains[label].length; i++) {
          gains[label][i] = Math.max(0, gains[label][i]);
        }
      }
      candidates = Hungarian.maximise(gains);
      int[] owner = Hungarian.unassigned(gains[0].length);
      double sum = 0;
      for (int label : present(candidates)) {
        sum += gains[label][candidates[label]];
        if (mayDrop && gains[label][candidates[label]] == 0) {
          candidates[label] = Hungarian.NONE;
        } else {
          owner[candidates[label]] = label;
        }
      }
      likelihood = sum;
      confidence = new double[gains.length];
      for (int label : present(candidates)) {
        confidence[label] = 1 / oddsAgainst(gains, owner, label);
      }
    }

    /** By label, a candidate or {@link Hungarian#NONE}. */
    public int[] candidates() {
      return candidates.clone();
    }

    /** From 0 to 1. */
    public double confidence(int label) {
      return confidence[label];
    }

    /** 1 plus the odds that the label is absent, or belongs to another point in exchange. */
    private double oddsAgainst(float[][] gains, int[] owner, int label) {
      int own = candidates[label];
      double odds = Math.exp(CAUTION * (IMPLAUSIBLE / 2 - gains[label][own]));
      for (int i = 0; i < owner.length; i++) {
        double exchange =
            owner[i] == Hungarian.NONE ? 0 : gains[owner[i]][own] - gains[owner[i]][i];
        odds += Math.exp(CAUTION * (gains[label][i] - gains[label][own] + exchange));
      }
      return odds;
    }
  }
}
