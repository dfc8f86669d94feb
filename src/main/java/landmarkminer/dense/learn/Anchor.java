package landmarkminer.dense.learn;

import java.util.Collections;
import java.util.List;
import landmarkminer.dense.locate.ViewPlanner;
import landmarkminer.dense.template.Frame;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/** The image in which a frame is laid out, and where in it the frame lies. */
public final class Anchor {
  /**
   * In object sizes, how far the support reaches beyond a person's points, which lie within the
   * object.
   */
  private static final double MARKED_REACH = 0.14;

  /** The same for points that were found on edges, and so include its outline. */
  private static final double FOUND_REACH = 0.06;

  /** A thinner object than this gets less reach, or its support would be mostly background. */
  private static final double COMPACT_ASPECT = 0.55;

  private static final double THINNEST_ASPECT = 0.15;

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

  /** Whether the user chose this image and its places. If not, it only starts the learning. */
  final boolean isChosen;

  private Anchor(
      int image, Affine pose, List<Point> support, List<Point> landmarks, boolean isChosen) {
    this(image, pose, new Frame(support, pose.inverse().applyAll(landmarks)), isChosen);
  }

  private Anchor(int image, Affine pose, Frame frame, boolean isChosen) {
    this.isChosen = isChosen;
    this.image = image;
    this.pose = pose;
    this.frame = frame;
  }

  /** A frame around a person's landmarks. Points are in stored pixels. */
  public static Anchor ofLandmarks(ViewPlanner views, int image, List<Point> landmarks) {
    return around(
        views, image, views.images().info(image).bounds(), landmarks, MARKED_REACH, landmarks);
  }

  /** A frame without landmarks, over the hull of points that were found on the object. */
  public static Anchor ofOutline(ViewPlanner views, int image, List<Point> outline) {
    return around(views, image, views.area(image), outline, FOUND_REACH, Collections.emptyList());
  }

  /** A frame without landmarks, whose support points are given. */
  static Anchor ofSupport(int image, Box bounds, List<Point> support) {
    Affine pose = poseOf(support, bounds);
    return new Anchor(image, pose, pose.inverse().applyAll(support), Collections.emptyList(), true);
  }

  /** The same, with its last {@code count} landmarks as guides. */
  public Anchor withGuides(int count) {
    return new Anchor(image, pose, new Frame(frame.support(), frame.landmarks(), count), isChosen);
  }

  /** In the frame. */
  public List<Point> landmarks() {
    return frame.landmarks();
  }

  /** In stored pixels, the size of the object on which some points lie. */
  public static double sizeOf(List<Point> outline, Box bounds) {
    double least = outline.size() < OUTLINE_POINTS ? LEAST_GUESSED_SIZE : LEAST_SIZE;
    return Math.max(
        Box.around(outline).size(), least * Math.sqrt(bounds.width() * bounds.height()));
  }

  private static Anchor around(
      ViewPlanner views,
      int image,
      Box bounds,
      List<Point> outline,
      double reach,
      List<Point> landmarks) {
    Affine pose = poseOf(outline, bounds);
    List<Point> inFrame = pose.inverse().applyAll(outline);
    Box box = Box.around(inFrame);
    double aspect =
        outline.size() < OUTLINE_POINTS
            ? 1
            : Math.max(THINNEST_ASPECT, Math.min(box.width(), box.height()));
    double grown = reach * Math.min(1, Math.sqrt(aspect / COMPACT_ASPECT)) + (1 - box.size()) / 2;
    Box visible = Box.around(pose.inverse().applyAll(bounds.corners()));
    return new Anchor(
        image,
        pose,
        Frame.covering(inFrame, grown, visible, views.supportPoints()),
        landmarks,
        !landmarks.isEmpty());
  }

  private static Affine poseOf(List<Point> outline, Box bounds) {
    return Affine.scaling(sizeOf(outline, bounds))
        .then(Affine.translation(Box.around(outline).centre()));
  }
}
