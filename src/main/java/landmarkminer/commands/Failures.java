package landmarkminer.commands;

import java.io.UncheckedIOException;
import java.util.Optional;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;
import landmarkminer.support.SetupException;

/** Puts any failure into words that tell the user what to do. */
public final class Failures {
  private static final long MEGABYTE = 1 << 20;

  private Failures() {}

  /** The advice, or nothing if the failure is a fault of this program and deserves its trace. */
  public static Optional<String> advice(Throwable failure, boolean inImageJ) {
    if (failure instanceof InputException
        || failure instanceof SetupException
        || failure instanceof CancelledException) {
      return Optional.ofNullable(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return Optional.of(
          "Out of memory with "
              + Runtime.getRuntime().maxMemory() / MEGABYTE
              + " MB. Give Java more ("
              + (inImageJ ? "Edit > Options > Memory & Threads" : "java -Xmx4g -jar ...")
              + "), or use fewer threads or a lower quality.");
    }
    if (failure instanceof UncheckedIOException) {
      return Optional.of(
          "A file could not be read or written. Check the free space and the permissions. "
              + failure.getCause());
    }
    return Optional.empty();
  }
}
