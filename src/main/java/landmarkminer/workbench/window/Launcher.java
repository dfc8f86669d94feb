package landmarkminer.workbench.window;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JOptionPane;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import landmarkminer.support.CancelledException;
import landmarkminer.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** Opens the workbench's window, and the questions before it, for a thread that then waits. */
public final class Launcher {
  private static final long POLL_MILLIS = 100;

  private Launcher() {}

  /** For a process of our own; inside ImageJ the look is ImageJ's to choose. */
  public static void useSystemLook() {
    onEventThread(
        () -> {
          UIManager.put("swing.boldMetal", false);
          try {
            UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
            return true;
          } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
            return false; // Java's own look works everywhere
          }
        });
  }

  /** Throws a {@link CancelledException} if the user chooses none. */
  public static Path askForFolder(String title, @Nullable Path start) {
    return onEventThread(() -> FolderChooser.ask(null, title, start))
        .orElseThrow(CancelledException::new);
  }

  /** The index of the user's choice. Throws a {@link CancelledException} if they make none. */
  public static int choose(String question, String... choices) {
    int choice =
        onEventThread(
            () ->
                JOptionPane.showOptionDialog(
                    null,
                    Widgets.paragraph(question),
                    "Landmark Miner",
                    JOptionPane.DEFAULT_OPTION,
                    JOptionPane.QUESTION_MESSAGE,
                    null,
                    choices,
                    choices[0]));
    if (choice < 0) {
      throw new CancelledException();
    }
    return choice;
  }

  /**
   * Returns when the user has closed the window, or after a last save once {@code mustEnd}.
   *
   * @param make is called on the event thread, which it gets
   */
  public static Workbench run(Function<Executor, Workbench> make, BooleanSupplier mustEnd) {
    CountDownLatch closed = new CountDownLatch(1);
    Workbench workbench = onEventThread(() -> make.apply(EventQueue::invokeLater));
    WorkbenchWindow window = onEventThread(() -> open(workbench, closed::countDown));
    boolean isEnding = false;
    boolean wasInterrupted = false;
    while (closed.getCount() > 0) {
      try {
        closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
      if (!isEnding && (wasInterrupted || mustEnd.getAsBoolean())) {
        isEnding = true;
        EventQueue.invokeLater(() -> window.close(false));
      }
    }
    workbench.await();
    // The other view follows on the event thread, and a macro is about to read it.
    onEventThread(() -> workbench);
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    return workbench;
  }

  private static WorkbenchWindow open(Workbench workbench, Runnable closed) {
    WorkbenchWindow window = new WorkbenchWindow(workbench, closed);
    window.open();
    return window;
  }

  private static <T> T onEventThread(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException ? (RuntimeException) e.getCause() : e;
    }
  }
}
