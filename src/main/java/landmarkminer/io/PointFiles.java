package landmarkminer.io;

import java.nio.file.Path;
import java.util.List;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.points.KnownImages;
import landmarkminer.io.points.PointFormats;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Reads points from a file, or a folder of files, of any supported format, which is told from its
 * content. With images, the result uses their names; points of other images are left out with a
 * warning, and a file that names none of them is an {@link InputException}.
 */
public final class PointFiles {

  private PointFiles() {}

  /**
   * Reads labelled points; those without a label are numbered in their order.
   *
   * @param images the images that the points belong to, or null
   * @param height the images' height in pixels, which TPS needs if there are no images; else 0
   */
  public static LandmarkTable read(
      Path file, @Nullable ImageCollection images, int height, Progress progress) {
    return PointFormats.gather(file, new KnownImages(images), height, progress).landmarks();
  }

  /** As {@link #read}, without regard to labels. */
  public static Candidates readUnlabelled(
      Path file, @Nullable ImageCollection images, int height, Progress progress) {
    return PointFormats.gather(file, new KnownImages(images), height, progress).unlabelled();
  }

  /** As {@link #read} without images, but with the names matched to {@code imageNames}. */
  public static LandmarkTable readMatching(
      Path file, List<String> imageNames, int height, Progress progress) {
    KnownImages known = new KnownImages(null, imageNames);
    return PointFormats.gather(file, known, height, progress).landmarks();
  }
}
