package landmarkminer.image;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;

/** A collection that can also give each image as its owner knows it, for display and alignment. */
public interface OriginalImages extends ImageCollection {
  /**
   * A copy of an image's own pixels, titled with its name: one slice per channel, whichever channel
   * the collection reads, with their bit depth, lookup tables, labels and calibration.
   */
  ImagePlus original(int index);

  /** The files that the images come from, which no output may replace. */
  List<Path> files();

  /** Whether the images are the slices of one stack, and so all of one size. */
  default boolean isStack() {
    return files().size() < size();
  }
}
