package landmarkminer.workbench;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import landmarkminer.io.study.WorkbenchJson;
import landmarkminer.pipeline.Options;
import landmarkminer.study.Study;

/** Saves the study in the background soon after each change, and says whether that worked. */
public final class Autosave {
  /** Long enough to join the nudges of a held key, and short enough for two seconds in all. */
  private static final long DELAY_MILLIS = 200;

  /** Predictions alone can be made again, and a large study takes a second to write. */
  private static final long PREDICTIONS_DELAY_MILLIS = 3000;

  private static final long RETRY_MILLIS = 5000;

  private final Session session;
  private final Source source;
  private final Supplier<Options> options;
  private final Executor home;
  private final Background thread = new Background("saving");
  private volatile Snapshot newest;
  private StudyStore store;
  private Snapshot saved;

  /** Whether a save is due soon, which further edits must not put off. */
  private volatile boolean isUrgent;

  private String failure = "";

  /** {@code isStored}: whether the folder already has the session's study. */
  Autosave(
      Session session,
      Source source,
      StudyStore store,
      boolean isStored,
      Supplier<Options> options,
      Executor home) {
    this.session = session;
    this.source = source;
    this.store = store;
    this.options = options;
    this.home = home;
    saved =
        new Snapshot(
            isStored || session.study().equals(Study.EMPTY) ? session.study() : Study.EMPTY,
            0,
            options.get());
    newest = saved;
  }

  public Path folder() {
    return store.folder();
  }

  /** Whether the folder has every edit of the user's. */
  public boolean isSaved() {
    return failure.isEmpty() && saved.edits == session.edits();
  }

  /** Why the last save failed; empty if it did not. */
  public String failure() {
    return failure;
  }

  /** Goes on in another folder. Any study there becomes a backup. */
  public void moveTo(Path folder) {
    if (!folder.toAbsolutePath().normalize().equals(store.folder())) {
      StudyStore earlier = store;
      store = StudyStore.open(folder);
      thread.add(earlier::close);
    }
    schedule(0);
  }

  /**
   * Saves what is left, and then tells {@code then}, on the session's thread, whether all is saved.
   */
  public void flush(Consumer<Boolean> then) {
    follow();
    if (!saved.equals(newest) || !failure.isEmpty()) {
      thread.add(save(store));
    }
    thread.add(() -> home.execute(() -> then.accept(isSaved())));
  }

  /** After any change of the session. */
  @SuppressWarnings("ReferenceEquality") // comparing two large studies would take too long
  void follow() {
    Snapshot last = newest;
    if (last.study == session.study()
        && last.edits == session.edits()
        && last.options == options.get()) {
      return;
    }
    newest = new Snapshot(session.study(), session.edits(), options.get());
    if (isUrgent) {
      return;
    }
    if (last.edits != session.edits() || last.options != options.get()) {
      schedule(DELAY_MILLIS);
    } else if (!thread.hasWaiting()) {
      thread.replace(PREDICTIONS_DELAY_MILLIS, save(store));
    }
  }

  void close() {
    thread.finish(store::close);
  }

  void await() {
    thread.await();
  }

  private void schedule(long delay) {
    isUrgent = true;
    thread.replace(delay, save(store));
  }

  private Runnable save(StudyStore target) {
    return () -> {
      isUrgent = false;
      Snapshot snapshot = newest;
      String problem = "";
      try {
        Study whole = source.completed(snapshot.study);
        try {
          target.save(whole, WorkbenchJson.of(target.folder(), source.path(), snapshot.options));
        } finally {
          source.show(whole);
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        problem = Messages.of(e);
      }
      String outcome = problem;
      home.execute(() -> finished(snapshot, outcome));
    };
  }

  private void finished(Snapshot snapshot, String problem) {
    failure = problem;
    if (problem.isEmpty()) {
      saved = snapshot;
    } else if (!thread.hasWaiting()) {
      thread.replace(RETRY_MILLIS, save(store));
    }
    session.announce();
  }

  private static final class Snapshot {
    final Study study;
    final int edits;
    final Options options;

    Snapshot(Study study, int edits, Options options) {
      this.study = study;
      this.edits = edits;
      this.options = options;
    }
  }
}
