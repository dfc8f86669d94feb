package landmarkminer.workbench.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.workbench.Checks;
import landmarkminer.workbench.CloseUp;
import landmarkminer.workbench.Gallery;
import landmarkminer.workbench.Session;
import landmarkminer.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** The gallery's page as a grid of tiles, after the marked examples. */
@SuppressWarnings("serial")
final class GalleryView extends JComponent {
  private static final int LEAST_SIDE = 140;
  private static final int MOST_ROWS = 4;
  private static final int MOST_COLUMNS = 6;
  private static final int GAP = 4;
  private static final int HEADING = 24;
  private static final int EXAMPLES = 2;

  private final Session session;
  private final Gallery gallery;
  private final Pictures pictures;
  private final TilePainter painter;
  private final Consumer<String> opener;
  private final Map<String, Glance> glances = new HashMap<>();
  private boolean isOpen;

  /**
   * The study when a page without predictions was opened, which gives way as soon as there are
   * some.
   */
  private @Nullable Study idleSince;

  /** {@code opener} shows a specimen whole. */
  GalleryView(Workbench workbench, Pictures pictures, Consumer<String> opener) {
    session = workbench.session;
    gallery = workbench.gallery;
    this.pictures = pictures;
    this.opener = opener;
    painter = new TilePainter(session, pictures);
    setName("gallery");
    setFocusable(true);
    setOpaque(true);
    setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseWheelListener(mouse);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            setOpen(isOpen);
          }
        });
  }

  /** Opening it ranks the tiles anew. */
  void setOpen(boolean open) {
    isOpen = open;
    if (open) {

      int examples = Math.min(EXAMPLES, Checks.examples(session.study(), session.label()).size());
      gallery.open(examples, rows() * columns() - examples);
      boolean hasWork =
          gallery.tiles().stream()
              .anyMatch(
                  each ->
                      session.study().first(each.image()).landmark(gallery.label()).status()
                          == Status.PREDICTED);
      idleSince = hasWork ? null : session.study();
    }
    refresh();
  }

  void refresh() {
    if (isOpen && (!gallery.label().equals(session.label()) || hasFirstPredictions())) {
      setOpen(true);
      return;
    }
    List<CloseUp> all = isOpen ? all() : Collections.emptyList();
    pictures.tiles.want(
        this,
        all.stream()
            .map(each -> TilePainter.tile(each, side(), this))
            .collect(Collectors.toList()));
    glances.keySet().retainAll(all.stream().map(CloseUp::image).collect(Collectors.toSet()));
    repaint();
  }

  /** Whether the user can have seen every tile that can be shown. */
  boolean wasSeen() {
    return gallery.tiles().stream()
        .allMatch(
            each ->
                wasSeen(each.image())
                    || pictures.tiles.failure(TilePainter.tile(each, side(), this)) != null);
  }

  boolean wasSeen(String image) {
    Glance glance = glances.get(image);
    return glance != null && glance.hasSeen(prediction(image));
  }

  /** Of the tile with an index on the page. */
  Rectangle placeOfTile(int index) {
    return place(gallery.examples().size() + index);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Markers.smooth(graphics);
    g.setColor(Markers.BACKGROUND);
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setFont(UIManager.getFont("Label.font"));
    if (gallery.tiles().isEmpty()) {
      Markers.drawNotice(
          g,
          "Once there are predictions, the selected landmark of every specimen shows here.",
          getWidth(),
          getHeight());
    } else {
      Markers.drawText(
          g,
          String.format(
              Locale.ROOT,
              "Landmark %s: %d to %d of %d, the most doubtful first",
              gallery.label(),
              gallery.first() + 1,
              gallery.first() + gallery.tiles().size(),
              gallery.total()),
          8,
          17,
          Markers.TEXT);
    }
    List<CloseUp> all = gallery.tiles().isEmpty() ? Collections.emptyList() : all();
    for (int i = 0; i < all.size(); i++) {
      boolean isExample = i < gallery.examples().size();
      String image = all.get(i).image();
      if (painter.paint(
              g, this, all.get(i), gallery.label(), place(i), isExample ? "example: " : "")
          && !isExample) {
        glances.computeIfAbsent(image, name -> new Glance()).painted(prediction(image));
      }
      if (isExample) {
        g.setColor(Color.GREEN);
        g.setStroke(new BasicStroke(2));
        g.draw(place(i));
      }
    }
    g.dispose();
  }

  private List<Object> prediction(String image) {
    Observation<Point> point = session.study().first(image).landmark(gallery.label());
    return Arrays.asList(gallery.label(), point.status() == Status.PREDICTED ? point : "");
  }

  private List<CloseUp> all() {
    List<CloseUp> all = new ArrayList<>(gallery.examples());
    all.addAll(gallery.tiles());
    return all;
  }

  private int columns() {
    return Math.max(2, Math.min(MOST_COLUMNS, (getWidth() - GAP) / (LEAST_SIDE + GAP)));
  }

  private int rows() {
    return Math.max(1, Math.min(MOST_ROWS, (getHeight() - HEADING) / (LEAST_SIDE + GAP)));
  }

  private int side() {
    return Math.max(
        1, Math.min((getWidth() - GAP) / columns(), (getHeight() - HEADING) / rows()) - GAP);
  }

  private boolean hasFirstPredictions() {
    Study then = idleSince;
    return then != null
        && session.study().specimens().stream()
            .anyMatch(
                each ->
                    each.landmark(gallery.label()).status() == Status.PREDICTED
                        && then.first(each.image()).landmark(gallery.label()).status()
                            != Status.PREDICTED);
  }

  private Rectangle place(int index) {
    int step = side() + GAP;
    return new Rectangle(
        GAP + index % columns() * step, HEADING + index / columns() * step, side(), side());
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      requestFocusInWindow();
      List<CloseUp> all = all();
      for (int i = 0; i < all.size(); i++) {
        if (place(i).contains(event.getPoint())) {
          press(event, all.get(i), place(i), i < gallery.examples().size());
        }
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      gallery.magnify(Math.pow(1.25, -event.getPreciseWheelRotation()));
    }

    private void press(MouseEvent event, CloseUp closeUp, Rectangle place, boolean isExample) {
      if (SwingUtilities.isRightMouseButton(event)) {
        opener.accept(closeUp.image());
      } else if (!isExample
          && SwingUtilities.isLeftMouseButton(event)
          && pictures.tiles.get(TilePainter.tile(closeUp, side(), GalleryView.this)) != null) {
        if (event.isShiftDown()) {
          gallery.markAbsent(closeUp.image());
        } else {
          gallery.correct(
              closeUp.image(),
              closeUp
                  .toStored(side())
                  .apply(new Point(event.getX() - place.x, event.getY() - place.y)));
        }
      }
    }
  }
}
