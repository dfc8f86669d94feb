package landmarkminer.workbench;

import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/** Which part of an image a canvas shows, and how large. */
public final class Viewport {
  /** One pixel of the image then fills so many of the screen. */
  private static final double LARGEST_ZOOM = 64;

  private static final double MARGIN = 0.96;

  private final Box image;
  private final double zoom;
  private final Point centre;

  private Viewport(Box image, double zoom, Point centre) {
    this.image = image;
    this.zoom = zoom;
    // So that the picture cannot be lost off the canvas.
    this.centre = image.clamp(centre);
  }

  /** As close as shows all of {@code part} on {@code canvas}. */
  public static Viewport showing(Box part, Box image, Box canvas) {
    return new Viewport(image, Math.min(LARGEST_ZOOM, fit(part, canvas)), part.centre());
  }

  public Affine toCanvas(Box canvas) {
    return Affine.translation(centre.times(-1))
        .then(Affine.scaling(zoom))
        .then(Affine.translation(canvas.centre()));
  }

  /** The place under {@code pointer} stays there. */
  public Viewport zoomed(double factor, Point pointer, Box canvas) {
    double next =
        Math.max(Math.min(1, fit(image, canvas) / 2), Math.min(LARGEST_ZOOM, zoom * factor));
    Point under = toCanvas(canvas).inverse().apply(pointer);
    return new Viewport(image, next, under.minus(pointer.minus(canvas.centre()).times(1 / next)));
  }

  /** The picture moves by so much on the canvas. */
  public Viewport panned(Point by) {
    return new Viewport(image, zoom, centre.minus(by.times(1 / zoom)));
  }

  private static double fit(Box part, Box canvas) {
    return MARGIN * Math.min(canvas.width() / part.width(), canvas.height() / part.height());
  }
}
