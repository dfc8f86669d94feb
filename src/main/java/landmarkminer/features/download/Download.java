package landmarkminer.features.download;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import landmarkminer.support.CancelledException;
import landmarkminer.support.Progress;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** A file of known size and checksum on a web server. */
public final class Download {
  private static final int TIMEOUT_MILLIS = 60_000;
  private static final int MAX_REDIRECTS = 5;
  private static final int MEGABYTE = 1_000_000;

  private final String address;
  private final int size;
  private final String sha256;

  public Download(String address, int size, String sha256) {
    this.address = address;
    this.size = size;
    this.sha256 = sha256;
  }

  public String address() {
    return address;
  }

  public int megabytes() {
    return size / MEGABYTE;
  }

  public String sha256() {
    return sha256;
  }

  /** The bytes of {@code file} if it is a whole, true copy; else null. */
  public byte @Nullable [] readCopy(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) != size) {
      return null;
    }
    byte[] bytes = Files.readAllBytes(file);
    return DigestUtils.sha256Hex(bytes).equals(sha256) ? bytes : null;
  }

  /** The verified bytes. Nothing touches the disk, so an interrupted download leaves no trace. */
  public byte[] fetch(Proxies proxies, Progress progress) throws IOException {
    byte[] bytes = new byte[size];
    try (InputStream in = open(proxies)) {
      for (int filled = 0; filled < size; ) {
        if (progress.isCancelled()) {
          throw new CancelledException();
        }
        int count = in.read(bytes, filled, size - filled);
        if (count < 0) {
          throw new IOException("the connection ended after " + filled + " of " + size + " bytes");
        }
        filled += count;
        progress.update("Downloading the network (MB)", filled / MEGABYTE, megabytes());
      }
    }
    if (!DigestUtils.sha256Hex(bytes).equals(sha256)) {
      throw new IOException("the file that arrived has the wrong checksum");
    }
    return bytes;
  }

  /** Follows redirects itself, because Java does not follow a mirror from http to https. */
  private InputStream open(Proxies proxies) throws IOException {
    try {
      URI uri = URI.create(address);
      for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
        URLConnection opened = proxies.open(uri);
        if (!(opened instanceof HttpURLConnection)) {
          throw new IOException(uri + " is not a web address");
        }
        HttpURLConnection connection = (HttpURLConnection) opened;
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          return connection.getInputStream();
        }
        String location = connection.getHeaderField("Location");
        connection.disconnect();
        if (status / 100 != 3 || location == null) {
          throw new IOException("the server answered with status " + status);
        }
        uri = uri.resolve(location);
      }
      throw new IOException("too many redirects");
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid address: " + e.getMessage(), e);
    }
  }
}
