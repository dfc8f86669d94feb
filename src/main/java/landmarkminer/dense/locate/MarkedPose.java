package landmarkminer.dense.locate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.dense.Marks;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.template.Frame;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;

/** What a person's marks alone tell of an object's pose. */
final class MarkedPose {
  /** Marks tell the hand of an object if they are this many. */
  private static final int MARKS_FOR_HAND = 4;

  /** Marks that spread less than this across their length lie on a line. */
  private static final double LINE_WIDTH = 0.12;

  /** Marks are taken as mirrored if that leaves less than this share of their squared error. */
  private static final double MIRRORED_ERROR = 0.25;

  private MarkedPose() {}

  /** None if the marks lie too close together, and two if the object may be mirrored or not. */
  static List<Affine> candidates(Frame frame, Marks marks, Orientation orientation) {
    if (!frame.isSpannedBy(marks)) {
      return Collections.emptyList();
    }
    List<Point> from = marks.among(frame.landmarks());
    List<Point> to = marks.points();
    Affine plain = new TransformFit(from, to).similarity();
    Affine mirrored =
        Affine.MIRROR.then(new TransformFit(Affine.MIRROR.applyAll(from), to).similarity());
    if (marks.size() < MARKS_FOR_HAND || liesOnALine(from)) {
      return orientation == Orientation.ANY
          ? Arrays.asList(plain, mirrored)
          : Collections.singletonList(plain);
    }
    return Collections.singletonList(
        error(mirrored, from, to) < MIRRORED_ERROR * error(plain, from, to) ? mirrored : plain);
  }

  /** Such points fit a mirrored object as well, so chance would decide. */
  private static boolean liesOnALine(List<Point> points) {
    Point centre = Point.centroid(points);
    double all = 0;
    double upright = 0;
    double diagonal = 0;
    for (Point point : points) {
      Point offset = point.minus(centre);
      all += offset.squaredLength();
      upright += offset.x * offset.x - offset.y * offset.y;
      diagonal += 2 * offset.x * offset.y;
    }
    double directed = Math.hypot(upright, diagonal);
    return all - directed < LINE_WIDTH * LINE_WIDTH * (all + directed);
  }

  private static double error(Affine map, List<Point> from, List<Point> to) {
    return IntStream.range(0, from.size())
        .mapToDouble(i -> map.apply(from.get(i)).squaredDistance(to.get(i)))
        .sum();
  }
}
