package landmarkminer.dense;

import java.util.Collections;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.geometry.Warp;
import landmarkminer.support.Tune;

/** The image in which a frame is laid out, and where in it the frame lies. */
public final class Anchor {
  /** In object sizes, how far the support reaches beyond the outline. */
  private static final double REACH = Tune.d("reach", 0.05);

  /**
   * The least size of an object, as a share of the image's: a smaller one has too little context.
   */
  private static final double LEAST_SIZE = 0.05;

  /**
   * The same where fewer than {@link #OUTLINE_POINTS} points say little about the object's size.
   */
  private static final double LEAST_GUESSED_SIZE = 0.4;

  private static final int OUTLINE_POINTS = 4;

  final int image;
  final Affine pose;
  final Frame frame;

  private Anchor(int image, Affine pose, List<Point> support, List<Point> landmarks) {
    this.image = image;
    this.pose = pose;
    frame = new Frame(support, pose.inverse().applyAll(landmarks));
  }

  /** A frame over the hull of an outline. Points are in stored pixels; landmarks may be none. */
  public static Anchor around(int image, Box bounds, List<Point> outline, List<Point> landmarks) {
    Box box = Box.around(outline);
    double size = sizeOf(outline, bounds);
    Affine pose = Affine.scaling(size).then(Affine.translation(box.centre()));
    double thinness = outline.size() < OUTLINE_POINTS ? 2 * REACH : 0;
    double reach = REACH + Math.max(thinness, (1 - box.size() / size) / 2);
    return new Anchor(
        image, pose, Frame.covering(pose.inverse().applyAll(outline), reach), landmarks);
  }

  /** A frame with the given support points, in stored pixels, and no landmarks. */
  public static Anchor on(int image, Box bounds, List<Point> support) {
    Affine pose =
        Affine.scaling(sizeOf(support, bounds))
            .then(Affine.translation(Box.around(support).centre()));
    return new Anchor(image, pose, pose.inverse().applyAll(support), Collections.emptyList());
  }

  /** In stored pixels, the size of the object on which some points lie. */
  public static double sizeOf(List<Point> outline, Box bounds) {
    double least = outline.size() < OUTLINE_POINTS ? LEAST_GUESSED_SIZE : LEAST_SIZE;
    return Math.max(
        Box.around(outline).size(), least * Math.sqrt(bounds.width() * bounds.height()));
  }

  /** From the anchor's stored pixels to another image's, given the frame's points there. */
  public Warp warpOnto(List<Point> placed) {
    return new ThinPlateSpline(pose.applyAll(frame.points()), placed);
  }

  public int image() {
    return image;
  }
}
