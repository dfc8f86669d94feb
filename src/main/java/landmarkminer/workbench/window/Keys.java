package landmarkminer.workbench.window;

import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** The window's keys, which work wherever the focus is, except in a text field. */
final class Keys implements KeyEventDispatcher {
  private final JFrame frame;
  private final Runnable leaveText;
  private final BooleanSupplier isBusy;
  private final Map<Integer, Consumer<KeyEvent>> plain = new HashMap<>();
  private final Map<Integer, Consumer<KeyEvent>> withCommand = new HashMap<>();

  /** No key counts while {@code isBusy}; {@code leaveText} is Esc in a text field. */
  Keys(JFrame frame, BooleanSupplier isBusy, Runnable leaveText) {
    this.frame = frame;
    this.isBusy = isBusy;
    this.leaveText = leaveText;
  }

  void on(Consumer<KeyEvent> action, int... codes) {
    Arrays.stream(codes).forEach(code -> plain.put(code, action));
  }

  /** With Ctrl, or a Mac's Command. */
  void onCommand(Consumer<KeyEvent> action, int code) {
    withCommand.put(code, action);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() != KeyEvent.KEY_PRESSED
        || !frame.equals(SwingUtilities.getRoot(event.getComponent()))
        || event.isAltDown()) {
      return false;
    }
    boolean command = event.isControlDown() || event.isMetaDown();
    if (event.getComponent() instanceof JTextComponent && !command) {
      if (event.getKeyCode() == KeyEvent.VK_ESCAPE || event.getKeyCode() == KeyEvent.VK_ENTER) {
        leaveText.run();
        return true;
      }
      return false;
    }
    Consumer<KeyEvent> action = (command ? withCommand : plain).get(event.getKeyCode());
    if (action != null && !isBusy.getAsBoolean()) {
      action.accept(event);
    }
    return action != null;
  }
}
