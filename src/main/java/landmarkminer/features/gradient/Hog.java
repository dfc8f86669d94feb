package landmarkminer.features.gradient;

import java.util.Arrays;
import java.util.List;
import landmarkminer.features.grid.DescriptorId;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.support.Vectors;

/**
 * Dalal and Triggs's histograms of oriented gradients (CVPR 2005): nine unsigned directions, in
 * overlapping blocks of 2×2 cells that are normalised one by one.
 */
public final class Hog implements PointDescriptor {
  /** Raise the revision when this, {@link GradientCells} or {@link GradientDescriber} changes. */
  public static final DescriptorId ID = new DescriptorId("hog", 3);

  private static final int BINS = 9;
  private static final int CELLS = GradientCells.CELLS;
  private static final int BLOCKS = CELLS - 1;
  private static final int BLOCK_LENGTH = 4 * BINS;

  @Override
  public int length() {
    return BLOCKS * BLOCKS * BLOCK_LENGTH;
  }

  @Override
  public float[][] describe(Picture picture, List<Point> points, double window) {
    GradientCells gradients = GradientCells.of(picture, window, BINS, Math.PI);
    float[][] descriptors = new float[points.size()][];
    Arrays.setAll(descriptors, i -> blocks(gradients.around(points.get(i))));
    return descriptors;
  }

  private float[] blocks(float[] cells) {
    float[] descriptor = new float[length()];
    float[] block = new float[BLOCK_LENGTH];
    for (int row = 0; row < BLOCKS; row++) {
      for (int column = 0; column < BLOCKS; column++) {
        int corner = (row * CELLS + column) * BINS;
        System.arraycopy(cells, corner, block, 0, 2 * BINS);
        System.arraycopy(cells, corner + CELLS * BINS, block, 2 * BINS, 2 * BINS);
        GradientCells.normaliseClipped(block);
        System.arraycopy(
            block, 0, descriptor, (row * BLOCKS + column) * BLOCK_LENGTH, BLOCK_LENGTH);
      }
    }
    Vectors.normalise(descriptor);
    return descriptor;
  }
}
