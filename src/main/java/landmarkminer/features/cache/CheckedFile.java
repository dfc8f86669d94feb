package landmarkminer.features.cache;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import landmarkminer.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/** A cache entry with a checksum. One that is absent or damaged reads as null, and is made anew. */
public final class CheckedFile {
  private CheckedFile() {}

  public static byte @Nullable [] read(Path file) {
    try {
      byte[] stored = Files.readAllBytes(file);
      if (stored.length <= Long.BYTES) {
        return null;
      }
      byte[] content = Arrays.copyOfRange(stored, Long.BYTES, stored.length);
      return ByteBuffer.wrap(stored).getLong() == checksum(content) ? content : null;
    } catch (IOException e) {
      return null;
    }
  }

  public static void write(Path file, byte[] content) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          out.write(ByteBuffer.allocate(Long.BYTES).putLong(checksum(content)).array());
          out.write(content);
        });
  }

  /** Of the file that holds this content. */
  static long sizeOf(byte[] content) {
    return Long.BYTES + (long) content.length;
  }

  private static long checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content, 0, content.length);
    return crc.getValue();
  }
}
