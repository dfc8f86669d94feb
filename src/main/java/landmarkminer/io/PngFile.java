package landmarkminer.io;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import landmarkminer.image.Picture;

/** Writes PNG files quickly. Java 8's own writer always takes its slowest compression. */
final class PngFile {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte GREY = 0;
  private static final byte COLOUR = 2;
  private static final byte FILTER_LEFT = 1;

  private PngFile() {}

  /** Writes 8-bit colour. */
  static void write(Picture picture, OutputStream out) throws IOException {
    int[] rgb = picture.rgb();
    byte[] samples = new byte[3 * rgb.length];
    for (int i = 0; i < rgb.length; i++) {
      samples[3 * i] = (byte) (rgb[i] >> 16);
      samples[3 * i + 1] = (byte) (rgb[i] >> 8);
      samples[3 * i + 2] = (byte) rgb[i];
    }
    write(samples, picture.width(), picture.height(), 3, out);
  }

  /** Writes 8-bit grey values, given row by row. */
  static void writeGrey(byte[] values, int width, int height, OutputStream out) throws IOException {
    write(values, width, height, 1, out);
  }

  private static void write(byte[] samples, int width, int height, int channels, OutputStream out)
      throws IOException {
    DataOutputStream data = new DataOutputStream(out);
    data.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    header.put((byte) 8).put(channels == 1 ? GREY : COLOUR);
    writeChunk("IHDR", header.array(), data);
    writeChunk("IDAT", compress(samples, width * channels, channels), data);
    writeChunk("IEND", new byte[0], data);
    data.flush();
  }

  private static byte[] compress(byte[] samples, int rowLength, int channels) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream rows = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      byte[] row = new byte[1 + rowLength];
      row[0] = FILTER_LEFT;
      for (int start = 0; start < samples.length; start += rowLength) {
        System.arraycopy(samples, start, row, 1, channels);
        for (int i = channels; i < rowLength; i++) {
          row[1 + i] = (byte) (samples[start + i] - samples[start + i - channels]);
        }
        rows.write(row);
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void writeChunk(String type, byte[] content, DataOutputStream out)
      throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(content);
    out.writeInt(content.length);
    out.write(name);
    out.write(content);
    out.writeInt((int) checksum.getValue());
  }
}
