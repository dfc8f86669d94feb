package landmarkminer.refine.detector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import landmarkminer.refine.Example;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/**
 * Trains {@link Detectors} by the cross-entropy between each one's softmax over an image's patches
 * and a Gaussian around the mark. So it learns what tells a landmark from its surroundings.
 */
public final class DetectorLearning {
  /** In patches, the deviation of the Gaussian. */
  private static final double TARGET_WIDTH = 0.6;

  /** A detector starts as the mean descriptor at the marks, of this length. */
  private static final float START_LENGTH = 6;

  /** The pull back to that start, without which a few images are learnt by heart. */
  private static final float DECAY = 0.015f;

  /** Of Nesterov's descent. Descriptors have unit length, so one step suits all collections. */
  private static final float STEP = 5;

  private static final float MOMENTUM = 0.5f;
  private static final int STEPS = 10;

  /** A patch whose share is off by less than this adds nothing to a gradient. */
  private static final float NEGLIGIBLE = 1e-3f;

  private final List<Example> examples;
  private final List<Tokens> tokens;

  /** There is at least one example. */
  public DetectorLearning(List<Example> examples) {
    this.examples = examples;
    tokens =
        examples.stream()
            .map(example -> new Tokens(example.registered.described().grid))
            .collect(Collectors.toList());
  }

  /** Detectors for so many landmarks, from the examples whose index {@code isUsed}. */
  public Detectors learn(int landmarks, IntPredicate isUsed, Workers workers) {
    float[][] weights = new float[landmarks][];
    workers.forEach(landmarks, landmark -> weights[landmark] = train(targets(landmark, isUsed)));
    return new Detectors(weights);
  }

  private List<Target> targets(int landmark, IntPredicate isUsed) {
    List<Target> targets = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      Point place = examples.get(i).places.get(landmark);
      Tokens seen = tokens.get(i);
      if (place != null && isUsed.test(i)) {
        Point onGrid = seen.view.toGrid().apply(place);
        if (seen.view.gridBounds().contains(onGrid)) {
          targets.add(new Target(seen, gaussian(seen, onGrid), (float) examples.get(i).weight));
        }
      }
    }
    return targets;
  }

  private static float[] gaussian(Tokens seen, Point centre) {
    float[] values = new float[seen.count()];
    for (int patch = 0; patch < values.length; patch++) {
      values[patch] =
          (float)
              (-seen.position(patch).squaredDistance(centre) / (2 * TARGET_WIDTH * TARGET_WIDTH));
    }
    return Tokens.softmax(values);
  }

  /** Without a target it stays zero, and so leaves the landmark where the warp has it. */
  private float[] train(List<Target> targets) {
    float[] start = new float[tokens.get(0).length()];
    float total = 0;
    for (Target target : targets) {
      add(start, target, target.shares, 1);
      total += target.weight;
    }
    Vectors.normalise(start);
    Vectors.scale(start, START_LENGTH);
    float[] weights = start.clone();
    float[] velocity = new float[start.length];
    for (int step = 0; step < STEPS; step++) {
      Vectors.scale(velocity, MOMENTUM);
      float[] ahead = weights.clone();
      Vectors.addScaled(ahead, velocity, 1);
      for (Target target : targets) {
        float[] excess = Tokens.softmax(target.tokens.responses(ahead));
        Vectors.addScaled(excess, target.shares, -1);
        add(velocity, target, excess, -STEP / total);
      }
      Vectors.addScaled(ahead, start, -1);
      Vectors.addScaled(velocity, ahead, -STEP * DECAY);
      Vectors.addScaled(weights, velocity, 1);
    }
    return weights;
  }

  private static void add(float[] sum, Target target, float[] shares, float factor) {
    for (int patch = 0; patch < shares.length; patch++) {
      if (Math.abs(shares[patch]) > NEGLIGIBLE) {
        target.tokens.addTo(sum, patch, factor * target.weight * shares[patch]);
      }
    }
  }

  /** The shares that a detector should give one image's patches. */
  private static final class Target {
    final Tokens tokens;
    final float[] shares;
    final float weight;

    Target(Tokens tokens, float[] shares, float weight) {
      this.tokens = tokens;
      this.shares = shares;
      this.weight = weight;
    }
  }
}
