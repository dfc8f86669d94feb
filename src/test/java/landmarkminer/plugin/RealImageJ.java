package landmarkminer.plugin;

import static landmarkminer.commands.Fixtures.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.Executer;
import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import java.awt.Button;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import landmarkminer.commands.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real ImageJ with our menu, for the tests of a class. It needs a display, which may be virtual.
 */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class RealImageJ {
  @TempDir static Path home;

  @BeforeAll
  static void startImageJ() throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless());
    System.setProperty("plugins.dir", Fixtures.installMenu(home).toString());
    new ImageJ(ImageJ.EMBEDDED);
  }

  /** ImageJ's own way to quit would save the tests' choices among the user's. */
  @AfterAll
  static void stopImageJ() throws ReflectiveOperationException {
    if (IJ.getInstance() != null) {
      IJ.getInstance().dispose();
      Method cleanup = IJ.class.getDeclaredMethod("cleanup");
      cleanup.setAccessible(true);
      cleanup.invoke(null);
    }
    System.clearProperty("plugins.dir");
  }

  @AfterEach
  void closeWindows() {
    IJ.resetEscape();
    IJ.runMacro("close('*'); close('Landmarks'); close('Image Fit'); close('ROI Manager');");
    WindowManager.setTempCurrentImage(null);
  }

  /** As a click in the menu does. */
  static Thread choose(String entry) {
    Thread thread = new Thread(new Executer(entry));
    thread.start();
    return thread;
  }

  static Dialog dialog(String title) {
    Supplier<Optional<Dialog>> showing =
        () ->
            Stream.of(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .map(Dialog.class::cast)
                .filter(dialog -> dialog.getTitle().equals(title))
                .findFirst();
    await(() -> showing.get().isPresent());
    Dialog dialog = showing.get().orElseThrow();
    // AWT never wakes the thread of a modal dialog that closes before that thread sleeps.
    await(() -> !dialog.isModal() || aThreadSleepsInADialog());
    return dialog;
  }

  private static boolean aThreadSleepsInADialog() {
    return Thread.getAllStackTraces().values().stream()
        .filter(calls -> calls.length > 0 && calls[0].getMethodName().startsWith("wait"))
        .flatMap(Stream::of)
        .anyMatch(call -> call.getClassName().equals(Dialog.class.getName()));
  }

  /** For a button that closes its dialog. */
  static void press(Dialog dialog, String label) throws Exception {
    click(dialog, label);
    await(() -> !dialog.isShowing());
  }

  static void click(Dialog dialog, String label) throws Exception {
    Button button =
        buttons(dialog)
            .filter(each -> each.getLabel().trim().equals(label))
            .findFirst()
            .orElseThrow();
    EventQueue.invokeAndWait(
        () -> button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
  }

  static Stream<Button> buttons(Component component) {
    if (component instanceof Container container) {
      return Stream.of(container.getComponents()).flatMap(RealImageJ::buttons);
    }
    return component instanceof Button button ? Stream.of(button) : Stream.empty();
  }
}
