package landmarkminer.image;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes the stored values out of a decoded image. Java's {@code getRGB} is slow, and brightens grey
 * images. Transparent parts are laid on white, as ImageJ does.
 */
final class Rasters {
  private Rasters() {}

  static Pixels pixels(BufferedImage image) {
    ColorModel model = image.getColorModel();
    Raster raster = image.getRaster();
    if (model instanceof IndexColorModel && model.getPixelSize() <= 8) {
      ImageProcessor indices = plane(raster, 0, 1, -1);
      indices.setColorModel(opaque((IndexColorModel) model));
      return new Planes(indices);
    }
    int space = model.getColorSpace().getType();
    if (!(model instanceof ComponentColorModel)
        || (space != ColorSpace.TYPE_RGB && space != ColorSpace.TYPE_GRAY)) {
      return converted(image);
    }
    // A microscope's TIFF may keep its channels as further samples of a grey image.
    boolean isChannels = space == ColorSpace.TYPE_GRAY && !model.hasAlpha();
    int colours = isChannels ? raster.getNumBands() : model.getNumColorComponents();
    if (model.getComponentSize(0) == 8
        && (colours == 1 || !isChannels)
        && isDenseBytes(raster, colours)) {
      return denseBytes(raster);
    }
    boolean isByte = raster.getTransferType() == DataBuffer.TYPE_BYTE;
    double full = isFloat(raster) ? 1 : Math.pow(2, model.getComponentSize(0)) - 1;
    List<ImageProcessor> planes = new ArrayList<>();
    for (int band = 0; band < colours; band++) {
      planes.add(plane(raster, band, isByte ? 255 / full : 1, model.hasAlpha() ? full : -1));
    }
    if (space == ColorSpace.TYPE_GRAY) {
      return new Planes(planes);
    }
    return isByte ? packed(planes) : Planes.ofColours(planes);
  }

  private static boolean isFloat(Raster raster) {
    return raster.getTransferType() == DataBuffer.TYPE_FLOAT
        || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
  }

  private static boolean isDenseBytes(Raster raster, int bands) {
    return raster.getSampleModel() instanceof PixelInterleavedSampleModel
        && raster.getDataBuffer() instanceof DataBufferByte
        && raster.getDataBuffer().getSize() == raster.getWidth() * raster.getHeight() * bands;
  }

  private static Pixels denseBytes(Raster raster) {
    byte[] bytes = ((DataBufferByte) raster.getDataBuffer()).getData();
    if (raster.getNumBands() == 1) {
      return new Planes(new ByteProcessor(raster.getWidth(), raster.getHeight(), bytes));
    }
    if (((PixelInterleavedSampleModel) raster.getSampleModel()).getBandOffsets()[0] == 2) {
      for (int i = 0; i < bytes.length; i += 3) {
        byte blue = bytes[i];
        bytes[i] = bytes[i + 2];
        bytes[i + 2] = blue;
      }
    }
    return new RgbBytes(raster.getWidth(), raster.getHeight(), bytes);
  }

  /** One band times {@code gain}. If {@code white} is positive, the last band is the opacity. */
  private static ImageProcessor plane(Raster raster, int band, double gain, double white) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    int type = raster.getTransferType();
    ImageProcessor plane =
        type == DataBuffer.TYPE_BYTE
            ? new ByteProcessor(width, height)
            : type == DataBuffer.TYPE_USHORT
                ? new ShortProcessor(width, height)
                : new FloatProcessor(width, height);
    double rounding = plane instanceof FloatProcessor ? 0 : 0.5;
    float[] values = new float[width];
    float[] opacity = new float[width];
    for (int y = 0; y < height; y++) {
      raster.getSamples(0, y, width, 1, band, values);
      if (white > 0) {
        raster.getSamples(0, y, width, 1, raster.getNumBands() - 1, opacity);
      }
      for (int x = 0; x < width; x++) {
        double value = white > 0 ? white + (values[x] - white) * opacity[x] / white : values[x];
        double scaled = value * gain + rounding;
        plane.setf(x, y, (float) (rounding > 0 ? Math.floor(scaled) : scaled));
      }
    }
    return plane;
  }

  private static Pixels packed(List<ImageProcessor> planes) {
    ColorProcessor rgb = new ColorProcessor(planes.get(0).getWidth(), planes.get(0).getHeight());
    rgb.setRGB(
        (byte[]) planes.get(0).getPixels(),
        (byte[]) planes.get(1).getPixels(),
        (byte[]) planes.get(2).getPixels());
    return new Planes(rgb);
  }

  private static IndexColorModel opaque(IndexColorModel palette) {
    int[] colours = new int[256];
    palette.getRGBs(colours);
    Arrays.setAll(colours, i -> i < palette.getMapSize() ? onWhite(colours[i]) : 0);
    return new IndexColorModel(8, 256, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
  }

  /** For CMYK, Lab and packed pixels, which need their colour model. */
  private static Pixels converted(BufferedImage image) {
    int width = image.getWidth();
    int[] rgb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    Arrays.setAll(rgb, i -> onWhite(rgb[i]));
    return new Planes(new ColorProcessor(width, image.getHeight(), rgb));
  }

  private static int onWhite(int argb) {
    int opacity = argb >>> 24;
    int rgb = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |= (255 - ((255 - (argb >> shift & 255)) * opacity + 127) / 255) << shift;
    }
    return rgb;
  }
}
