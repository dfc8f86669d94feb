package landmarkminer.dense.template;

import java.util.Arrays;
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
    float[][] descriptors = new float[exemplars.get(0).descriptors.length][];
    Point[] shape = new Point[descriptors.length];
    float[] factors = Vectors.floats(weights);
    Arrays.setAll(descriptors, point -> blendedDescriptor(exemplars, factors, point));
    Arrays.setAll(shape, point -> blendedPosition(exemplars, weights, point));
    return new Exemplar(descriptors, Arrays.asList(shape), false);
  }

  private static float[] blendedDescriptor(List<Exemplar> exemplars, float[] weights, int point) {
    float[][] rows = new float[weights.length][];
    for (int e = 0; e < rows.length; e++) {
      rows[e] = exemplars.get(e).descriptors[point];
    }
    float[] descriptor = Vectors.multiply(weights, rows);
    Vectors.normalise(descriptor);
    return descriptor;
  }

  private static Point blendedPosition(List<Exemplar> exemplars, double[] weights, int point) {
    double x = 0;
    double y = 0;
    for (int e = 0; e < weights.length; e++) {
      Point position = exemplars.get(e).shape.get(point);
      x += weights[e] * position.x;
      y += weights[e] * position.y;
    }
    return new Point(x, y);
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
  public double similarity(Exemplar other) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < descriptors.length; i += COMPARED_STRIDE) {
      sum += Vectors.dot(descriptors[i], other.descriptors[i]);
      count++;
    }
    return sum / count;
  }
}
