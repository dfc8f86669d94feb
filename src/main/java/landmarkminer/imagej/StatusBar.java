package landmarkminer.imagej;

import ij.IJ;
import ij.gui.GenericDialog;
import landmarkminer.support.Progress;
import landmarkminer.support.StageClock;

/** Progress in ImageJ's status bar, warnings in its Log window, and Esc to cancel. */
public final class StatusBar implements Progress, AutoCloseable {
  private static final String PRODUCT = "Landmark Miner";

  private final StageClock stages = new StageClock(System::nanoTime);

  /** Forgets an Esc that was pressed before the run. */
  public StatusBar() {
    IJ.resetEscape();
  }

  @Override
  public void update(String stage, int done, int total) {
    stages.describe(stage, done, total).ifPresent(text -> IJ.showStatus(text + " (Esc cancels)"));
    IJ.showProgress(done, total);
  }

  @Override
  public void warn(String message) {
    if (Desktop.hasDisplay()) {
      IJ.log(PRODUCT + ": " + message);
    } else {
      System.err.println("Warning: " + message);
    }
  }

  /** Tells the outcome of a run. */
  public void report(String message) {
    if (Desktop.hasDisplay() && !message.contains("\n")) {
      IJ.showStatus(message);
    } else {
      IJ.log(message);
    }
  }

  @Override
  public boolean isCancelled() {
    return IJ.escapePressed();
  }

  @Override
  public boolean allowDownload(String question) {
    if (!Desktop.hasDisplay()) {
      return true;
    }
    GenericDialog dialog = new GenericDialog(PRODUCT);
    dialog.addMessage(Desktop.wrapped(question));
    dialog.setOKLabel("Download");
    dialog.showDialog();
    return dialog.wasOKed();
  }

  /** Removes the bar, also after a failure. */
  @Override
  public void close() {
    IJ.showProgress(1.0);
  }
}
