package landmarkminer.io;

import java.nio.file.Path;
import java.util.Arrays;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Limits;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Reads points from a file of any supported format, which is told from its content. With images,
 * the result uses their names; points of other images are left out with a warning, and a file that
 * names none of them is an {@link InputException}.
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
    return gather(file, new KnownImages(images), height, progress).landmarks();
  }

  /** As {@link #read}, without regard to labels. */
  public static Candidates readUnlabelled(
      Path file, @Nullable ImageCollection images, int height, Progress progress) {
    return gather(file, new KnownImages(images), height, progress).unlabelled();
  }

  static PointSet gather(Path file, KnownImages known, int height, Progress progress) {
    PointSet points = new PointSet(file.toString(), known, progress);
    if (RoiSetFile.isRoiOrZip(file)) {
      RoiSetFile.read(file, points);
    } else {
      TextFile text = TextFile.of(file, Limits.UNPACKED_BYTES);
      TableHeader header = TableHeader.find(text, LandmarkCsv::isHeader);
      LandmarkCsv.read(
          text,
          header != null ? header : TableHeader.require(text, Arrays.asList("image", "x", "y")),
          points);
    }
    return points.checked();
  }
}
