package landmarkminer.image;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ServiceRegistry;

/**
 * Picks ImageIO readers by name. ImageIO's own choice depends on which other plugins are installed,
 * and its registry does not see the jars that plain ImageJ loads.
 */
final class ImageReaders {
  private ImageReaders() {}

  /** Java's own reader for "jpeg", "png", "gif" or "bmp". */
  static ImageReader standard(String format) throws IOException {
    return standardProvider(format).createReaderInstance();
  }

  private static ImageReaderSpi standardProvider(String format) throws IOException {
    Iterator<ImageReaderSpi> all =
        IIORegistry.getDefaultInstance().getServiceProviders(ImageReaderSpi.class, false);
    while (all.hasNext()) {
      ImageReaderSpi provider = all.next();
      if (provider.getClass().getName().startsWith("com.sun.imageio.plugins." + format)) {
        return provider;
      }
    }
    throw new IOException("this Java has no reader for " + format);
  }

  /** Slower than Java's, but knows CMYK and forgives inconsistent headers. */
  static ImageReader tolerantJpeg() throws IOException {
    // It wraps Java's reader, which it finds on being registered beside it.
    ServiceRegistry registry =
        new ServiceRegistry(Collections.<Class<?>>singleton(ImageReaderSpi.class).iterator());
    ImageReaderSpi provider = new JPEGImageReaderSpi();
    registry.registerServiceProvider(standardProvider("jpeg"), ImageReaderSpi.class);
    registry.registerServiceProvider(provider, ImageReaderSpi.class);
    return provider.createReaderInstance();
  }

  /** Reads the tiled, JPEG-compressed and fax TIFFs that ImageJ does not. */
  static ImageReader tiff() throws IOException {
    return new TIFFImageReaderSpi().createReaderInstance(null);
  }
}
