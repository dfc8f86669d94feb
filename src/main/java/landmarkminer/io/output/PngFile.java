package landmarkminer.io.output;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import landmarkminer.image.Picture;

/** Writes PNG files through ImageIO. */
public final class PngFile {
  private PngFile() {}

  /** Writes 8-bit colour. */
  public static void write(Picture picture, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.rgb());
    write(image, out);
  }

  /** Writes 8-bit grey values, given row by row. */
  static void writeGrey(byte[] values, int width, int height, OutputStream out) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setDataElements(0, 0, width, height, values);
    write(image, out);
  }

  /** Given a plain stream, ImageIO would make a temporary file. */
  private static void write(BufferedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", buffered);
    }
  }
}
