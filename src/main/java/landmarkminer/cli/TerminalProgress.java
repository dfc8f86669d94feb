package landmarkminer.cli;

import java.io.Console;
import java.io.PrintStream;
import java.util.Collections;
import java.util.Locale;
import java.util.function.LongSupplier;
import landmarkminer.support.Progress;

/** Prints warnings and, on a terminal, a bar with the time that the present stage still needs. */
final class TerminalProgress implements Progress {
  private static final int BAR_WIDTH = 20;
  private static final long REDRAW_NANOS = 100_000_000L;

  /** An estimate from less than this much of a stage would jump about. */
  private static final long ESTIMATE_AFTER_NANOS = 1_000_000_000L;

  private final PrintStream err;
  private final boolean drawsBar;
  private final LongSupplier clock;
  private volatile boolean cancelled;
  private String stage = "";
  private int lastDone;
  private long stageStart;
  private long lastDrawn;
  private int drawnLength;

  /** {@code clock} gives nanoseconds. */
  TerminalProgress(PrintStream err, boolean drawsBar, LongSupplier clock) {
    this.err = err;
    this.drawsBar = drawsBar;
    this.clock = clock;
  }

  /** Whether a person is watching. From Java 22 there may be a console without a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  @Override
  public synchronized void update(String name, int done, int total) {
    if (!drawsBar || total <= 0) {
      return;
    }
    long now = clock.getAsLong();
    boolean begins = !name.equals(stage) || done < lastDone;
    lastDone = done;
    if (begins) {
      stage = name;
      stageStart = now;
    } else if (now - lastDrawn < REDRAW_NANOS) {
      return;
    }
    lastDrawn = now;
    StringBuilder line = new StringBuilder("[");
    for (int i = 0; i < BAR_WIDTH; i++) {
      line.append(i < (long) BAR_WIDTH * done / total ? '#' : ' ');
    }
    line.append("] ").append(name).append(' ').append(done).append('/').append(total);
    if (done > 0 && now - stageStart >= ESTIMATE_AFTER_NANOS) {
      long seconds = Math.round((now - stageStart) / 1e9 * (total - done) / done);
      line.append(String.format(Locale.ROOT, ", %d:%02d left", seconds / 60, seconds % 60));
    }
    clear();
    err.print(line);
    err.flush();
    drawnLength = line.length();
  }

  @Override
  public synchronized void warn(String message) {
    clear();
    err.println("Warning: " + message);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  /** Never asks, as a batch job has nobody to answer; it only says what is about to happen. */
  @Override
  public synchronized boolean allowDownload(String question) {
    clear();
    err.println("Downloading the network's weights, once. --weights FILE uses a copy instead.");
    return true;
  }

  void cancel() {
    cancelled = true;
  }

  /** Wipes the bar, so that other output starts on a clean line. */
  synchronized void clear() {
    if (drawnLength > 0) {
      err.print("\r" + String.join("", Collections.nCopies(drawnLength, " ")) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }
}
