package landmarkminer.io.points;

import java.nio.file.Path;
import java.util.Arrays;
import landmarkminer.io.table.TableHeader;
import landmarkminer.io.table.TextFile;
import landmarkminer.support.Limits;
import landmarkminer.support.Progress;

/** Tells the format of a file of points from its content. */
public final class PointFormats {
  /** Room for the most lines, with long names and calibrated columns. */
  private static final long CHARACTERS = 200L * Limits.LINES_OF_POINTS;

  private PointFormats() {}

  public static PointSet gather(Path path, KnownImages known, int height, Progress progress) {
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
    TableHeader header = TableHeader.find(text, LandmarkRows::isHeader);
    if (header != null) {
      LandmarkRows.read(text, header, points);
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
