package landmarkminer.commands;

import java.io.File;
import java.util.List;
import landmarkminer.dense.Orientation;
import landmarkminer.pipeline.Labelled;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Options;
import landmarkminer.support.Limits;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** The user's own points, unmoved, under consistent labels. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "label",
    menu = "Label Points...",
    summary = "Gives consistent labels to points that were clicked in any order, and moves none.",
    example = "wings --points clicks.csv --landmarks 12 --out results",
    upFront = {"landmarks", "orientation", "out"})
public final class LabelPoints extends DescriptorCommand {
  @Parameter(
      label = "Points file",
      description =
          "The points, such as a table with the columns image, x and y; any labels are ignored. In"
              + " ImageJ the default is the point ROIs of the active stack.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File points;

  @Parameter(
      label = "Number of landmarks (0 = all points)",
      description =
          "How many labels to give; spurious points are left out. 0 labels every point, with as"
              + " many labels as the image with the most points needs.",
      min = "0",
      max = "" + Limits.LANDMARKS,
      persist = false)
  private int landmarks;

  @Parameter(
      label = LearningCommand.ORIENTATION_LABEL,
      description = LearningCommand.ORIENTATION,
      choices = {"upright", "rotated", "any"},
      persist = false)
  private String orientation = "upright";

  @Parameter(
      label = LearningCommand.MIN_CONFIDENCE_LABEL,
      description = "A point whose label has a lower confidence is left out. 0 keeps all.",
      min = "0",
      max = "1",
      persist = false)
  private double min_confidence;

  @Override
  List<String> outputs() {
    return LANDMARK_FILES;
  }

  @Override
  void execute(Results results) {
    Options options =
        options()
            .withOrientation(choice(Orientation.class, orientation))
            .withMinConfidence(min_confidence);
    Labelled labelled =
        new LandmarkMiner(options, progress())
            .label(images(), unlabelledPoints(points, "points"), landmarks);
    deliver(results, labelled.landmarks(), labelled.reports());
  }
}
