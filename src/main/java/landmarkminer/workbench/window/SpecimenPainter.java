package landmarkminer.workbench.window;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.study.Curve;
import landmarkminer.study.Observation;
import landmarkminer.study.Part;
import landmarkminer.study.Scheme;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.workbench.Checks;
import landmarkminer.workbench.Session;
import landmarkminer.workbench.Workbench;

/** Draws a specimen's curves and landmarks, the ruler and the caption over its picture. */
final class SpecimenPainter {
  private SpecimenPainter() {}

  /** {@code specimen} is as it is to look, which during a drag is not yet as the study has it. */
  static void paint(Graphics2D g, Affine toCanvas, Specimen specimen, Workbench workbench) {
    Session session = workbench.session;
    String image = specimen.image();
    Scheme scheme = session.study().scheme();
    for (Part part : scheme.curves()) {
      Curve curve = specimen.curve(part.name()).place();
      if (curve != null) {
        Markers.drawLine(g, toCanvas.applyAll(curve.vertices()), new Color(part.colour()));
      }
    }
    for (Part part : scheme.landmarks()) {
      Observation<Point> point = specimen.landmark(part.name());
      Point place = point.place();
      if (place != null) {
        Point at = toCanvas.apply(place);
        Color colour = new Color(part.colour());
        Markers.drawRing(g, at, point.radius() * toCanvas.scale(), colour);
        Markers.draw(g, point.status(), at, colour, part.name().equals(session.label()));
        Markers.drawText(g, part.name(), at.x + 13, at.y - 9, Markers.TEXT);
      }
    }
    List<Point> ruler = toCanvas.applyAll(workbench.editor.ruler());
    if (!ruler.isEmpty()) {
      Markers.drawLine(g, ruler, Color.YELLOW);
      ruler.forEach(end -> Markers.draw(g, Status.ABSENT, end, Color.YELLOW, false));
    }
    String flag = session.stage(image) == Checks.Stage.FLAGGED ? "   " + session.flag(image) : "";
    Markers.drawText(
        g,
        image + (specimen.isLeftOut() ? "   (left out)" : "") + flag,
        8,
        18,
        flag.isEmpty() ? Markers.TEXT : Color.ORANGE);
  }
}
