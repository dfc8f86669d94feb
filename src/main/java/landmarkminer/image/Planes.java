package landmarkminer.image;

import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An image as ImageJ holds it: one processor per channel, or a single RGB one. */
final class Planes extends Pixels {
  /** ImageJ's own sequence. It is fixed, so recolouring a channel does not change a result. */
  private static final int[] CHANNEL_COLOURS = {
    0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0x00ffff, 0xff00ff, 0xffff00
  };

  private final List<ImageProcessor> planes;
  private final boolean sharesLevels;

  private Planes(List<ImageProcessor> planes, boolean sharesLevels) {
    super(planes.get(0).getWidth(), planes.get(0).getHeight());
    this.planes = planes;
    this.sharesLevels = sharesLevels;
  }

  /** Channels that are each stretched on their own, as one stain may be far dimmer than another. */
  Planes(List<ImageProcessor> planes) {
    this(planes, false);
  }

  Planes(ImageProcessor plane) {
    this(Collections.singletonList(plane));
  }

  /** A photograph's red, green and blue, which keep their balance. */
  static Planes ofColours(List<ImageProcessor> planes) {
    return new Planes(planes, true);
  }

  @Override
  long bytes() {
    return (long) width * height * planes.size() * (isRgb() ? 4 : planes.get(0).getBitDepth() / 8);
  }

  private boolean isRgb() {
    return planes.get(0) instanceof ColorProcessor;
  }

  @Override
  int channels() {
    // A grey image among colour ones has the same red, green and blue.
    return planes.size() == 1 ? 3 : planes.size();
  }

  @Override
  Colours colours(int channel) {
    if (planes.size() == 1) {
      return component(single(planes.get(0), lookupTable(planes.get(0))), channel);
    }
    return channel == 0 ? merged() : single(planes.get(channel - 1), greyRamp());
  }

  private Colours single(ImageProcessor plane, int[] table) {
    return Levels.of(sharesLevels ? planes : Collections.singletonList(plane))
        .colours(plane, table);
  }

  /** Where channels share red, green or blue, the brightest shows. */
  private Colours merged() {
    List<Colours> channels = new ArrayList<>();
    planes.forEach(plane -> channels.add(single(plane, greyRamp())));
    return (from, count, to, offset) -> {
      int[] line = new int[count];
      Arrays.fill(to, offset, offset + count, 0);
      for (int c = 0; c < channels.size(); c++) {
        channels.get(c).copy(from, count, line, 0);
        int colour = isRgb() ? 0xffffff : CHANNEL_COLOURS[c % CHANNEL_COLOURS.length];
        for (int i = 0; i < count; i++) {
          to[offset + i] = brighter(to[offset + i], line[i] & colour);
        }
      }
    };
  }

  private static int brighter(int a, int b) {
    return Math.max(a & 0xff0000, b & 0xff0000)
        | Math.max(a & 0xff00, b & 0xff00)
        | Math.max(a & 0xff, b & 0xff);
  }

  /**
   * A palette or an inverting table is part of the picture. A tint, such as ImageJ's Green, is only
   * a way to show grey.
   */
  private static int[] lookupTable(ImageProcessor plane) {
    ColorModel model = plane.getColorModel();
    if (!(model instanceof IndexColorModel) || ((IndexColorModel) model).getMapSize() > 256) {
      return greyRamp();
    }
    int[] table = new int[256];
    ((IndexColorModel) model).getRGBs(table);
    Arrays.setAll(table, i -> table[i] & 0xffffff);
    int tint = table[255];
    boolean isTint =
        tint != 0 && IntStream.range(0, 256).allMatch(i -> table[i] == (grey(i) & tint));
    return isTint ? greyRamp() : table;
  }

  private static int[] greyRamp() {
    int[] table = new int[256];
    Arrays.setAll(table, Pixels::grey);
    return table;
  }

  @Override
  ImageStack toStack() {
    ImageStack stack = new ImageStack(width, height, planes.get(0).getColorModel());
    planes.forEach(plane -> stack.addSlice(null, copyOfPixels(plane)));
    return stack;
  }

  /** Leaves the processor alone, whose own {@code duplicate} changes its selection for a moment. */
  private static Object copyOfPixels(ImageProcessor plane) {
    Object copy =
        Array.newInstance(plane.getPixels().getClass().getComponentType(), plane.getPixelCount());
    System.arraycopy(plane.getPixels(), 0, copy, 0, plane.getPixelCount());
    return copy;
  }
}
