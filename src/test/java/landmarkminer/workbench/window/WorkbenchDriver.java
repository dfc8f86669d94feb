package landmarkminer.workbench.window;

import static landmarkminer.commands.Fixtures.await;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.workbench.Workbench;

/** Works the open workbench with the display's own mouse and keyboard. */
public final class WorkbenchDriver {
  private final Robot robot;
  private final JFrame frame;
  private final SpecimenCanvas canvas;
  private int clicks;
  private int keys;

  /** Waits for the window. */
  public WorkbenchDriver() throws AWTException {
    robot = new Robot();
    robot.setAutoDelay(15);
    frame = (JFrame) window("Landmark Workbench");
    canvas = (SpecimenCanvas) part("canvas");
    focus(frame);
    EventQueue.invokeLater(canvas::requestFocusInWindow);
    idle();
  }

  public <T> T get(Function<Workbench, T> question) {
    return onEventThread(() -> question.apply(canvas.workbench));
  }

  public void until(Predicate<Workbench> condition) {
    await(() -> get(condition::test));
  }

  public Study study() {
    return get(workbench -> workbench.session.study());
  }

  public Specimen specimen() {
    return get(workbench -> workbench.session.specimen());
  }

  /** Presses and drags count alike. */
  public int clicks() {
    return clicks;
  }

  public int keys() {
    return keys;
  }

  /** Where a place in the image is on the display. */
  public java.awt.Point onDisplay(Point place) {
    await(() -> onEventThread(() -> canvas.toCanvas() != null));
    return onDisplay(canvas, onEventThread(() -> canvas.toCanvas().apply(place)));
  }

  public void click(Point place) {
    drag(place, place);
  }

  public void drag(Point from, Point to) {
    drag(onDisplay(from), onDisplay(to));
  }

