package landmarkminer.workbench.window;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.render.ImagePyramid;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.workbench.Checks;
import landmarkminer.workbench.Editor;
import landmarkminer.workbench.Session;
import landmarkminer.workbench.Viewport;
import landmarkminer.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** One specimen's picture and landmarks, zoomed, panned and corrected with the mouse. */
@SuppressWarnings("serial") // never serialised, like all of the window
final class SpecimenCanvas extends JComponent {
  /** On screen: a press this near a point takes it, and a shorter move than the slop is a click. */
  private static final double REACH = 11;

  private static final double SLOP = 3;
  private static final double ZOOM_PER_NOTCH = 1.25;

  /** What a zoom to a landmark shows, as a share of the object's size. */
  private static final double CLOSE_SPAN = 0.3;

  private static final double SMALLEST_SPAN_PIXELS = 40;

  final Workbench workbench;
  private final Session session;
  private final Pictures pictures;
  private final Backdrop backdrop;
  private final SeenPoints seen = new SeenPoints();

  /** A moving picture is drawn roughly, and once more when it rests. */
  private final Timer resting = new Timer(150, event -> repaint());

  private String image = "";

  /** Null while it is left to fit the specimen. */
  private @Nullable Viewport view;

  private @Nullable Viewport fitted;
  private boolean wantsCloseUp;
  private @Nullable Drag drag;

