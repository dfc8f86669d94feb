package landmarkminer.io;

import java.nio.file.Path;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.StudyTables;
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
    return StudyTables.landmarks(
        new StudyReader(images, height, progress).gather(file, false).study(), progress);
  }

  /** As {@link #read}, without regard to labels. */
  public static Candidates readUnlabelled(
      Path file, @Nullable ImageCollection images, int height, Progress progress) {
    return new StudyReader(images, height, progress).gather(file, false).unlabelled();
  }
}
