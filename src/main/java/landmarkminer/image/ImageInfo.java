package landmarkminer.image;

import landmarkminer.geometry.Box;
import org.jspecify.annotations.Nullable;

/** An image's size in stored pixels, and its calibration if it has one. */
public final class ImageInfo {
  private final int width;
  private final int height;
  private final @Nullable PixelSize pixelSize;

  private final ExifTurn exifTurn;

  public ImageInfo(int width, int height, @Nullable PixelSize pixelSize) {
    this(width, height, pixelSize, ExifTurn.NONE);
  }

  public ImageInfo(int width, int height, @Nullable PixelSize pixelSize, ExifTurn exifTurn) {
    this.exifTurn = exifTurn;
    this.width = width;
    this.height = height;
    this.pixelSize = pixelSize;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public @Nullable PixelSize pixelSize() {
    return pixelSize;
  }

  public Box bounds() {
    return Box.ofPixels(0, 0, width, height);
  }

  /** How viewers turn it. We never do. */
  public ExifTurn exifTurn() {
    return exifTurn;
  }
}
