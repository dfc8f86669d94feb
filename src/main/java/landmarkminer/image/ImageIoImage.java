package landmarkminer.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** A PNG, GIF or BMP file, or a page of a TIFF that ImageJ cannot read. */
final class ImageIoImage implements StoredImage {
  /** Makes a reader, which serves one thread. */
  interface Readers {
    ImageReader create() throws IOException;
  }

  private final Path file;
  private final Readers readers;
  private final int page;
  private final ImageInfo info;

  private ImageIoImage(Path file, Readers readers, int page, ImageInfo info) {
    this.file = file;
    this.readers = readers;
    this.page = page;
    this.info = info;
  }

  /** The first image of a file in one of Java's own formats. */
  static StoredImage first(Path file, String format) throws IOException {
    return pages(file, () -> ImageReaders.standard(format), false, null).get(0);
  }

  static List<StoredImage> tiffPages(Path file, @Nullable PixelSize pixelSize) throws IOException {
    return pages(file, ImageReaders::tiff, true, pixelSize);
  }

  private static List<StoredImage> pages(
      Path file, Readers readers, boolean all, @Nullable PixelSize pixelSize) throws IOException {
    ImageReader reader = readers.create();
    try (ImageInputStream in = new FileInput(file)) {
      reader.setInput(in, false, true);
      List<StoredImage> pages = new ArrayList<>();
      int count = all ? Math.max(1, reader.getNumImages(true)) : 1;
      for (int page = 0; page < count; page++) {
        ImageInfo info = new ImageInfo(reader.getWidth(page), reader.getHeight(page), pixelSize);
        pages.add(new ImageIoImage(file, readers, page, info));
      }
      return pages;
    } finally {
      reader.dispose();
    }
  }

  @Override
  public ImageInfo info() {
    return info;
  }

  /** Four bytes as decoded, and four after conversion. */
  @Override
  public int bytesPerPixel() {
    return 8;
  }

  @Override
  public Pixels decode() throws IOException {
    ImageReader reader = readers.create();
    try (ImageInputStream in = new FileInput(file)) {
      reader.setInput(in, false, true);
      return Rasters.pixels(reader.read(page));
    } finally {
      reader.dispose();
    }
  }
}
