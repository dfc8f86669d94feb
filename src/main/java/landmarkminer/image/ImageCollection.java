package landmarkminer.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/**
 * Named images that are read only when asked for. Implementations are safe for several threads. An
 * image that cannot be read throws an {@link landmarkminer.support.InputException} that names it,
 * from any method that takes its index except {@link #name}.
 */
public interface ImageCollection {
  int size();

  /** Unique in the collection: the file name, the slice label or the slice number. */
  String name(int index);

  /** Size and calibration, without decoding the pixels where the format allows that. */
  ImageInfo info(int index);

  /**
   * Pixels that cover the part of {@code region} inside the image, which must not be empty.
   *
   * @param reduction at least 1: a pixel of the result may span up to so many stored pixels each
   *     way
   */
  Picture read(int index, Box region, int reduction);

  /** The whole image, with at least {@code side} pixels on its longer side if it has as many. */
  default Picture read(int index, int side) {
    Box bounds = info(index).bounds();
    return read(index, bounds, (int) Math.max(1, bounds.size() / side));
  }

  /**
   * Pixels around some points, which may lie outside, for resampling at every {@code step} stored
   * pixels.
   */
  default Picture readAround(int index, List<Point> points, double step) {
    Box bounds = info(index).bounds();
    Box wanted = Box.around(points);
    Box inside =
        Box.around(
            Arrays.asList(
                bounds.clamp(new Point(wanted.left, wanted.top)),
                bounds.clamp(new Point(wanted.right, wanted.bottom))));
    // A reader may reduce by skipping pixels, so half of the shrinking is left to averaging.
    return read(
        index, inside.grownBy(2 + 2 * step).intersection(bounds), (int) Math.max(1, step / 2));
  }

  default List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      names.add(name(i));
    }
    return names;
  }
}