  public void drag(java.awt.Point from, java.awt.Point to) {
    robot.mouseMove(from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    if (!from.equals(to)) {
      robot.mouseMove((from.x + to.x) / 2, (from.y + to.y) / 2);
      robot.mouseMove(to.x, to.y);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    clicks++;
    idle();
  }

  /** In the gallery; false if the place is outside the tile. */
  public boolean clickInTile(int tile, Point place) {
    GalleryView gallery = (GalleryView) part("gallery");
    Rectangle box =
        onEventThread(() -> gallery.place(canvas.workbench.gallery.examples().size() + tile));
    Point in =
        get(
            workbench ->
                workbench.gallery.tiles().get(tile).toStored(box.width).inverse().apply(place));
    boolean inside = Box.ofPixels(0, 0, box.width, box.height).contains(in);
    if (inside) {
      java.awt.Point at = onDisplay(gallery, in.plus(new Point(box.x + 0.5, box.y + 0.5)));
      drag(at, at);
    }
    return inside;
  }

  /** Clicks a button, a field, or the middle of anything else with that name. */
  public void click(String name) {
    clickOn(part(name));
  }

  public void clickRow(String table, int row) {
    JTable rows = (JTable) part(table);
    Rectangle cell = onEventThread(() -> rows.getCellRect(row, 1, true));
    java.awt.Point at = onDisplay(rows, new Point(cell.getCenterX(), cell.getCenterY()));
    drag(at, at);
  }

  public void scroll(Point place, int notches) {
    java.awt.Point at = onDisplay(place);
    robot.mouseMove(at.x, at.y);
    robot.mouseWheel(notches);
    idle();
  }

  public void scrollGallery(int notches) {
    Component gallery = part("gallery");
    java.awt.Point at =
        onDisplay(gallery, new Point(gallery.getWidth() / 2.0, gallery.getHeight() / 2.0));
    robot.mouseMove(at.x, at.y);
    robot.mouseWheel(notches);
    idle();
  }

  /** Keys held together. */
  public void press(int... codes) {
    Arrays.stream(codes).forEach(robot::keyPress);
    Arrays.stream(codes).forEach(robot::keyRelease);
    keys++;
    idle();
  }

  /** Small letters, digits and full stops. */
  public void type(String text) {
    text.chars().forEach(letter -> press(KeyEvent.getExtendedKeyCodeForChar(letter)));
  }

  /** Waits until what is showing counts as seen. */
  public void look() {
    GalleryView gallery = (GalleryView) part("gallery");
    await(() -> onEventThread(() -> gallery.isShowing() ? gallery.wasSeen() : canvas.wasSeen()));
  }

  public void accept() {
    look();
    press(KeyEvent.VK_ENTER);
  }

  /** The words of a dialog, which then has the keyboard. */
  public String dialog(String title) {
    Window dialog = window(title);
    focus(dialog);
    return onEventThread(() -> words(dialog));
  }

  /** Clicks a dialog's button. */
  public void answer(String title, String button) {
    Window dialog = window(title);
    focus(dialog);
    clickOn(
        onEventThread(
            () ->
                all(dialog)
                    .filter(each -> each instanceof JButton named && button.equals(named.getText()))
                    .findFirst()
                    .orElseThrow()));
    await(() -> !dialog.isShowing());
    if (frame.isShowing() && Stream.of(frame.getOwnedWindows()).noneMatch(Window::isShowing)) {
      EventQueue.invokeLater(canvas::requestFocus);
      idle();
    }
  }

  /** For a question that comes before the window. Returns its words. */
  public static String answerWithDefault(String title) {
    JDialog dialog = (JDialog) window(title);
    return onEventThread(
        () -> {
          String words = words(dialog);
          dialog.getRootPane().getDefaultButton().doClick();
          return words;
        });
  }

  private static String words(Window dialog) {
    return all(dialog)
        .filter(JTextArea.class::isInstance)
        .map(area -> ((JTextArea) area).getText())
        .collect(Collectors.joining());
  }

  public String text(String label) {
    JLabel shown = (JLabel) part(label);
    return onEventThread(shown::getText);
  }

  /** As a click on the title bar's cross does, which a display without a window manager lacks. */
  public void askToClose() {
    EventQueue.invokeLater(
        () -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
  }

  public void close() {
    askToClose();
    await(() -> !frame.isDisplayable());
  }

  /** Dismisses every dialog, and asks every other window to close. */
  static void closeAll() {
    onEventThread(
        () -> {
          Stream.of(Window.getWindows())
              .filter(Window::isShowing)
              .filter(each -> isWorkbench(each) || isWorkbench(each.getOwner()))
              .forEach(
                  each -> each.dispatchEvent(new WindowEvent(each, WindowEvent.WINDOW_CLOSING)));
          return null;
        });
  }

  private static boolean isWorkbench(Window window) {
    return window instanceof JFrame frame && frame.getTitle().startsWith("Landmark Workbench");
  }

  public boolean isOpen() {
    return frame.isDisplayable();
  }

  Component part(String name) {
    return onEventThread(
        () -> all(frame).filter(each -> name.equals(each.getName())).findFirst().orElseThrow());
  }

  static <T> T onEventThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  private void clickOn(Component part) {
    java.awt.Point at = onDisplay(part, new Point(part.getWidth() / 2.0, part.getHeight() / 2.0));
    drag(at, at);
  }

  private void idle() {
    robot.waitForIdle();
  }

  /** Without a window manager, nobody else hands the keyboard on. */
  private void focus(Window window) {
    await(
        () -> {
          if (!window.isFocused()) {
            EventQueue.invokeLater(window::toFront);
            EventQueue.invokeLater(window::requestFocus);
            robot.delay(100);
          }
          return window.isFocused();
        });
    idle();
  }

  private static java.awt.Point onDisplay(Component part, Point within) {
    java.awt.Point corner = onEventThread(part::getLocationOnScreen);
    return new java.awt.Point(
        corner.x + (int) Math.floor(within.x), corner.y + (int) Math.floor(within.y));
  }

  private static Window window(String title) {
    Supplier<Optional<Window>> showing =
        () ->
            Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .filter(
                    each ->
                        (each instanceof JFrame frame
                                && Objects.toString(frame.getTitle(), "").startsWith(title))
                            || (each instanceof JDialog dialog && title.equals(dialog.getTitle())))
                .findFirst();
    await(() -> showing.get().isPresent());
    return showing.get().orElseThrow();
  }

  private static Stream<Component> all(Component part) {
    return Stream.concat(
        Stream.of(part),
        part instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(WorkbenchDriver::all)
            : Stream.empty());
  }
}
