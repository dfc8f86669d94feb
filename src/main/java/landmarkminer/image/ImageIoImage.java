package landmarkminer.image;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** A PNG, GIF or BMP file, or a page of a TIFF that ImageJ cannot read. */
final class ImageIoImage implements StoredImage {
  /** Makes a reader, which serves one thread. */
  private interface Readers {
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
    ImageReader reader = ImageReaders.standard(format);
    try (ImageInputStream in = new FileInput(file)) {
      reader.setInput(in, false, true);
      ImageInfo info = new ImageInfo(reader.getWidth(0), reader.getHeight(0), null);
      return new ImageIoImage(file, () -> ImageReaders.standard(format), 0, info);
    } finally {
      reader.dispose();
    }
  }

  static StoredImage tiffPage(Path file, int page, ImageInfo info) {
    return new ImageIoImage(file, ImageReaders::tiff, page, info);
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
