package landmarkminer.workbench.window;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import landmarkminer.geometry.Point;
import landmarkminer.study.Status;
import landmarkminer.workbench.Editor;
import landmarkminer.workbench.Session;
import landmarkminer.workbench.Workbench;

/** What each key does, and the lists that tell the user. */
final class Shortcuts {
  private static final int FAR_NUDGE = 10;

  /** For each tab. */
  private static final String[] LISTS = {
    keys(
        "Enter",
        "accept, and go on",
        "N, Space",
        "next doubtful point",
        "Arrows",
        "nudge (Shift: further)",
        "X",
        "absent",
        "P",
        "place with a click",
        ", .",
        "other landmark",
        "PgUp PgDn",
        "other specimen",
        "Wheel, F",
        "zoom, show all",
        "G",
        "gallery"),
    keys(
        "Enter",
        "accept the page",
        "Click",
        "correct",
        "Shift+click",
        "absent",
        "Right click",
        "open the specimen",
        ", .",
        "other landmark",
        "PgUp PgDn",
        "other page",
        "Wheel",
        "magnify",
        "G",
        "specimen",
        "&nbsp;",
        ""),
    keys("Click", "open a dot's specimen", "G", "specimen")
  };

  private final WorkbenchWindow window;
  private final Workbench workbench;
  private final Session session;
  private final Editor editor;

  /**
   * The name of the part that was clicked last. After a click in a list, the arrows go through it.
   */
  private String clicked = "";

  Shortcuts(WorkbenchWindow window, Workbench workbench) {
    this.window = window;
    this.workbench = workbench;
    session = workbench.session;
    editor = workbench.editor;
  }

  static String listFor(int tab) {
    return LISTS[tab];
  }

  void onClick(Component part) {
    clicked = String.valueOf(part.getName());
  }

  void bind(Keys keys) {
    keys.on(event -> accept(), KeyEvent.VK_ENTER);
    keys.on(onSpecimen(this::nextDoubt), KeyEvent.VK_N, KeyEvent.VK_SPACE);
    keys.on(
        onSpecimen(editor::toggleAbsent),
        KeyEvent.VK_X,
        KeyEvent.VK_DELETE,
        KeyEvent.VK_BACK_SPACE);
    keys.on(onSpecimen(() -> editor.use(Editor.Tool.PLACE)), KeyEvent.VK_P);
    keys.on(onSpecimen(window.canvas::showWhole), KeyEvent.VK_F);
    keys.on(event -> editor.use(Editor.Tool.CORRECT), KeyEvent.VK_ESCAPE);
    keys.on(event -> editor.stepLandmark(-1), KeyEvent.VK_COMMA);
    keys.on(event -> editor.stepLandmark(1), KeyEvent.VK_PERIOD);
    keys.on(event -> turn(-1), KeyEvent.VK_PAGE_UP);
    keys.on(event -> turn(1), KeyEvent.VK_PAGE_DOWN);
    keys.on(event -> window.toggleGallery(), KeyEvent.VK_G);
    keys.on(event -> nudge(event, -1, 0), KeyEvent.VK_LEFT);
    keys.on(event -> nudge(event, 1, 0), KeyEvent.VK_RIGHT);
    keys.on(event -> nudge(event, 0, -1), KeyEvent.VK_UP);
    keys.on(event -> nudge(event, 0, 1), KeyEvent.VK_DOWN);
    keys.onCommand(event -> undo(!event.isShiftDown()), KeyEvent.VK_Z);
    keys.onCommand(event -> undo(false), KeyEvent.VK_Y);
    keys.onCommand(event -> window.close(true), KeyEvent.VK_W);
  }

  private Consumer<KeyEvent> onSpecimen(Runnable action) {
    return event -> {
      if (window.canvas.isShowing()) {
        action.run();
      }
    };
  }

  private void accept() {
    if (window.gallery.isShowing() && window.gallery.wasSeen()) {
      workbench.gallery.acceptPage(window.gallery::wasSeen);
    } else if (window.canvas.isShowing()
        && (window.canvas.wasSeen()
            || !session.specimen().hasLandmark(status -> status == Status.PREDICTED))) {
      editor.acceptAndGoOn();
    } else if (window.canvas.isShowing()
        && window.pictures.whole.failure(session.image()) != null) {
      editor.next().ifPresent(image -> session.select(image, session.label()));
    } else if (window.canvas.isShowing()) {
      window.canvas.showUnseen();
    }
  }

  private void undo(boolean back) {
    window.details.commit();
    if (back) {
      session.undo();
    } else {
      session.redo();
    }
  }

  private void nextDoubt() {
    clicked = "";
    if (editor.nextDoubt()) {
      window.canvas.showSelected();
    }
  }

  private void nudge(KeyEvent event, int x, int y) {
    if (clicked.equals(SpecimenList.NAME)) {
      window.list.neighbour(y).ifPresent(image -> session.select(image, session.label()));
    } else if (clicked.equals(SchemePanel.NAME)) {
      editor.stepLandmark(y);
    } else if (window.canvas.isShowing()) {
      editor.nudge(new Point(x, y).times(event.isShiftDown() ? FAR_NUDGE : 1));
    }
  }

  private void turn(int steps) {
    if (window.gallery.isShowing()) {
      workbench.gallery.turn(steps);
    } else {
      window.list.neighbour(steps).ifPresent(image -> session.select(image, session.label()));
    }
  }

  /** Each key is followed by what it does. */
  private static String keys(String... words) {
    StringBuilder html = new StringBuilder("<html><table cellpadding=0 cellspacing=0>");
    for (int i = 0; i < words.length; i += 2) {
      html.append("<tr><td nowrap><b>")
          .append(words[i])
          .append("</b>&nbsp;&nbsp;<td nowrap>")
          .append(words[i + 1]);
    }
    return html.toString();
  }
}
