package landmarkminer.workbench.window;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tells whether what is on screen has been there long enough to be seen, and so to be accepted. */
final class Glance {
  /** Below any deliberate look, and above a held key's repeats and a double press. */
  private static final long NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private @Nullable Object painted;
  private long since;

  /**
   * After each painting; {@code content} is equal as long as the user sees the same predictions.
   */
  void painted(Object content) {
    if (!content.equals(painted)) {
      painted = content;
      since = System.nanoTime();
    }
  }

  boolean hasSeen(Object content) {
    return content.equals(painted) && System.nanoTime() - since >= NANOS;
  }
}
