package landmarkminer.samples;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;

/**
 * Paints a wing as it would look on a microscope slide. The numbers here were chosen by eye;
 * lengths are in hundredths of the wing's length.
 */
final class WingPainter {
  private final WingShape wing;
  private final Random random;
  private final BufferedImage image;
  private final Graphics2D pen;
  private final float hue;
  private final Color ink;

  WingPainter(WingShape wing, Random random, int width, int height) {
    this.wing = wing;
    this.random = random;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    hue = between(0.03, 0.14);
    ink = Color.getHSBColor(hue - 0.01f, between(0.5, 0.85), between(0.2, 0.42));
  }

  Picture paint() {
    paintSlide();
    // Java2D puts whole numbers on pixels' corners, and we on their centres.
    pen.translate(0.5, 0.5);
    paintMembrane();
    paintHairs();
    paintVeins();
    paintDust();
    pen.dispose();
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    addGrain(rgb);
    return new Picture(image.getWidth(), image.getHeight(), rgb);
  }

  private void paintSlide() {
    float tint = random.nextFloat();
    float radius = 0.8f * image.getWidth();
    pen.setPaint(
        new RadialGradientPaint(
            between(0.2, 0.8) * image.getWidth(),
            between(0.2, 0.8) * image.getHeight(),
            radius,
            new float[] {0.15f, 1},
            new Color[] {
              Color.getHSBColor(tint, between(0.01, 0.08), between(0.92, 1)),
              Color.getHSBColor(tint, between(0.06, 0.22), between(0.7, 0.9))
            }));
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
  }

  private void paintMembrane() {
    Shape membrane = path(wing.margin());
    float saturation = between(0.2, 0.55);
    pen.setPaint(
        new GradientPaint(
            at(wing.hinge()),
            faint(Color.getHSBColor(hue, saturation + 0.25f, 0.72f), 0.75),
            at(wing.tip()),
            faint(Color.getHSBColor(hue + 0.02f, saturation, 0.85f), 0.45)));
    pen.fill(membrane);
    for (int patch = 0; patch < 7; patch++) {
      Color sheen = Color.getHSBColor(random.nextFloat(), 0.5f, 0.95f);
      cloud(membrane, anywhere(), between(12, 26), faint(sheen, 0.22));
    }
    cloud(membrane, wing.hinge(), 20, faint(ink, 0.55));
    Point spot = wing.landmark(2).times(0.75).plus(wing.landmark(3).times(0.25));
    cloud(membrane, spot, between(10, 16), faint(ink, between(0.3, 0.75)));
    for (List<Point> vein : wing.crossVeins().subList(0, 2)) {
      cloud(membrane, Point.centroid(vein), between(5, 9), faint(ink, between(0.15, 0.4)));
    }
  }

  private void cloud(Shape within, Point centre, double radius, Color colour) {
    float reach = (float) (radius * wing.unit());
    pen.setPaint(
        new RadialGradientPaint(
            at(centre),
            reach,
            new float[] {0, 0.3f, 0.7f, 1},
            new Color[] {
              colour,
              faint(colour, colour.getAlpha() * 0.8 / 255),
              faint(colour, colour.getAlpha() * 0.2 / 255),
              faint(colour, 0)
            }));
    Area part = new Area(within);
    part.intersect(new Area(disc(centre, reach)));
    pen.fill(part);
  }

  private void paintHairs() {
    Shape membrane = path(wing.margin());
    Point along = wing.tip().minus(wing.hinge()).times(0.007);
    stroke(0.13, faint(ink, 0.3));
    for (int hair = 0; hair < 9000; hair++) {
      Point root = anywhere();
      Point lean = new Point(0, between(-0.2, 0.3) * wing.unit());
      if (membrane.contains(root.x, root.y)) {
        line(root, root.plus(along).plus(lean));
      }
    }
    List<Point> margin = wing.margin();
    for (int i = 8; i + 1 < margin.size(); i++) {
      boolean leading = i < wing.leadingEdge().size();
      Point step = margin.get(i + 1).minus(margin.get(i));
      Point forward = step.times(wing.unit() / Math.hypot(step.x, step.y));
      Point outward = new Point(forward.y, -forward.x);
      Point bristle = outward.times(0.9).plus(forward.times(leading ? 1.1 : -0.7));
      stroke(leading ? 0.2 : 0.11, faint(ink, leading ? 0.85 : 0.5));
      line(margin.get(i), margin.get(i).plus(bristle.times(between(0.8, 1.4))));
    }
  }

  private void paintVeins() {
    double weight = between(0.85, 1.25);
    stroke(0.22, faint(ink, 0.7));
    pen.draw(path(wing.margin()));
    vein(wing.leadingEdge(), 1.3 * weight, 0.55 * weight);
    List<List<Point>> veins = wing.longVeins();
    for (List<Point> vein : veins.subList(0, veins.size() - 1)) {
      vein(vein, 1.05 * weight, 0.5 * weight);
    }
    // The last one fades before it reaches the margin.
    vein(veins.get(veins.size() - 1), 0.6 * weight, 0.05);
    wing.crossVeins().forEach(vein -> vein(vein, 0.65 * weight, 0.65 * weight));
  }

  private void vein(List<Point> course, double firstWidth, double lastWidth) {
    stroke(2.4 * lastWidth, faint(ink, 0.14));
    pen.draw(path(course));
    for (int i = 0; i + 1 < course.size(); i++) {
      stroke(firstWidth + (lastWidth - firstWidth) * i / course.size(), ink);
      line(course.get(i), course.get(i + 1));
    }
  }

  private void paintDust() {
    for (int speck = random.nextInt(14); speck > 0; speck--) {
      pen.setPaint(faint(Color.DARK_GRAY, between(0.1, 0.4)));
      pen.fill(disc(anywhere(), between(0.15, 0.6) * wing.unit()));
    }
  }

  private void addGrain(int[] rgb) {
    for (int i = 0; i < rgb.length; i++) {
      int grain = random.nextInt(7) - 3;
      int noisy = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        noisy |= Math.max(0, Math.min(255, (rgb[i] >> shift & 255) + grain)) << shift;
      }
      rgb[i] = noisy;
    }
  }

  private void stroke(double width, Color colour) {
    pen.setPaint(colour);
    pen.setStroke(
        new BasicStroke(
            (float) (width * wing.unit()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  private void line(Point from, Point to) {
    pen.draw(new Line2D.Double(at(from), at(to)));
  }

  private Point anywhere() {
    return new Point(
        random.nextDouble() * image.getWidth(), random.nextDouble() * image.getHeight());
  }

  private float between(double low, double high) {
    return (float) (low + (high - low) * random.nextDouble());
  }

  private static Shape disc(Point centre, double radius) {
    return new Ellipse2D.Double(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
  }

  private static Shape path(List<Point> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x, points.get(0).y);
    points.forEach(point -> path.lineTo(point.x, point.y));
    return path;
  }

  private static Point2D at(Point point) {
    return new Point2D.Double(point.x, point.y);
  }

  private static Color faint(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }
}
