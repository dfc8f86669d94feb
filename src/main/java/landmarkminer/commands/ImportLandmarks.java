package landmarkminer.commands;

import java.io.File;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** A file's landmarks as ROIs on their images. */
@Plugin(type = Command.class, headless = true)
@Usage(
    menu = "Import Landmarks...",
    summary = "Shows the landmarks of a CSV, TPS, ROI, Results, BigWarp or bUnwarpJ file.",
    upFront = {"points", "images"})
public final class ImportLandmarks extends ImageCommand {
  @Parameter(
      label = "Points file",
      description =
          "A CSV, TPS, ROI, Results, BigWarp or bUnwarpJ file, a folder of TPS or ROI files, or the folder of a run or of its shards.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      persist = false)
  private @Nullable File points;

  @Override
  List<String> outputs() {
    return LANDMARK_FILES;
  }

  @Override
  void execute(Results results) {
    deliver(results, points(points), Collections.emptyList());
  }
}
