package landmarkminer.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that its name never shows a half-written one, also between processes. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A name that no other run will choose. Setting up a secure generator would slow each start. */
  public static String uniqueName() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** Writes beside {@code target}, then renames. Missing folders are created. */
  public static void write(Path target, Content content) throws IOException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    Files.createDirectories(folder);
    Path part = folder.resolve("." + uniqueName() + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
        content.writeTo(out);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
