package landmarkminer.imagej;

import ij.IJ;
import ij.gui.GUI;
import ij.gui.HTMLDialog;
import ij.gui.ImageWindow;
import java.awt.Button;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import landmarkminer.support.InputException;

/** The buttons of a {@link Review}, in a window that leaves the image free for the mouse. */
public final class ReviewWindow {
  private static final String TITLE = "Review Landmarks";
  private static final String HELP =
      "<html><body style='width:380px'><h2>Review Landmarks</h2>"
          + "<p>The slice with the least confident landmark comes first. Drag a point that is"
          + " wrong. Alt-click or Ctrl-click one that cannot be seen, to remove it.</p><dl>"
          + "<dt><b>Accept</b></dt><dd>All points of this slice are right: it counts as marked.</dd>"
          + "<dt><b>Skip, Back</b></dt><dd>The slice counts as marked only if you changed it.</dd>"
          + "<dt><b>Done</b></dt><dd>Ends the review, and keeps what you did.</dd></dl>"
          + "<p>Then run Transfer Landmarks again, which learns from every marked slice. To keep"
          + " the review, save the stack as a TIFF or use Export Landmarks.</p></body></html>";

  private final Dialog dialog;
  private final Label heading = new Label();
  private final Label doubts = new Label();

  /** Each returns whether the review goes on. They run on the command's thread, in order. */
  private final BlockingQueue<BooleanSupplier> clicks = new LinkedBlockingQueue<>();

  private ReviewWindow(Review review, ImageWindow image) {
    dialog = new Dialog(image, TITLE, false);
    Panel buttons = new Panel(new FlowLayout(FlowLayout.RIGHT));
    buttons.add(button("Accept", review::accept));
    buttons.add(button("Skip", review::skip));
    buttons.add(button("Back", goingOnAfter(review::back)));
    buttons.add(button("Done", () -> done(review)));
    buttons.add(button("Help", goingOnAfter(() -> new HTMLDialog(TITLE, HELP, false))));
    Panel text = new Panel(new GridLayout(0, 1));
    heading.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
    text.add(heading);
    text.add(doubts);
    text.add(new Label("Drag any point that is wrong, then press Accept."));
    Panel margin = new Panel(new FlowLayout(FlowLayout.LEFT, 12, 8));
    margin.add(text);
    dialog.add(margin, "Center");
    dialog.add(buttons, "South");
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            clicks.add(() -> false);
          }

          /** Closing the image closes the windows that it owns. */
          @Override
          public void windowClosed(WindowEvent event) {
            windowClosing(event);
          }
        });
    GUI.scale(dialog);
  }

  /** Returns when the user is done, or has seen the last slice. */
  public static void conduct(Review review, ImageWindow image) {
    ReviewWindow window = new ReviewWindow(review, image);
    try {
      window.describe(review);
      window.dialog.pack();
      // Without room beside the image, its corner is the least likely to hide the specimen.
      window.dialog.setLocation(image.getLocation());
      Desktop.moveBesideImage(window.dialog);
      window.dialog.setVisible(true);
      while (window.obeyNextClick()) {
        window.describe(review);
      }
    } finally {
      window.dialog.dispose();
    }
  }

  private boolean obeyNextClick() {
    try {
      return clicks.take().getAsBoolean();
    } catch (InputException mistake) {
      IJ.showMessage(TITLE, Desktop.wrapped(String.valueOf(mistake.getMessage())));
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void describe(Review review) {
    heading.setText(review.heading());
    doubts.setText(review.doubts());
    doubts.invalidate();
    // Only ever grows, so that the buttons stay under the mouse from slice to slice.
    if (dialog.getPreferredSize().width > dialog.getWidth()) {
      dialog.pack();
    }
    dialog.validate();
  }

  private static boolean done(Review review) {
    review.requireNoExtraPoint();
    return false;
  }

  private Button button(String label, BooleanSupplier action) {
    Button button = new Button(label);
    button.addActionListener(event -> clicks.add(action));
    return button;
  }

  private static BooleanSupplier goingOnAfter(Runnable action) {
    return () -> {
      action.run();
      return true;
    };
  }
}
