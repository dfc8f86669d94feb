package landmarkminer.solver;

import java.util.Arrays;
import landmarkminer.support.Vectors;
import landmarkminer.support.Workers;

/** The paper's Y, with the projected gradient descent that moves it. */
final class RelaxedSelection {
  private static final int MOST_STEPS = 300;

  /** Y has converged when a step gains less than this, per entry of W that X can explain. */
  private static final double CONVERGED = 1e-6;

  /** The step size grows by this factor after a success, and is halved after a failure. */
  private static final double GROWTH = 1.2;

  private static final int MOST_HALVINGS = 8;

  private final Problem problem;
  private final Workers workers;
  private final Projection[] projections;

  private Iterate current;

  private RelaxedSelection(
      Problem problem, Workers workers, Projection[] projections, Iterate start) {
    this.problem = problem;
    this.workers = workers;
    this.projections = projections;
    current = start;
  }

  /** Starts from the projection of a matrix, which is taken over. */
  static RelaxedSelection from(Problem problem, float[][] start, Workers workers) {
    Projection[] projections = new Projection[problem.images];
    Arrays.setAll(projections, image -> new Projection(problem.count(image), problem.labels));
    return new RelaxedSelection(
        problem, workers, projections, Iterate.nearest(start, problem, projections, workers));
  }

  /** A row for each candidate and a column for each label. */
  float[][] values() {
    return current.y;
  }

  /** ¼‖W − YYᵀ‖² + ρ/2·‖X − Y‖², less the constant ¼‖W‖². */
  double objective(int[][] x, double rho) {
    return current.objective(x, rho);
  }

  /** Equation 13, until it converges. No step is taken that raises the objective. */
  void descend(int[][] x, double rho) {
    double least = CONVERGED * problem.images * problem.images * problem.labels;
    double eta = 1 / (problem.images + rho);
    int halvings = 0;
    for (int step = 0; step < MOST_STEPS && halvings < MOST_HALVINGS; step++) {
      Iterate next =
          Iterate.nearest(
              current.stepped(x, (float) rho, (float) eta), problem, projections, workers);
      double gain = current.objective(x, rho) - next.objective(x, rho);
      if (gain < 0) {
        eta /= 2;
        halvings++;
        continue;
      }
      current = next;
      if (gain < least) {
        return;
      }
      eta *= GROWTH;
      halvings = 0;
    }
  }

  /** A point of C, with the products that both the objective and its gradient need. */
  private static final class Iterate {
    private final Problem problem;
    private final float[][] y;
    private final float[][] wy;
    private final float[][] gram;
    private final double matchTerm;
    private final double squaredNorm;

    Iterate(
        Problem problem,
        float[][] y,
        float[][] wy,
        float[][] gram,
        double matchTerm,
        double squaredNorm) {
      this.problem = problem;
      this.y = y;
      this.wy = wy;
      this.gram = gram;
      this.matchTerm = matchTerm;
      this.squaredNorm = squaredNorm;
    }

    /** Projects {@code y} onto C, in place. */
    static Iterate nearest(
        float[][] y, Problem problem, Projection[] projections, Workers workers) {
      workers.forEach(problem.images, image -> projections[image].apply(problem.block(y, image)));
      float[][] wy = problem.multiply(y, workers);
      float[][] gram = Vectors.multiply(Vectors.transpose(y), y);
      // Makes up for pairs that were not matched; it is 1 when all were.
      float pairScale =
          (float) (problem.images * (problem.images - 1.0) / 2 / Math.max(1, problem.pairs()));
      double explained = 0;
      double squares = 0;
      for (int row = 0; row < y.length; row++) {
        Vectors.scale(wy[row], pairScale);
        // Each candidate matches itself: W's diagonal.
        Vectors.addScaled(wy[row], y[row], 1);
        explained += Vectors.dot(y[row], wy[row]);
        squares += Vectors.dot(y[row], y[row]);
      }
      double claimed = 0;
      for (float[] row : gram) {
        claimed += Vectors.dot(row, row);
      }
      return new Iterate(problem, y, wy, gram, claimed / 4 - explained / 2, squares);
    }

    double objective(int[][] x, double rho) {
      double distance = squaredNorm;
      for (int image = 0; image < x.length; image++) {
        for (int label = 0; label < problem.labels; label++) {
          if (x[image][label] != Hungarian.NONE) {
            distance += 1 - 2.0 * y[problem.first[image] + x[image][label]][label];
          }
        }
      }
      return matchTerm + rho / 2 * distance;
    }

    /** Y − η(YYᵀY − WY + ρ(Y − X)). */
    float[][] stepped(int[][] x, float rho, float eta) {
      float[][] next = Vectors.multiply(y, gram);
      for (int row = 0; row < y.length; row++) {
        Vectors.scale(next[row], -eta);
        Vectors.addScaled(next[row], wy[row], eta);
        Vectors.addScaled(next[row], y[row], 1 - eta * rho);
      }
      for (int image = 0; image < x.length; image++) {
        for (int label = 0; label < problem.labels; label++) {
          if (x[image][label] != Hungarian.NONE) {
            next[problem.first[image] + x[image][label]][label] += eta * rho;
          }
        }
      }
      return next;
    }
  }
}