  SpecimenCanvas(Workbench workbench, Pictures pictures) {
    this.workbench = workbench;
    this.pictures = pictures;
    session = workbench.session;
    backdrop = new Backdrop(pictures);
    resting.setRepeats(false);
    setName("canvas");
    setFocusable(true);
    setOpaque(true);
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fitted = null;
          }
        });
  }

  void refresh() {
    if (!image.equals(session.image())) {
      image = session.image();
      view = null;
      fitted = null;
      drag = null;
      wantsCloseUp = false;
    }
    boolean aims = workbench.editor.tool() != Editor.Tool.CORRECT;
    setCursor(Cursor.getPredefinedCursor(aims ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR));
    repaint();
  }

  /** Whether the user can have seen the predictions that accepting would vouch for. */
  boolean wasSeen() {
    return seen.hasSeenAll(session.specimen());
  }

  /** Zooms out if some prediction has not been in view where it lies now. */
  void showUnseen() {
    if (!seen.wereAllInView(session.specimen())) {
      showWhole();
    }
  }

  /** Whether a button is held on a point, during which the keys must not change the specimen. */
  boolean isDragging() {
    return drag != null && drag.label != null;
  }

  /** Zooms to the selected landmark, as soon as the picture is there. */
  void showSelected() {
    refresh();
    wantsCloseUp = true;
  }

  void showWhole() {
    ImagePyramid picture = pictures.whole.get(image);
    view = picture == null ? null : Viewport.showing(picture.bounds(), picture.bounds(), area());
    wantsCloseUp = false;
    repaint();
  }

  /** From the image's pixels to the canvas's; null while there is no picture. */
  @Nullable Affine toCanvas() {
    Viewport shown = viewport();
    return shown == null ? null : shown.toCanvas(area());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    ImagePyramid picture = pictures.whole.get(image);
    Viewport shown = viewport();
    Graphics2D g = Markers.smooth(graphics);
    g.setFont(UIManager.getFont("Label.font"));
    if (picture == null || shown == null) {
      g.setColor(Markers.BACKGROUND);
      g.fillRect(0, 0, getWidth(), getHeight());
      String failure = pictures.whole.failure(image);
      Markers.drawNotice(
          g, failure == null ? "Opening " + image + "..." : failure, getWidth(), getHeight());
    } else {
      backdrop.paint(graphics, this, picture, shown, !resting.isRunning());
      Specimen specimen = session.specimen();
      if (drag != null && drag.label != null && drag.to != null) {
        specimen = specimen.withLandmark(drag.label, Observation.placed(drag.to));
      }
      Affine toCanvas = shown.toCanvas(area());
      SpecimenPainter.paint(g, toCanvas, specimen, workbench);
      seen.painted(
          session.specimen(), at -> area().contains(toCanvas.apply(picture.bounds().clamp(at))));
    }
    g.dispose();
  }

  private @Nullable Viewport viewport() {
    ImagePyramid picture = pictures.whole.get(image);
    if (picture == null || getWidth() == 0 || getHeight() == 0) {
      return null;
    }
    List<Point> places = new ArrayList<>(Checks.places(session.specimen().landmarks()).values());
    Point selected = session.specimen().landmark(session.label()).place();
    Box bounds = picture.bounds();
    if (wantsCloseUp && selected != null) {
      double size = places.size() > 2 ? Box.around(places).size() : bounds.size();
      double half = Math.max(SMALLEST_SPAN_PIXELS, CLOSE_SPAN * size) / 2;
      view =
          Viewport.showing(
              Box.around(Collections.singletonList(selected)).grownBy(half), bounds, area());
    }
    wantsCloseUp = false;
    if (fitted == null) {
      // The object and as much again, so that a misplaced one still shows where it belongs.
      Box part =
          places.size() > 2
              ? Box.around(places).grownBy(Box.around(places).size() / 2).intersection(bounds)
              : bounds;
      fitted = Viewport.showing(part.isEmpty() ? bounds : part, bounds, area());
    }
    return view == null ? fitted : view;
  }

  private Box area() {
    return new Box(0, 0, getWidth(), getHeight());
  }

  private @Nullable String landmarkAt(Point pointer, Affine toCanvas) {
    String nearest = null;
    double least = REACH;
    for (Map.Entry<String, Point> place :
        Checks.places(session.specimen().landmarks()).entrySet()) {
      // Of two on one spot the selected one is taken, so that both can be reached.
      double distance =
          toCanvas.apply(place.getValue()).distance(pointer)
              - (place.getKey().equals(session.label()) ? 1 : 0);
      if (distance < least) {
        least = distance;
        nearest = place.getKey();
      }
    }
    return nearest;
  }

  private void moveView(Viewport moved) {
    view = moved;
    resting.restart();
    repaint();
  }

  /** A press of a button, until its release. */
  private static final class Drag {
    final Point start;

    /** The point that is held, or null if the picture is. */
    final @Nullable String label;

    Point last;
    boolean hasMoved;

    /** Where the held point is now, in the image; null until it has moved. */
    @Nullable Point to;

    Drag(Point start, @Nullable String label) {
      this.start = start;
      this.label = label;
      last = start;
    }
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      Affine toCanvas = toCanvas();
      if (toCanvas == null || drag != null) {
        return;
      }
      Editor.Tool tool = workbench.editor.tool();
      boolean takes =
          SwingUtilities.isLeftMouseButton(event)
              && (tool == Editor.Tool.CORRECT || tool == Editor.Tool.ADD);
      String label = takes ? landmarkAt(pointer(event), toCanvas) : null;
      drag = new Drag(pointer(event), label);
      if (label != null) {
        session.select(image, label);
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      Drag held = drag;
      Viewport shown = viewport();
      ImagePyramid picture = pictures.whole.get(image);
      if (held == null || shown == null || picture == null) {
        return;
      }
      held.hasMoved |= pointer(event).distance(held.start) >= SLOP;
      if (!held.hasMoved) {
        return;
      }
      if (held.label == null) {
        moveView(shown.panned(pointer(event).minus(held.last)));
      } else {
        held.to = picture.bounds().clamp(shown.toCanvas(area()).inverse().apply(pointer(event)));
        repaint();
      }
      held.last = pointer(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      Drag held = drag;
      Affine toCanvas = toCanvas();
      ImagePyramid picture = pictures.whole.get(image);
      drag = null;
      if (held == null || toCanvas == null || picture == null) {
        return;
      }
      Point clicked = toCanvas.inverse().apply(held.start);
      if (held.label != null && held.to != null) {
        workbench.editor.move(held.label, held.to);
      } else if (held.label == null
          && !held.hasMoved
          && SwingUtilities.isLeftMouseButton(event)
          && picture.bounds().contains(clicked)) {
        workbench.editor.click(clicked);
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      Viewport shown = viewport();
      if (shown != null) {
        moveView(
            shown.zoomed(
                Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()),
                pointer(event),
                area()));
      }
    }

    /** The middle of the pixel that the pointer is on. */
    private Point pointer(MouseEvent event) {
      return new Point(event.getX() + 0.5, event.getY() + 0.5);
    }
  }
}
