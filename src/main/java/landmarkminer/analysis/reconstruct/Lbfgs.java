package landmarkminer.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import landmarkminer.support.Vectors;

/**
 * Minimises a smooth function of many variables by limited-memory BFGS (Nocedal, 1980). Commons
 * Math has none, and its conjugate gradients evaluate a {@link Bundle} 5 to 20 times as often.
 */
final class Lbfgs {
  private static final int MEMORY = 12;

  /** The variables are angles and logarithms, and a longer step would leave the valley. */
  private static final double LONGEST_STEP = 0.3;

  /** Armijo's condition: the share of the promised descent that a step must deliver. */
  private static final double SUFFICIENT = 1e-4;

  private static final double BACKTRACK = 0.3;
  private static final int MOST_BACKTRACKS = 20;

  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  private Lbfgs() {}

  /**
   * Descends from {@code start} until {@link #MEMORY} steps together gain less than {@code
   * settled}.
   *
   * @param function gives the value at its first argument, and puts the gradient into its second
   */
  static double[] minimise(
      ToDoubleBiFunction<double[], double[]> function,
      double[] start,
      int mostSteps,
      double settled) {
    Lbfgs history = new Lbfgs();
    double[] at = start;
    double[] gradient = new double[at.length];
    double value = function.applyAsDouble(at, gradient);
    double earlier = Double.POSITIVE_INFINITY;
    for (int step = 0; step < mostSteps; step++) {
      if (step % MEMORY == 0) {
        if (earlier - value < settled) {
          break;
        }
        earlier = value;
      }
      double[] ascent = history.timesInverseHessian(gradient);
      double longest = Arrays.stream(ascent).map(Math::abs).max().orElse(0);
      double length = Math.min(1, LONGEST_STEP / longest);
      double slope = Vectors.dot(gradient, ascent);
      double[] nextGradient = new double[at.length];
      double[] next = plus(at, -length, ascent);
      double nextValue = function.applyAsDouble(next, nextGradient);
      for (int tries = 0; !(nextValue < value - SUFFICIENT * length * slope); tries++) {
        if (tries == MOST_BACKTRACKS) {
          return at;
        }
        length *= BACKTRACK;
        next = plus(at, -length, ascent);
        nextValue = function.applyAsDouble(next, nextGradient);
      }
      history.remember(plus(next, -1, at), plus(nextGradient, -1, gradient));
      at = next;
      value = nextValue;
      gradient = nextGradient;
    }
    return at;
  }

  private void remember(double[] step, double[] change) {
    if (Vectors.dot(step, change) > 0) {
      steps.add(0, step);
      changes.add(0, change);
    }
    if (steps.size() > MEMORY) {
      steps.remove(MEMORY);
      changes.remove(MEMORY);
    }
  }

  /** The two-loop recursion, over the newest steps first. */
  private double[] timesInverseHessian(double[] gradient) {
    if (steps.isEmpty()) {
      return gradient;
    }
    double[] result = gradient;
    double[] shares = new double[steps.size()];
    double[] curvatures = new double[steps.size()];
    for (int k = 0; k < shares.length; k++) {
      curvatures[k] = Vectors.dot(steps.get(k), changes.get(k));
      shares[k] = Vectors.dot(steps.get(k), result) / curvatures[k];
      result = plus(result, -shares[k], changes.get(k));
    }
    double scale = curvatures[0] / Vectors.dot(changes.get(0), changes.get(0));
    result = plus(new double[result.length], scale, result);
    for (int k = shares.length - 1; k >= 0; k--) {
      double back = Vectors.dot(changes.get(k), result) / curvatures[k];
      result = plus(result, shares[k] - back, steps.get(k));
    }
    return result;
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }
}
