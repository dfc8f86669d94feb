package landmarkminer.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into a cancel, and keeps Java alive until the run has removed its temporary files.
 */
final class Interruption implements AutoCloseable {
  /** Longer than one image takes on a slow machine, yet a stuck run still ends. */
  private static final int PATIENCE_SECONDS = 20;

  private final Runnable cancel;
  private final CountDownLatch finished = new CountDownLatch(1);

  Interruption(Runnable cancel) {
    this.cancel = cancel;
  }

  void listen() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancelAndWait, "landmark-miner-exit"));
  }

  @Override
  public void close() {
    finished.countDown();
  }

  private void cancelAndWait() {
    cancel.run();
    try {
      finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
