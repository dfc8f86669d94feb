package landmarkminer.solver;

import java.util.function.IntFunction;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/** Block coordinate descent on X and Z from one start. */
final class Descent {
  /** The paper's λ per partner, raised step by step. */
  private static final double[] LAMBDAS = {0, 0.1, 1, 10};

  private static final int SWEEPS = 6;

  private final Problem problem;
  private final Workers workers;
  private final Selection selection;
  private final LowRankShape shape;
  private final double usualAgreement;

  private Descent(
      Problem problem,
      Selection selection,
      LowRankShape shape,
      double usualAgreement,
      Workers workers) {
    this.problem = problem;
    this.selection = selection;
    this.shape = shape;
    this.usualAgreement = usualAgreement;
    this.workers = workers;
  }

  static Descent from(Problem problem, int[][] start, Workers workers) {
    Selection selection = Selection.of(problem, start);
    return new Descent(
        problem, selection, LowRankShape.fit(problem, start), selection.meanAgreement(), workers);
  }

  /** A descent from another start, whose likelihood is comparable with this one's. */
  Descent restartedAt(int[][] start) {
    return new Descent(
        problem,
        Selection.of(problem, start),
        LowRankShape.fit(problem, start),
        usualAgreement,
        workers);
  }

  Selection selection() {
    return selection;
  }

  /** Descends on the paper's objective while its geometric term grows. */
  void tighten() {
    for (double lambda : LAMBDAS) {
      sweep(image -> quadraticGains(image, lambda));
    }
  }

  /** Ascends on {@link #likelihood}, in which geometry counts as far as the shape proves right. */
  Descent settle() {
    sweep(image -> evidence().gains(problem, selection, image, shape.positions(image)));
    return this;
  }

  /** The mean {@link Evidence} for a point, which is comparable between labellings. */
  double likelihood() {
    double sum = 0;
    for (int label = 0; label < problem.labels; label++) {
      sum += likelihood(label);
    }
    return sum / problem.labels;
  }

  int weakestLabel() {
    double[] likelihoods = new double[problem.labels];
    int weakest = 0;
    for (int label = 0; label < problem.labels; label++) {
      likelihoods[label] = likelihood(label);
      weakest = likelihoods[label] < likelihoods[weakest] ? label : weakest;
    }
    return weakest;
  }

  private double likelihood(int label) {
    Evidence evidence = evidence();
    double sum = 0;
    for (int image = 0; image < problem.images; image++) {
      int candidate = selection.chosen()[image][label];
      if (candidate != Hungarian.NONE) {
        sum +=
            evidence.of(selection.agreement(image, label), shape.residual(image, label, candidate));
      }
    }
    return sum / problem.images;
  }

  private Evidence evidence() {
    return new Evidence(shape.variance(), shape.redundancy(), usualAgreement);
  }

  private void sweep(IntFunction<float[][]> gains) {
    boolean changed = true;
    for (int sweep = 0; changed && sweep < SWEEPS; sweep++) {
      changed = false;
      for (int image = 0; image < problem.images; image++) {
        workers.checkCancelled();
        changed |= selection.set(image, Hungarian.maximise(gains.apply(image)));
      }
      shape.refit(selection.chosen());
    }
  }

  private float[][] quadraticGains(int image, double lambda) {
    float[][] gains = selection.votes(image);
    Point[] positions = shape.positions(image);
    float weight = (float) (lambda * problem.partners[image] / 2);
    for (int label = 0; label < gains.length; label++) {
      Vectors.addScaled(gains[label], problem.squaredDistances(image, positions[label]), -weight);
    }
    return gains;
  }
}
