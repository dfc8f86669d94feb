package landmarkminer.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Limits;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Reads points from a file, or a folder of files, of any supported format, which is told from its
 * content. With images, the result uses their names; points of other images are left out with a
 * warning, and a file that names none of them is an {@link InputException}.
 */
public final class PointFiles {
  /** Room for the most lines, with long names and calibrated columns. */
  private static final long CHARACTERS = 200L * Limits.LINES_OF_POINTS;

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

  /** As {@link #read} without images, but with the names matched to {@code imageNames}. */
  public static LandmarkTable readMatching(
      Path file, List<String> imageNames, int height, Progress progress) {
    KnownImages known = new KnownImages(null, imageNames);
    return gather(file, known, height, progress).landmarks();
  }

  static PointSet gather(Path path, KnownImages known, int height, Progress progress) {
    PointSet points = new PointSet(path.toString(), known, progress);
    for (Path file : PointFolders.files(path)) {
      if (RoiSetFile.isRoiOrZip(file)) {
        RoiSetFile.read(file, points);
      } else {
        readText(TextFile.of(file, CHARACTERS, Limits.LINES_OF_POINTS), height, points);
      }
    }
    return points.checked();
  }

  private static void readText(TextFile text, int height, PointSet points) {
    if (TpsFile.isTps(text)) {
      TpsFile.read(text, height, points);
      return;
    }
    TableHeader header = TableHeader.find(text, LandmarkCsv::isHeader);
    if (header != null) {
      LandmarkCsv.read(text, header, points);
    } else if ((header = TableHeader.find(text, Coordinates::areIn)) != null) {
      ResultsCsv.read(text, header, points);
    } else if ((header = TableHeader.find(text, BunwarpjFile::isHeader)) != null) {
      BunwarpjFile.read(text, header, points);
    } else if ((header = BigWarpCsv.layout(text)) != null) {
      BigWarpCsv.read(text, header, points);
    } else {
      throw TableHeader.absent(text, Arrays.asList("image", "x", "y"));
    }
  }
}
