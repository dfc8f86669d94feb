package landmarkminer.image;

import ij.ImageStack;
import java.util.Arrays;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.support.InputException;

/** One decoded image, in the form in which its decoder left it. */
abstract class Pixels {
  final int width;
  final int height;

  Pixels(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Runs of pixels as {@code 0x??RRGGBB}. */
  interface Colours {
    /** Converts {@code count} pixels, starting with number {@code from} in reading order. */
    void copy(int from, int count, int[] to, int offset);
  }

  /** The memory that the pixels occupy. */
  abstract long bytes();

  /** How many channels there are to choose from; a colour image has three. */
  abstract int channels();

  /** All channels merged if {@code channel} is 0, else that one, counted from 1, in grey. */
  abstract Colours colours(int channel);

  /** A copy with one slice per channel, or a single RGB slice. */
  abstract ImageStack toStack();

  /** Implements {@link ImageCollection#read(int, Box, int)}, by averaging square blocks. */
  final Picture picture(int channel, Box region, int reduction) {
    Box inside = region.intersection(Box.ofPixels(0, 0, width, height));
    if (inside.isEmpty()) {
      throw new IllegalArgumentException("The region lies outside the image.");
    }
    // Blocks lie on one grid, so overlapping regions agree.
    int block = Math.max(1, Math.min(reduction, Math.min(width, height)));
    int left = (int) ((inside.left + 0.5) / block);
    int top = (int) ((inside.top + 0.5) / block);
    int columns = Math.max(1, (int) Math.ceil((inside.right + 0.5) / block) - left);
    int rows = Math.max(1, (int) Math.ceil((inside.bottom + 0.5) / block) - top);
    Colours colours = colours(channel);
    int[] rgb = new int[columns * rows];
    if (block == 1) {
      for (int row = 0; row < rows; row++) {
        colours.copy((top + row) * width + left, columns, rgb, row * columns);
      }
    } else {
      average(colours, left * block, top * block, block, columns, rgb);
    }
    double centre = (block - 1) / 2.0;
    return new Picture(
        columns,
        rows,
        rgb,
        new Affine(block, 0, left * block + centre, 0, block, top * block + centre));
  }

  /** Where a block passes the image's edge, the last column and row continue. */
  private void average(Colours colours, int left, int top, int block, int columns, int[] to) {
    int[] line = new int[columns * block];
    int[] red = new int[line.length];
    int[] green = new int[line.length];
    int[] blue = new int[line.length];
    int present = Math.min(line.length, width - left);
    for (int row = 0; row < to.length / columns; row++) {
      Arrays.fill(red, 0);
      Arrays.fill(green, 0);
      Arrays.fill(blue, 0);
      for (int y = top + row * block; y < top + (row + 1) * block; y++) {
        colours.copy(Math.min(y, height - 1) * width + left, present, line, 0);
        Arrays.fill(line, present, line.length, line[present - 1]);
        addBytes(line, 16, red);
        addBytes(line, 8, green);
        addBytes(line, 0, blue);
      }
      addMeans(red, block, 16, to, row * columns);
      addMeans(green, block, 8, to, row * columns);
      addMeans(blue, block, 0, to, row * columns);
    }
  }

  /**
   * {@code sums} are a row of blocks' columns, and each block's mean goes into one byte of a pixel.
   */
  private static void addMeans(int[] sums, int block, int shift, int[] to, int offset) {
    double share = 1.0 / block / block;
    for (int from = 0, at = offset; from < sums.length; at++) {
      long sum = 0;
      for (int end = from + block; from < end; from++) {
        sum += sums[from];
      }
      to[at] |= (int) (sum * share + 0.5) << shift;
    }
  }

  private static void addBytes(int[] packed, int shift, int[] sums) {
    for (int i = 0; i < packed.length; i++) {
      sums[i] += packed[i] >> shift & 255;
    }
  }

  static void requireChannel(int channel, int channels, String where) {
    if (channel < 0 || channel > channels) {
      throw new InputException(where + " has no channel " + channel + ": it has " + channels + ".");
    }
  }

  static int grey(int level) {
    return level * 0x010101;
  }

  /** Red (1), green (2) or blue (3) of some colours in grey, or with 0 the colours themselves. */
  static Colours component(Colours colours, int channel) {
    if (channel == 0) {
      return colours;
    }
    int shift = 24 - 8 * channel;
    return (from, count, to, offset) -> {
      colours.copy(from, count, to, offset);
      for (int i = offset; i < offset + count; i++) {
        to[i] = grey(to[i] >> shift & 255);
      }
    };
  }
}
