package landmarkminer.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import landmarkminer.io.points.BigWarpCsv;
import landmarkminer.io.points.BunwarpjFile;
import landmarkminer.io.points.ExportSettings;
import landmarkminer.io.points.LandmarkRows;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointFormat;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.points.ResultsCsv;
import landmarkminer.io.points.RoiSetFile;
import landmarkminer.io.points.StudyContent;
import landmarkminer.io.points.TpsFile;
import landmarkminer.io.points.WritableFormat;
import landmarkminer.io.study.StudyFolder;
import landmarkminer.io.table.TableHeader;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;

/** The registry of formats: the one place that lists them. */
public final class PointFormats {
  /** In the order in which they are offered a file, from the most telling sign to the least. */
  private static final List<PointFormat> ALL =
      Arrays.asList(
          new StudyFolder(),
          new RoiSetFile(),
          new TpsFile(),
          new LandmarkRows(),
          new ResultsCsv(),
          new BunwarpjFile(),
          new BigWarpCsv());

  private PointFormats() {}

  /** The formats that can be written, by their names after {@code --to}. */
  public static Map<String, WritableFormat> writable() {
    Map<String, WritableFormat> formats = new LinkedHashMap<>();
    for (PointFormat format : ALL) {
      if (format instanceof WritableFormat) {
        formats.put(((WritableFormat) format).key(), (WritableFormat) format);
      }
    }
    return formats;
  }

  /** A study's files in a format, by name, after a warning of all that the format cannot hold. */
  public static Map<String, AtomicFile.Content> export(
      Study study, WritableFormat format, ExportSettings settings) {
    Study held =
        format.holds().contains(StudyContent.LEFT_OUT)
            ? study
            : study.keeping(specimen -> !specimen.isLeftOut());
    Map<String, AtomicFile.Content> files = format.files(held, settings);
    Set<StudyContent> lost = StudyContent.of(study);
    lost.removeAll(format.holds());
    if (lost.contains(StudyContent.SCALES)) {
      lost.remove(StudyContent.UNITS);
    }
    if (!lost.isEmpty()) {
      settings
          .progress()
          .warn(
              lost.stream()
                  .map(StudyContent::description)
                  .collect(
                      Collectors.joining(
                          "; ",
                          "The format " + format.key() + " cannot hold: ",
                          ". The format csv holds everything.")));
    }
    return files;
  }

  /** Adds the content of a file of any format. */
  static void read(PointFile file, PointSet points) {
    for (PointFormat format : ALL) {
      if (format.read(file, points)) {
        return;
      }
    }
    throw TableHeader.absent(file.text(), Arrays.asList("image", "x", "y"));
  }
}
