package landmarkminer.refine.fusion;

import java.util.List;
import landmarkminer.dense.template.Exemplar;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;

/** What the {@link Estimators} say of one image's landmarks, in the frame's coordinates. */
final class Prediction {
  /** From the frame to stored pixels. */
  final Affine pose;

  final List<Point> shape;

  /** The network's descriptor at each landmark. */
  final float[][] descriptors;

  /** For each landmark, the logarithm of its doubt, before the marks have scaled that. */
  final double[] doubts;

  Prediction(Affine pose, List<Point> shape, float[][] descriptors, double[] doubts) {
    this.pose = pose;
    this.shape = shape;
    this.descriptors = descriptors;
    this.doubts = doubts;
  }

  Exemplar exemplar() {
    return new Exemplar(descriptors, shape, false);
  }
}
