package landmarkminer.analysis.align;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import landmarkminer.geometry.Affine;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import org.jspecify.annotations.Nullable;

/** The square pixels in which shapes are compared, given each image's calibration. */
final class CommonScale {
  private final Map<String, ImageInfo> infos;
  private final @Nullable PixelSize pixel;

  private CommonScale(Map<String, ImageInfo> infos, @Nullable PixelSize pixel) {
    this.infos = infos;
    this.pixel = pixel;
  }

  /** Goes by the pixel of {@code first}, if all of {@code images} are calibrated in its unit. */
  static CommonScale of(Map<String, ImageInfo> infos, List<String> images, String first) {
    CommonScale none = new CommonScale(new LinkedHashMap<>(infos), null);
    boolean alike = images.stream().allMatch(image -> none.unit(image).equals(none.unit(first)));
    return alike ? new CommonScale(none.infos, none.info(first).pixelSize()) : none;
  }

  /** The aligned images' pixel; null if each image's own pixels are compared. */
  @Nullable PixelSize pixel() {
    return pixel;
  }

  ImageInfo info(String image) {
    return Objects.requireNonNull(infos.get(image), image);
  }

  /** Empty without a calibration. */
  String unit(String image) {
    PixelSize own = info(image).pixelSize();
    return own == null ? "" : own.unit();
  }

  /** From an image's pixels to the square ones. */
  Affine fromImage(String image) {
    PixelSize own = info(image).pixelSize();
    return pixel == null || own == null ? Affine.IDENTITY : stretch(own, pixel.width());
  }

  /** The same from the aligned images' pixels. */
  Affine fromFrame() {
    return pixel == null ? Affine.IDENTITY : stretch(pixel, pixel.width());
  }

  /** From pixels to lengths, counted in multiples of {@code unit}. */
  static Affine stretch(PixelSize pixel, double unit) {
    return new Affine(pixel.width() / unit, 0, 0, 0, pixel.height() / unit, 0);
  }
}
