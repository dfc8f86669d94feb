package landmarkminer.commands;

import landmarkminer.support.InputException;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** The workbench on the active stack. A macro waits until the user is done. */
@Plugin(type = Command.class)
@Usage(
    menu = "Review Landmarks",
    summary =
        "Opens the workbench on the active stack, at its most doubtful slice. What you accept or"
            + " correct counts as marked in the next transfer.",
    opensWindow = true)
public final class ReviewLandmarks extends MinerCommand {
  @Override
  void perform() {
    if (!activeStack().isPresent()) {
      throw new InputException("No image is open. Open a stack that has landmarks.");
    }
    handOverTo(new OpenWorkbench());
  }
}
