package landmarkminer.analysis.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;

/**
 * Generalised Procrustes analysis (Gower, 1975) of shapes that may lack some labels. None of our
 * libraries has it, and in the plane each fit has a closed form that needs no decomposition.
 */
public final class Procrustes {
  private static final int MOST_ROUNDS = 100;

  /** A change of the mean, in squared sizes, that is far below any pixel. */
  private static final double SETTLED = 1e-18;

  private Procrustes() {}

  /**
   * The mean of the shapes once position, size and rotation are taken out, placed where they lie on
   * average, at their average size. At least one shape must have an extent.
   */
  public static Shape mean(List<Shape> shapes) {
    Shape mean =
        Collections.max(
            shapes, Comparator.comparingInt(shape -> shape.hasExtent() ? shape.count() : 0));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Shape> fitted = new ArrayList<>();
      for (Shape shape : comparable(shapes, mean)) {
        fitted.add(shape.moved(shape.similarityOnto(mean)));
      }
      Shape next = average(fitted);
      next = next.moved(next.fitOnto(mean).similarity());
      boolean settled =
          next.count() == mean.count()
              && next.squaredDistance(mean) < SETTLED * Math.pow(mean.centroidSize(), 2);
      mean = next;
      if (settled) {
        break;
      }
    }
    return placedAmong(comparable(shapes, mean), mean);
  }

  private static List<Shape> comparable(List<Shape> shapes, Shape mean) {
    return shapes.stream()
        .filter(shape -> shape.sharedWith(mean).hasExtent())
        .collect(Collectors.toList());
  }

  /** The mean takes the handedness, and then the average pose, of the majority. */
  private static Shape placedAmong(List<Shape> shapes, Shape mean) {
    long mirrored = shapes.stream().filter(s -> mean.similarityOnto(s).isMirrored()).count();
    Shape handed = 2 * mirrored > shapes.size() ? mean.moved(Affine.MIRROR) : mean;
    Point centre = Point.centroid(handed.points());
    List<Point> centres = new ArrayList<>();
    Point direction = new Point(0, 0);
    double scale = 0;
    for (Shape shape : shapes) {
      Affine pose = handed.similarityOnto(shape);
      centres.add(pose.apply(centre));
      scale += shape.completedFrom(handed).centroidSize() / handed.centroidSize() / shapes.size();
      if (!pose.isMirrored()) {
        direction = direction.plus(new Point(Math.cos(pose.angle()), Math.sin(pose.angle())));
      }
    }
    return handed.moved(
        Affine.translation(centre.times(-1))
            .then(Affine.scaling(scale))
            .then(Affine.rotation(Math.atan2(direction.y, direction.x)))
            .then(Affine.translation(Point.centroid(centres))));
  }

  private static Shape average(List<Shape> shapes) {
    Map<String, List<Point>> byLabel = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      shape
          .byLabel()
          .forEach((label, p) -> byLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(p));
    }
    Map<String, Point> mean = new LinkedHashMap<>();
    byLabel.forEach((label, points) -> mean.put(label, Point.centroid(points)));
    return new Shape(mean);
  }
}
