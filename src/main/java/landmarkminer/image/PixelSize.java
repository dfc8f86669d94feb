package landmarkminer.image;

import org.jspecify.annotations.Nullable;

/** A spatial calibration: the width and height of one pixel, in a unit of length. */
public final class PixelSize {
  private final double width;
  private final double height;
  private final String unit;

  public PixelSize(double width, double height, String unit) {
    this.width = width;
    this.height = height;
    this.unit = unit;
  }

  /** Null unless ImageJ's values are a real calibration. */
  static @Nullable PixelSize of(double width, double height, @Nullable String unit) {
    if (unit == null || unit.trim().isEmpty() || unit.startsWith("pixel")) {
      return null;
    }
    boolean usable = width > 0 && height > 0 && Double.isFinite(width * height);
    return usable ? new PixelSize(width, height, unit) : null;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public String unit() {
    return unit;
  }
}
