package landmarkminer.io;

import java.io.IOException;
import java.io.OutputStream;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.points.LandmarkRows;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.StudyTables;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/** landmarks.csv, which docs/formats.md describes. */
public final class LandmarkCsv {
  public static final String NAME = LandmarkRows.NAME;

  private LandmarkCsv() {}

  /** With calibrated columns if any of {@code images} is calibrated. */
  public static void write(LandmarkTable table, @Nullable ImageCollection images, OutputStream out)
      throws IOException {
    LandmarkRows.write(
        new StudyReader(images, 0, Progress.SILENT).withImages(StudyTables.study(table)), out);
  }
}
