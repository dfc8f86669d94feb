package landmarkminer.image;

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
