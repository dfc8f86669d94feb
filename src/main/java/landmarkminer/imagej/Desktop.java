package landmarkminer.imagej;

import ij.IJ;
import java.awt.GraphicsEnvironment;

/** What differs between ImageJ on a screen and ImageJ without one. */
public final class Desktop {
  /** Characters in a line of a dialog, which does not wrap text by itself. */
  private static final int LINE_LENGTH = 72;

  private Desktop() {}

  /** Whether somebody can see a window. Without one, any use of the ROI Manager throws. */
  public static boolean hasDisplay() {
    return IJ.getInstance() != null && !GraphicsEnvironment.isHeadless();
  }

  /** The text with line breaks between words, for a dialog. */
  public static String wrapped(String text) {
    return text.replaceAll("(?m)(.{1," + LINE_LENGTH + "})( +|$)\n?", "$1\n").trim();
  }
}
