package landmarkminer.commands;

import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import landmarkminer.geometry.Box;
import landmarkminer.imagej.OpenStack;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;

/** The option that limits where to look, for the commands that declare it. */
final class Region {
  static final String LABEL = "Region (x,y,w,h)";
  static final String DESCRIPTION =
      "Where to look in each image, as x,y,width,height in pixels, so that a ruler or backdrop is"
          + " left out. In ImageJ the default is the box around the area selection.";

  private static final Pattern FORM =
      Pattern.compile(" *(\\d{1,9}) *, *(\\d{1,9}) *, *([1-9]\\d{0,8}) *, *([1-9]\\d{0,8}) *");

  private Region() {}

  /** The box that {@code text} gives, or else the area selection's; null is everywhere. */
  static @Nullable Box of(ImageCommand command, @Nullable String text) {
    if (text == null) {
      return command
          .stackOfImages()
          .flatMap(OpenStack::areaSelection)
          .map(Region::box)
          .orElse(null);
    }
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          String.format(
              "%s must be x,y,width,height in whole pixels, such as 0,40,640,400, not \"%s\".",
              command.spelled("region"), text));
    }
    int[] n = IntStream.rangeClosed(1, 4).map(i -> Integer.parseInt(parts.group(i))).toArray();
    return Box.ofPixels(n[0], n[1], n[2], n[3]);
  }

  private static Box box(Roi area) {
    Rectangle bounds = area.getBounds();
    return Box.ofPixels(bounds.x, bounds.y, bounds.width, bounds.height);
  }
}
