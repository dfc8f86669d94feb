package landmarkminer.pipeline;

import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/** The images that a run leaves out, and why. Safe for several threads. */
final class Skips {
  private final Map<Integer, String> reasons = new ConcurrentHashMap<>();
  private final Progress progress;

  Skips(Progress progress) {
    this.progress = progress;
  }

  /** The result of some work on an image, or null if the image is unusable, which is said once. */
  <T> @Nullable T attempt(int image, Supplier<@Nullable T> work) {
    if (reasons.containsKey(image)) {
      return null;
    }
    try {
      return work.get();
    } catch (InputException e) {
      reasons.put(image, String.valueOf(e.getMessage()));
      progress.warn(e.getMessage() + " It is skipped.");
      return null;
    }
  }

  /** Empty for an image that was not skipped. */
  String reason(int image) {
    return reasons.getOrDefault(image, "");
  }

  /** A sentence, after a space, on the first skipped image; empty if there is none. */
  String firstReason() {
    return reasons.isEmpty() ? "" : " " + reason(Collections.min(reasons.keySet()));
  }
}
