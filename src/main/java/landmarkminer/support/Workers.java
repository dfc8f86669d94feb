package landmarkminer.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs the steps of a stage on several threads, with progress and cancelling. Results come back in
 * index order, so they do not depend on the number of threads.
 */
public final class Workers {
  private final int threads;
  private final Progress progress;

  /** Uses every core if {@code threads} is 0. */
  public Workers(int threads, Progress progress) {
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    this.progress = progress;
  }

  /** The calling thread alone, and no reports. */
  public static Workers serial() {
    return new Workers(1, Progress.SILENT);
  }

  public Progress progress() {
    return progress;
  }

  /** Throws a {@link CancelledException} if the user asked to stop. */
  public void checkCancelled() {
    if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancelledException();
    }
  }

  /** The results of {@code step} for 0 to {@code count - 1}. */
  public <T> List<T> map(String stage, int count, IntFunction<T> step) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(stage, count, i -> results.set(i, step.apply(i)));
    return results;
  }

  /** Runs {@code step} for 0 to {@code count - 1}, and rethrows the first failure. */
  public void forEach(String stage, int count, IntConsumer step) {
    AtomicInteger done = new AtomicInteger();
    progress.update(stage, 0, count);
    forEach(
        count,
        i -> {
          step.accept(i);
          synchronized (done) {
            progress.update(stage, done.incrementAndGet(), count);
          }
        });
  }

  /** The same without reports, for inner loops. */
  public void forEach(int count, IntConsumer step) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < count && failure.get() == null;
                i = next.getAndIncrement()) {
              checkCancelled();
              step.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, count); t++) {
      Thread helper = new Thread(work, "landmark-miner-" + t);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work.run();
    joinAll(helpers, failure);
    Throwable thrown = failure.get();
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  /** Waits even when interrupted: a helper may be inside native code that the caller will close. */
  private static void joinAll(List<Thread> helpers, AtomicReference<Throwable> failure) {
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          failure.compareAndSet(null, new CancelledException());
        }
      }
    }
  }
}
