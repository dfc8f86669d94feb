package landmarkminer.support;

import java.math.BigDecimal;

/** Rounds numbers to what a table shows of them. */
public final class Decimals {
  /** From here on, a double has no fraction to round away. */
  private static final double LARGEST_EXACT = 0x1p52;

  /** A number with more digits was computed, not typed or read from a file. */
  private static final int TYPED_DIGITS = 12;

  private Decimals() {}

  public static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.abs(value) * scale < LARGEST_EXACT ? Math.rint(value * scale) / scale + 0.0 : value;
  }

  /** Rounds a number that was computed, and keeps one that was typed. */
  public static double withoutNoise(double value, int decimals) {
    double rounded = rounded(value, decimals);
    return rounded == value || BigDecimal.valueOf(value).precision() > TYPED_DIGITS
        ? rounded
        : value;
  }
}
