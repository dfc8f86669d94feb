package landmarkminer.image;

import landmarkminer.geometry.Box;
import org.jspecify.annotations.Nullable;

/** An image's size in stored pixels, and its calibration if it has one. */
public final class ImageInfo {
  private final int width;
  private final int height;
  private final @Nullable PixelSize pixelSize;

  public ImageInfo(int width, int height, @Nullable PixelSize pixelSize) {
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
}
