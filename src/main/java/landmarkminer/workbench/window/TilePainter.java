package landmarkminer.workbench.window;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import javax.swing.UIManager;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.workbench.CloseUp;
import landmarkminer.workbench.Session;

/** Draws close-ups of a landmark, each with its point as the study has it now. */
final class TilePainter {
  private final Session session;
  private final Pictures pictures;

  TilePainter(Session session, Pictures pictures) {
    this.session = session;
    this.pictures = pictures;
  }

  static Pictures.Tile tile(CloseUp closeUp, int side, Component on) {
    return new Pictures.Tile(closeUp, (int) Math.ceil(side * Markers.density(on)));
  }

  /** Returns whether its picture was ready. */
  boolean paint(
      Graphics2D graphics,
      Component on,
      CloseUp closeUp,
      String label,
      Rectangle place,
      String prefix) {
    Graphics2D g = (Graphics2D) graphics.create(place.x, place.y, place.width, place.height);
    g.setFont(UIManager.getFont("Label.font").deriveFont(11f));
    Pictures.Tile tile = tile(closeUp, place.width, on);
    BufferedImage pixels = pictures.adjusted(tile);
    if (pixels == null) {
      g.setColor(Color.DARK_GRAY);
      g.fillRect(0, 0, place.width, place.height);
      if (pictures.tiles.failure(tile) != null) {
        Markers.drawNotice(g, "cannot be read", place.width, place.height);
      }
    } else {
      g.drawImage(pixels, 0, 0, place.width, place.height, null);
      Observation<Point> point = session.study().first(closeUp.image()).landmark(label);
      Affine toTile =
          closeUp.toStored(place.width).inverse().then(Affine.translation(new Point(0.5, 0.5)));
      Point stored = point.place();
      Point at =
          stored == null ? new Point(place.width / 2.0, place.height / 2.0) : toTile.apply(stored);
      Color colour = Markers.colourOf(session.study().scheme(), label);
      Markers.drawRing(g, at, point.radius() * toTile.scale(), colour);
      Markers.draw(g, point.status(), at, colour, false);
    }
    Markers.drawText(
        g,
        prefix + closeUp.image(),
        4,
        place.height - 5,
        prefix.isEmpty() ? Markers.TEXT : Color.GREEN);
    g.dispose();
    return pixels != null;
  }
}
