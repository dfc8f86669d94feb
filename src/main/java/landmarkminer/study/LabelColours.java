package landmarkminer.study;

import java.awt.Color;

/** The colour of each label, by its place among the labels: the same in every picture. */
public final class LabelColours {
  /** Those of ImageJ's point counters from 1, so that a picture agrees with the image window. */
  private static final int[] FIRST = {
    0xff00ff, 0x00ffff, 0xffc800, 0x00ff00, 0x0000ff, 0xffffff, 0x404040, 0xffafaf, 0xc0c0c0
  };

  /** Steps of the golden ratio keep any run of hues far apart. */
  private static final double HUE_STEP = 0.6180339887;

  private LabelColours() {}

  /** The colour of the label with this index, counted from 0. */
  public static Color of(int index) {
    if (index < FIRST.length) {
      return new Color(FIRST[index]);
    }
    float hue = (float) ((index - FIRST.length) * HUE_STEP % 1);
    return Color.getHSBColor(hue, index % 2 == 0 ? 0.9f : 0.55f, 1);
  }
}
