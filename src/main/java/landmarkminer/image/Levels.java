package landmarkminer.image;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Brings a plane to 256 levels. Bytes are taken as they are. Deeper data is stretched between two
 * percentiles of its own values, so neither a display range nor a hot pixel matters.
 */
final class Levels {
  /** The share of pixels clipped at each end: far more than a sensor has hot or dead ones. */
  private static final double CLIPPED = 0.002;

  /** Enough to estimate those percentiles from some sixty pixels each. */
  private static final int SAMPLES = 1 << 15;

  /** Steps of this share of the image never fall in step with its rows. */
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  private final double black;
  private final double gain;

  private Levels(int count, IntToDoubleFunction values) {
    double[] sample =
        IntStream.range(0, Math.min(count, SAMPLES))
            .map(i -> count <= SAMPLES ? i : (int) (i * GOLDEN_SECTION % 1 * count))
            .mapToDouble(values)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int clipped = (int) (CLIPPED * sample.length);
    double low = sample.length == 0 ? 0 : sample[clipped];
    double high = sample.length == 0 ? 0 : sample[sample.length - 1 - clipped];
    if (low == high) {
      // A small object on an even ground is all that there is to see.
      java.util.DoubleSummaryStatistics all =
          IntStream.range(0, count)
              .mapToDouble(values)
              .filter(Double::isFinite)
              .summaryStatistics();
      low = all.getMin();
      high = all.getMax();
    }
    black = low;
    gain = high > low ? 255 / (high - low) : 0;
  }

  /** NaN gives 0. */
  private int level(double value) {
    return Math.max(0, Math.min(255, (int) ((value - black) * gain + 0.5)));
  }

  /** The entries of {@code table} for an array of unsigned bytes, unsigned shorts or floats. */
  static Pixels.Colours of(Object pixels, int[] table) {
    if (pixels instanceof byte[]) {
      byte[] bytes = (byte[]) pixels;
      return (from, count, to, offset) -> {
        for (int i = 0; i < count; i++) {
          to[offset + i] = table[bytes[from + i] & 255];
        }
      };
    }
    if (pixels instanceof short[]) {
      short[] shorts = (short[]) pixels;
      Levels levels = new Levels(shorts.length, i -> shorts[i] & 0xffff);
      return (from, count, to, offset) -> {
        for (int i = 0; i < count; i++) {
          to[offset + i] = table[levels.level(shorts[from + i] & 0xffff)];
        }
      };
    }
    float[] floats = (float[]) pixels;
    Levels levels = new Levels(floats.length, i -> floats[i]);
    return (from, count, to, offset) -> {
      for (int i = 0; i < count; i++) {
        to[offset + i] = table[levels.level(floats[from + i])];
      }
    };
  }
}
