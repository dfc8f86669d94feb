package landmarkminer.cli;

import java.io.Console;
import java.io.PrintStream;
import java.util.Collections;
import java.util.function.LongSupplier;
import landmarkminer.support.Progress;
import landmarkminer.support.StageClock;

/** Prints warnings and, on a terminal, a bar with the time that the present stage still needs. */
final class TerminalProgress implements Progress {
  private static final int BAR_WIDTH = 20;

  private final PrintStream err;
  private final boolean drawsBar;
  private final StageClock stages;
  private volatile boolean cancelled;
  private int drawnLength;

  /** {@code clock} gives nanoseconds. */
  TerminalProgress(PrintStream err, boolean drawsBar, LongSupplier clock) {
    this.err = err;
    this.drawsBar = drawsBar;
    this.stages = new StageClock(clock);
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
    if (drawsBar) {
      stages.describe(name, done, total).ifPresent(text -> draw(text, done, total));
    }
  }

  private void draw(String text, int done, int total) {
    StringBuilder line = new StringBuilder("[");
    for (int i = 0; i < BAR_WIDTH; i++) {
      line.append(i < (long) BAR_WIDTH * done / total ? '#' : ' ');
    }
    line.append("] ").append(text);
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
