package landmarkminer.support;

import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Puts the updates of a {@link Progress} into words, with the time that a stage still needs. */
public final class StageClock {
  /** Text that changes faster cannot be read. */
  private static final long REDRAW_NANOS = 100_000_000L;

  /** An estimate from less than this much of a stage would jump about. */
  private static final long ESTIMATE_AFTER_NANOS = 1_000_000_000L;

  private final LongSupplier clock;
  private String stage = "";
  private int lastDone;
  private long stageStart;
  private long lastDescribed;

  /** {@code clock} gives nanoseconds. */
  public StageClock(LongSupplier clock) {
    this.clock = clock;
  }

  /** Such as "Reading images 3/12, 0:07 left"; nothing if the last text is still fresh. */
  public synchronized Optional<String> describe(String name, int done, int total) {
    long now = clock.getAsLong();
    boolean begins = !name.equals(stage) || done < lastDone;
    lastDone = done;
    if (begins) {
      stage = name;
      stageStart = now;
    }
    if (total <= 0 || (!begins && now - lastDescribed < REDRAW_NANOS)) {
      return Optional.empty();
    }
    lastDescribed = now;
    String text = name + " " + done + "/" + total;
    if (done > 0 && done < total && now - stageStart >= ESTIMATE_AFTER_NANOS) {
      long seconds = Math.round((now - stageStart) / 1e9 * (total - done) / done);
      text += String.format(Locale.ROOT, ", %d:%02d left", seconds / 60, seconds % 60);
    }
    return Optional.of(text);
  }
}
