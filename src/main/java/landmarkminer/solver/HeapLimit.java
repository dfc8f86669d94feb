package landmarkminer.solver;

import java.util.Locale;
import landmarkminer.support.InputException;

/** Refuses work that cannot fit in the heap, before it starts. */
final class HeapLimit {
  private static final double MEGABYTE = 1 << 20;

  /** The share of the heap that one method's matrices may take. */
  private static final double USABLE = 0.8;

  private HeapLimit() {}

  static void require(double bytes, String method, int candidates, String advice) {
    double available = USABLE * Runtime.getRuntime().maxMemory();
    if (bytes > available) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s needs %,.0f MB for %,d candidates, but has %,.0f MB. %s, or give Java more memory.",
              method,
              bytes / MEGABYTE,
              candidates,
              available / MEGABYTE,
              advice));
    }
  }

  /** For a method that holds {@code bytesPerPair} for every two candidates. */
  static void requireDense(int bytesPerPair, String method, int candidates) {
    require(
        (double) bytesPerPair * candidates * candidates,
        method,
        candidates,
        "Use the default method or fewer images");
  }
}
