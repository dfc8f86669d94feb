package landmarkminer.commands;

import java.io.File;
import landmarkminer.image.OriginalImages;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Result;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** The user's landmarks, carried from the marked images to all others. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "transfer",
    menu = "Transfer Landmarks...",
    summary = "Carries the landmarks marked on one or a few images to all the others.",
    example = "wings --points marked.csv --out results",
    upFront = {"orientation", "quality", "out"})
public final class TransferLandmarks extends LearningCommand {
  @Parameter(
      label = "Marked points",
      description =
          "A file with the marked points; rows whose source is predicted are not learnt from. In"
              + " ImageJ the default is the points on the active stack.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File points;

  @Override
  Result learn(LandmarkMiner miner) {
    OriginalImages images = images();
    LandmarkTable marks = points == null ? stackPoints("points").marks() : points(points);
    return miner.transfer(images, marks);
  }
}
