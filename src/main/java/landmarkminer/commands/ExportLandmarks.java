package landmarkminer.commands;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import landmarkminer.io.points.PointConversion;
import landmarkminer.io.points.PointConversion.Format;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.AtomicFile;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The landmarks of a file or of the active stack, in another program's format or in ours. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "convert",
    menu = "Export Landmarks...",
    summary = "Writes landmarks in another format, or merges the shards of a run.",
    example = "--points results/landmarks.csv --images wings --to tps --out for-geomorph",
    upFront = {"to", "out"})
public final class ExportLandmarks extends PointsCommand {
  @Parameter(
      label = "Format",
      description =
          "csv gives landmarks.csv, tps landmarks.tps and roi RoiSet.zip; bigwarp and bunwarpj"
              + " give a file for each image paired with the reference.",
      choices = {"csv", "tps", "roi", "bigwarp", "bunwarpj"},
      persist = false)
  private String to = "csv";

  @Parameter(
      label = "Reference image",
      description =
          "The name of the fixed image of each pair in bigwarp and bunwarpj. The default is the"
              + " first that has landmarks.",
      required = false,
      persist = false)
  private @Nullable String reference;

  /** The names depend on the points. They are checked as they are written, which is at once. */
  @Override
  List<String> outputs() {
    return Collections.emptyList();
  }

  @Override
  void execute(Results results) {
    requireOut();
    Format format = choice(Format.class, to);
    if (reference != null && !format.holdsPairs()) {
      progress().warn(spelled("reference") + " has no effect on " + to + ".");
    }
    PointConversion conversion = conversion();
    Map<String, AtomicFile.Content> files =
        conversion.files(format, Objects.toString(reference, ""));
    files.forEach(results::file);
    LandmarkTable table = conversion.landmarks();
    results.summary(
        String.format(
            "%s in %s, as %s.",
            counted(table.labels().size(), "landmark"),
            counted(table.images().size(), "image"),
            format.holdsPairs()
                ? counted(files.size(), "file")
                : String.join(" and ", files.keySet())));
  }
}
