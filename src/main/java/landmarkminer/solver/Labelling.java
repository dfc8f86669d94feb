package landmarkminer.solver;

/**
 * Which candidate carries each label in each image: the paper's X. No candidate has two labels, and
 * the correspondences are cycle-consistent by construction.
 */
public final class Labelling {
  /** The candidate of a label that an image lacks, because it has too few candidates. */
  public static final int MISSING = Hungarian.NONE;

  private final int[][] chosen;
  private final double[][] agreement;
  private final double[] support;
  private final double[] residual;

  private Labelling(int[][] chosen, double[][] agreement, double[] support, double[] residual) {
    this.chosen = chosen;
    this.agreement = agreement;
    this.support = support;
    this.residual = residual;
  }

  static Labelling of(Problem problem, Selection selection) {
    int[][] chosen = selection.chosen();
    double[][] agreement = new double[problem.images][problem.labels];
    double[] support = new double[problem.labels];
    double[] residual = new double[problem.labels];
    LowRankShape shape = LowRankShape.fit(problem, chosen);
    for (int label = 0; label < problem.labels; label++) {
      int present = 0;
      for (int image = 0; image < problem.images; image++) {
        int candidate = chosen[image][label];
        if (candidate != MISSING) {
          agreement[image][label] = selection.agreement(image, label);
          support[label] += agreement[image][label] / problem.images;
          residual[label] += shape.residual(image, label, candidate);
          present++;
        }
      }
      residual[label] = Math.sqrt(residual[label] / Math.max(1, present));
    }
    return new Labelling(chosen, agreement, support, residual);
  }

  public int labels() {
    return support.length;
  }

  /** The index of a label's candidate in an image, or {@link #MISSING}. */
  public int candidate(int image, int label) {
    return chosen[image][label];
  }

  /** From 0 to 1: the share of an image's partners whose matches agree with a label's candidate. */
  public double agreement(int image, int label) {
    return agreement[image][label];
  }

  /** From 0 to 1: a label's mean {@link #agreement}. */
  public double support(int label) {
    return support[label];
  }

  /**
   * The root-mean-square distance of a label's points from the low-rank shape, in units of the
   * root-mean-square radius of an image's candidates.
   */
  public double residual(int label) {
    return residual[label];
  }
}
