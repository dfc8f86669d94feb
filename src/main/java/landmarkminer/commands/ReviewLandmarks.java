package landmarkminer.commands;

import landmarkminer.imagej.Desktop;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.Review;
import landmarkminer.imagej.ReviewWindow;
import landmarkminer.support.InputException;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** Lets the user check a result on the active stack. A macro waits until they are done. */
@Plugin(type = Command.class)
@Usage(
    menu = "Review Landmarks",
    summary =
        "Steps through the slices from the least confident, with the points ready to drag. A slice"
            + " that you accept or correct counts as marked in the next transfer.")
public final class ReviewLandmarks extends MinerCommand {
  @Override
  void perform() {
    if (!Desktop.hasDisplay()) {
      throw new InputException("A review needs a display, and somebody to look at it.");
    }
    OpenStack stack =
        activeStack()
            .orElseThrow(
                () -> new InputException("No image is open. Open a stack that has landmarks."));
    try (Review review = new Review(stack, progress())) {
      ReviewWindow.conduct(review, stack.imagePlus().getWindow());
      report(review.outcome());
    }
  }
}
