package landmarkminer.image;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Box;

/**
 * Named images that are read only when asked for. Implementations are safe for several threads. An
 * image that cannot be read throws an {@link InputException} that names it, from any method that
 * takes its index except {@link #name}.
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

  default List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      names.add(name(i));
    }
    return names;
  }
}
