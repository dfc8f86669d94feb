package landmarkminer.image;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A spatial calibration: the width and height of one pixel, in a unit of length. */
public final class PixelSize {
  /** The unit of a scale whose file does not name one, as TPS's SCALE= does not. */
  public static final String UNKNOWN_UNIT = "unit";

  private final double width;
  private final double height;
  private final String unit;

  public PixelSize(double width, double height, String unit) {
    this.width = width;
    this.height = height;
    this.unit = unit;
  }

  /** Null unless ImageJ's values are a real calibration. */
  public static @Nullable PixelSize of(double width, double height, @Nullable String unit) {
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

  /** Whichever way the two spell it: a TIFF does not give a micrometre back as it got it. */
  public boolean hasUnitOf(PixelSize other) {
    String micrometres = "(?i)um|[\u00b5\u03bc]m|microns?";
    return unit.equals(other.unit)
        || (unit.matches(micrometres) && other.unit.matches(micrometres));
  }

  public boolean isSquare() {
    return Double.compare(width, height) == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof PixelSize)) {
      return false;
    }
    PixelSize that = (PixelSize) other;
    return Double.compare(width, that.width) == 0
        && Double.compare(height, that.height) == 0
        && unit.equals(that.unit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, unit);
  }

  @Override
  public String toString() {
    return width + " x " + height + " " + unit;
  }
}
