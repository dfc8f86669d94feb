package landmarkminer.analysis.evaluate;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** How far some landmarks lie from their true places. A missing one counts as wrong. */
public final class Errors {
  private final double[] pixels;
  private final double[] relative;

  /** Each holds one distance for each true landmark, infinite where it was not found. */
  Errors(double[] pixels, double[] relative) {
    this.pixels = pixels;
    this.relative = relative;
  }

  /** The number of true landmarks. */
  public int count() {
    return pixels.length;
  }

  public int missing() {
    return count() - found(pixels).length;
  }

  /** The share of true landmarks found within {@code threshold} object sizes; NaN if none. */
  public double pck(double threshold) {
    return (double) Arrays.stream(relative).filter(error -> error <= threshold).count() / count();
  }

  /** Over the landmarks that were found, as are the next two; NaN if none was. */
  public double meanPixels() {
    return Arrays.stream(found(pixels)).average().orElse(Double.NaN);
  }

  public double medianPixels() {
    return new Median().evaluate(found(pixels));
  }

  /** In object sizes. */
  public double meanRelative() {
    return Arrays.stream(found(relative)).average().orElse(Double.NaN);
  }

  private static double[] found(double[] errors) {
    return Arrays.stream(errors).filter(Double::isFinite).toArray();
  }
}
