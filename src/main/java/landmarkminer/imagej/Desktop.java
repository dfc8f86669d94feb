package landmarkminer.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** What differs between ImageJ on a screen and ImageJ without one. */
public final class Desktop {
  /** Characters in a line of a dialog, which does not wrap text by itself. */
  private static final int LINE_LENGTH = 72;

  private Desktop() {}

  /** Whether somebody can see a window. Without one, any use of the ROI Manager throws. */
  public static boolean hasDisplay() {
    return IJ.getInstance() != null && !GraphicsEnvironment.isHeadless();
  }

  /**
   * Moves a new window off the active image, which ImageJ would centre it on: to the place beside
   * it that hides least of other windows. If there is no room it stays where it is.
   */
  static void moveBesideImage(Window window) {
    Window shown = WindowManager.getCurrentWindow();
    if (shown == null) {
      return;
    }
    Rectangle image = shown.getBounds();
    Rectangle screen = GUI.getMaxWindowBounds(shown);
    int width = window.getWidth();
    int height = window.getHeight();
    int top = Math.min(image.y, screen.y + screen.height - height);
    int bottom = screen.y + screen.height - height;
    Stream.of(
            new Rectangle(image.x + image.width, top, width, height),
            new Rectangle(image.x - width, top, width, height),
            new Rectangle(image.x, image.y + image.height, width, height),
            new Rectangle(screen.x + screen.width - width, bottom, width, height),
            new Rectangle(screen.x, bottom, width, height))
        .filter(place -> screen.contains(place) && !place.intersects(image))
        .min(Comparator.comparingLong(place -> areaHidden(place, window)))
        .ifPresent(window::setBounds);
  }

  private static long areaHidden(Rectangle place, Window moved) {
    return Arrays.stream(Window.getWindows())
        .filter(other -> other.isShowing() && !other.equals(moved))
        .map(other -> other.getBounds().intersection(place))
        .mapToLong(both -> both.isEmpty() ? 0 : (long) both.width * both.height)
        .sum();
  }

  /** The text with line breaks between words, for a dialog. */
  public static String wrapped(String text) {
    return text.replaceAll("(?m)(.{1," + LINE_LENGTH + "})( +|$)\n?", "$1\n").trim();
  }
}
