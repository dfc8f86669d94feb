package landmarkminer.commands;

import java.util.List;
import landmarkminer.pipeline.Labelled;
import landmarkminer.study.StudyTables;
import landmarkminer.support.Limits;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The user's own points, unmoved, under consistent labels. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "label",
    menu = "Label Points...",
    summary = "Gives consistent labels to points that were clicked in any order, and moves none.",
    example = "wings --points clicks.csv --landmarks 12 --out results",
    takes = {
      OptionGroup.STUDY,
      OptionGroup.ORIENTATION,
      OptionGroup.CONFIDENCE,
      OptionGroup.DESCRIPTOR,
      OptionGroup.SEED,
      OptionGroup.NETWORK
    },
    upFront = {"landmarks", "orientation", "out"})
public final class LabelPoints extends WritingCommand {

  @Parameter(
      label = "Number of landmarks (0 = all points)",
      description =
          "How many labels to give; spurious points are left out. 0 labels every point, with as"
              + " many labels as the image with the most points needs.",
      min = "0",
      max = "" + Limits.LANDMARKS,
      persist = false)
  private int landmarks;

  @Override
  List<String> outputs() {
    return StudyResults.files();
  }

  @Override
  void execute(Results results) {
    StudyInput.Unlabelled given = studyInput.readUnlabelled();
    Labelled labelled = miner().label(imageInput.all(), given.points, landmarks);
    new StudyResults(this, results)
        .deliver(
            StudyTables.replacing(given.details, labelled.landmarks()),
            imageInput.all(),
            labelled.reports());
  }
}
