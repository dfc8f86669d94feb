package landmarkminer.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * Buffered random access to a file. ImageIO's own needs a {@code File}, which cannot name every
 * file under a POSIX locale, and asks the system for each single byte.
 */
class FileInput extends ImageInputStreamImpl {
  private final SeekableByteChannel file;
  private final long length;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
  private long bufferStart;
  private int buffered;

  FileInput(Path path) throws IOException {
    file = Files.newByteChannel(path);
    length = file.size();
  }

  @Override
  public int read() throws IOException {
    return fill() ? buffer.array()[(int) (streamPos++ - bufferStart)] & 255 : -1;
  }

  @Override
  public int read(byte[] to, int offset, int count) throws IOException {
    int done = 0;
    while (done < count && fill()) {
      int at = (int) (streamPos - bufferStart);
      int step = Math.min(count - done, buffered - at);
      System.arraycopy(buffer.array(), at, to, offset + done, step);
      streamPos += step;
      done += step;
    }
    return done == 0 && count > 0 ? -1 : done;
  }

  /** Brings the next byte into the buffer, unless the file has ended. */
  private boolean fill() throws IOException {
    bitOffset = 0;
    if (streamPos < bufferStart || streamPos >= bufferStart + buffered) {
      buffer.clear();
      bufferStart = streamPos;
      buffered = streamPos < length ? Math.max(0, file.position(streamPos).read(buffer)) : 0;
    }
    return buffered > 0;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void close() throws IOException {
    super.close();
    file.close();
  }
}
