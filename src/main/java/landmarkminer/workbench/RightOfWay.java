package landmarkminer.workbench;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Lets the work that the user is waiting for go first: learning pauses between its steps meanwhile.
 */
public final class RightOfWay {
  /** Bridges the gap between one tile of a page and the next. */
  private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  private final AtomicInteger running = new AtomicInteger();
  private volatile long lastEnd = System.nanoTime();

  RightOfWay() {}

  public <T> T during(Supplier<T> urgentWork) {
    running.incrementAndGet();
    try {
      return urgentWork.get();
    } finally {
      lastEnd = System.nanoTime();
      running.decrementAndGet();
    }
  }

  /** Returns when no urgent work is under way. */
  void giveWay() {
    while (running.get() > 0 || System.nanoTime() - lastEnd < LINGER_NANOS) {
      LockSupport.parkNanos(LINGER_NANOS / 4);
    }
  }
}
