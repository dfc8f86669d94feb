package landmarkminer.dense;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.support.Vectors;

/**
 * What a {@link Frame}'s points look like in one specimen or in a blend of several, and where they
 * lie.
 */
public final class Exemplar {
  /** Neighbouring points say the same, so exemplars are compared at one in this many. */
  private static final int COMPARED_STRIDE = 5;

  private final float[][] descriptors;
  private final List<Point> shape;
  private final boolean marked;

  /** {@code shape} is in the frame: without the specimen's position, size and angle. */
  public Exemplar(float[][] descriptors, List<Point> shape, boolean marked) {
    this.descriptors = descriptors;
    this.shape = shape;
    this.marked = marked;
  }

  /** The mean under weights that sum to 1. */
  static Exemplar blend(List<Exemplar> exemplars, double[] weights) {
    float[][] first = exemplars.get(0).descriptors;
    float[][] descriptors = new float[first.length][];
    float[][] rows = new float[weights.length][];
    float[] factors = new float[weights.length];
    List<Point> shape = new ArrayList<>();
    for (int i = 0; i < first.length; i++) {
      double x = 0;
      double y = 0;
      for (int e = 0; e < weights.length; e++) {
        Exemplar exemplar = exemplars.get(e);
        rows[e] = exemplar.descriptors[i];
        factors[e] = (float) weights[e];
        x += weights[e] * exemplar.shape.get(i).x;
        y += weights[e] * exemplar.shape.get(i).y;
      }
      descriptors[i] = Vectors.multiply(factors, rows);
      Vectors.normalise(descriptors[i]);
      shape.add(new Point(x, y));
    }
    return new Exemplar(descriptors, shape, false);
  }

  /** Of unit length; not a copy. */
  public float[][] descriptors() {
    return descriptors;
  }

  public List<Point> shape() {
    return shape;
  }

  /** Whether a person placed the landmarks, so that it cannot have drifted. */
  public boolean isMarked() {
    return marked;
  }

  /** The mean cosine between the two's descriptors. */
  double similarity(Exemplar other) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < descriptors.length; i += COMPARED_STRIDE) {
      sum += Vectors.dot(descriptors[i], other.descriptors[i]);
      count++;
    }
    return sum / count;
  }
}
