package landmarkminer.features.gradient;

import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;

/** Describes the surroundings of given points from the pixels alone. Safe for several threads. */
public interface PointDescriptor {
  /** The number of values in a descriptor. */
  int length();

  /**
   * A descriptor for each point: of unit length, or zero where the window is flat.
   *
   * @param points in stored pixels
   * @param window the side of the square described, in stored pixels
   */
  float[][] describe(Picture picture, List<Point> points, double window);
}
