package landmarkminer.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import landmarkminer.io.table.TableReader;
import landmarkminer.io.table.TableWriter;
import landmarkminer.landmarks.ImageReport;

/** images.csv: how well each image fits its collection, or why it was skipped. */
public final class ImageReportCsv {
  public static final String NAME = "images.csv";

  private static final String[] COLUMNS = {
    "image", "score", "angle", "mirrored", "flagged", "reason"
  };
  private static final int SCORE_DECIMALS = 4;
  private static final int ANGLE_DECIMALS = 1;

  private ImageReportCsv() {}

  public static void write(List<ImageReport> reports, OutputStream out) throws IOException {
    try (TableWriter table = new TableWriter(out, COLUMNS)) {
      for (ImageReport report : reports) {
        table.text(report.image());
        table.number(report.score(), SCORE_DECIMALS).number(report.angle(), ANGLE_DECIMALS);
        table.flag(report.isMirrored()).flag(report.isFlagged()).text(report.reason()).endRow();
      }
    }
  }

  public static List<ImageReport> read(Path file) {
    List<ImageReport> reports = new ArrayList<>();
    try (TableReader table = TableReader.open(file, COLUMNS)) {
      while (table.next()) {
        reports.add(
            new ImageReport(
                table.name("image"),
                table.number("score"),
                table.number("angle"),
                table.flag("mirrored"),
                table.text("reason")));
      }
    }
    return reports;
  }
}
