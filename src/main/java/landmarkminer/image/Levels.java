package landmarkminer.image;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Brings planes to 256 levels. Bytes are taken as they are. Deeper data is stretched between two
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

  private Levels(double black, double white) {
    this.black = black;
    this.gain = white > black ? 255 / (white - black) : 0;
  }

  /** One stretch for planes of one type and size. */
  static Levels of(List<ImageProcessor> planes) {
    if (planes.get(0) instanceof ByteProcessor || planes.get(0) instanceof ColorProcessor) {
      return new Levels(0, 255);
    }
    int count = planes.get(0).getPixelCount();
    double[] sample = finiteValues(planes, Math.min(count, SAMPLES)).sorted().toArray();
    int clipped = (int) (CLIPPED * sample.length);
    if (sample.length > 0 && sample[clipped] < sample[sample.length - 1 - clipped]) {
      return new Levels(sample[clipped], sample[sample.length - 1 - clipped]);
    }
    // A small object on an even ground is all that there is to see.
    DoubleSummaryStatistics all = finiteValues(planes, count).summaryStatistics();
    return new Levels(all.getMin(), all.getMax());
  }

  private static DoubleStream finiteValues(List<ImageProcessor> planes, int perPlane) {
    int count = planes.get(0).getPixelCount();
    return planes.stream()
        .flatMapToDouble(
            plane ->
                IntStream.range(0, perPlane)
                    .map(i -> perPlane == count ? i : (int) (i * GOLDEN_SECTION % 1 * count))
                    .mapToDouble(plane::getf))
        .filter(Double::isFinite);
  }

  /** NaN gives 0. */
  private int level(double value) {
    return Math.max(0, Math.min(255, (int) ((value - black) * gain + 0.5)));
  }

  /** The entries of {@code table} for a grey plane, and an RGB plane's own colours. */
  Pixels.Colours colours(ImageProcessor plane, int[] table) {
    Object pixels = plane.getPixels();
    if (pixels instanceof int[]) {
      return (from, count, to, offset) -> System.arraycopy(pixels, from, to, offset, count);
    }
    if (pixels instanceof byte[]) {
      byte[] bytes = (byte[]) pixels;
      return (from, count, to, offset) -> {
        for (int i = 0; i < count; i++) {
          to[offset + i] = table[bytes[from + i] & 255];
        }
      };
    }
    return (from, count, to, offset) -> {
      for (int i = 0; i < count; i++) {
        to[offset + i] = table[level(plane.getf(from + i))];
      }
    };
  }
}
