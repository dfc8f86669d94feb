package landmarkminer.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.stream.ImageInputStream;

/** Tells a file's format by its first bytes, since extensions are often wrong. */
final class ImageFormats {
  private ImageFormats() {}

  /** "jpeg", "png", "gif", "bmp" or "tiff". */
  static String of(Path file) throws IOException {
    int start;
    try (ImageInputStream in = new FileInput(file)) {
      start = in.readUnsignedShort();
    } catch (EOFException e) {
      throw new IOException("the file is empty", e);
    }
    switch (start) {
      case 0xffd8:
        return "jpeg";
      case 0x8950:
        return "png";
      case 0x4749:
        return "gif";
      case 0x424d:
        return "bmp";
      case 0x4949:
      case 0x4d4d:
        return "tiff";
      default:
        throw new IOException("it is not a JPEG, PNG, TIFF, BMP or GIF image");
    }
  }

  /** The one image in a file. */
  static StoredImage open(Path file) throws IOException {
    String format = of(file);
    if (format.equals("jpeg")) {
      return JpegImage.open(file);
    }
    if (!format.equals("tiff")) {
      return ImageIoImage.first(file, format);
    }
    List<StoredImage> images = TiffFile.open(file).images;
    if (images.size() > 1) {
      throw new IOException(
          "it is a stack of "
              + images.size()
              + " images. Give the stack itself as the images, or save one slice or a projection");
    }
    return images.get(0);
  }
}
