package landmarkminer.workbench.window;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.render.ImagePyramid;
import landmarkminer.workbench.Viewport;

/**
 * The picture behind the landmarks, at the screen's own resolution. It is redrawn only if it moved.
 */
final class Backdrop {
  private final Pictures pictures;
  private BufferedImage buffer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
  private List<Object> drawn = Collections.emptyList();

  Backdrop(Pictures pictures) {
    this.pictures = pictures;
  }

  void paint(Graphics g, Component canvas, ImagePyramid picture, Viewport view, boolean smooth) {
    double density = Markers.density(canvas);
    int width = (int) Math.ceil(canvas.getWidth() * density);
    int height = (int) Math.ceil(canvas.getHeight() * density);
    List<Object> wanted =
        Arrays.asList(picture, view, smooth, width, height, pictures.adjustment());
    if (!wanted.equals(drawn)) {
      if (buffer.getWidth() != width || buffer.getHeight() != height) {
        buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      }
      Graphics2D target = buffer.createGraphics();
      target.setColor(Markers.BACKGROUND);
      target.fillRect(0, 0, width, height);
      Affine toCanvas = view.toCanvas(new Box(0, 0, canvas.getWidth(), canvas.getHeight()));
      picture.draw(
          target,
          toCanvas.then(Affine.scaling(density)).then(Affine.translation(new Point(-0.5, -0.5))),
          smooth);
      target.dispose();
      pictures.adjustInPlace(((DataBufferInt) buffer.getRaster().getDataBuffer()).getData());
      drawn = wanted;
    }
    ((Graphics2D) g)
        .drawImage(buffer, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
  }
}
