package landmarkminer.workbench.window;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** The window's keys, which work wherever the focus is, except in a text field. */
final class Keys implements KeyEventDispatcher, AWTEventListener {
  private final JFrame frame;
  private final Runnable leaveText;
  private final Consumer<Component> clicked;
  private final BooleanSupplier isBusy;
  private final Map<Integer, Consumer<KeyEvent>> plain = new HashMap<>();
  private final Map<Integer, Consumer<KeyEvent>> withCommand = new HashMap<>();

  /**
   * No key counts while {@code isBusy}; {@code leaveText} is Esc in a text field, or a click
   * outside it.
   */
  Keys(JFrame frame, BooleanSupplier isBusy, Runnable leaveText, Consumer<Component> clicked) {
    this.clicked = clicked;
    this.frame = frame;
    this.isBusy = isBusy;
    this.leaveText = leaveText;
  }

  void install() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    frame.getToolkit().addAWTEventListener(this, AWTEvent.MOUSE_EVENT_MASK);
  }

  void uninstall() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    frame.getToolkit().removeAWTEventListener(this);
  }

  /** Lists and buttons take no focus, so a text field would keep it and get the next shortcut. */
  @Override
  public void eventDispatched(AWTEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED && event.getSource() instanceof JComponent) {
      JComponent part = (JComponent) event.getSource();
      if (frame.equals(SwingUtilities.getRoot(part)) && !(part instanceof JTextComponent)) {
        leaveText.run();
        clicked.accept(part);
      }
    }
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
    if (MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
      // The key was meant for the open list of choices.
      if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
        MenuSelectionManager.defaultManager().clearSelectedPath();
      }
      return true;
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
