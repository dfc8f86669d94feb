package landmarkminer.features.gradient;

import java.util.List;
import landmarkminer.features.grid.DescriptorId;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;

/** Lowe's SIFT descriptor (IJCV 2004), upright and at a given size, without his detector. */
public final class Sift implements PointDescriptor {
  /** Raise the revision when this, {@link GradientCells} or {@link GradientDescriber} changes. */
  public static final DescriptorId ID = new DescriptorId("sift", 3);

  private static final int BINS = 8;
  private static final int CELLS = GradientCells.CELLS;

  @Override
  public int length() {
    return CELLS * CELLS * BINS;
  }

  @Override
  public float[][] describe(Picture picture, List<Point> points, double window) {
    GradientCells gradients = GradientCells.of(picture, window, BINS, 2 * Math.PI);
    float[] weights = cellWeights();
    float[][] descriptors = new float[points.size()][];
    for (int i = 0; i < descriptors.length; i++) {
      float[] values = gradients.around(points.get(i));
      for (int j = 0; j < values.length; j++) {
        values[j] *= weights[j / BINS];
      }
      GradientCells.normaliseClipped(values);
      descriptors[i] = values;
    }
    return descriptors;
  }

  /** A Gaussian whose deviation is half the window. */
  private static float[] cellWeights() {
    float[] weights = new float[CELLS * CELLS];
    double middle = (CELLS - 1) / 2.0;
    for (int row = 0; row < CELLS; row++) {
      for (int column = 0; column < CELLS; column++) {
        double distance = Math.hypot(row - middle, column - middle) / (CELLS / 2.0);
        weights[row * CELLS + column] = (float) Math.exp(-distance * distance / 2);
      }
    }
    return weights;
  }
}
