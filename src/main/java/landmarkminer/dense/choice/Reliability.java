package landmarkminer.dense.choice;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;

/** How surely each place of a frame is found in a collection, going by its support points. */
final class Reliability {
  /** In object sizes: a point counts as found where its best match alone lies this near. */
  private static final double FOUND = 0.025;

  /** The weight of a steady shape, where similarity and being found each have 2. */
  private static final double STEADINESS_POWER = 1.3;

  /** In object sizes: points that wander less than this are as steady as can be measured. */
  private static final double LEAST_WANDER = 0.002;

  /** In object sizes, how far a support point speaks for its surroundings. */
  private static final double REACH = 0.08;

  private final List<Point> points;
  private final double[] similarity;
  private final double[] found;
  private final double[] wander;

  private Reliability(List<Point> points, double[] similarity, double[] found, double[] wander) {
    this.points = points;
    this.similarity = similarity;
    this.found = found;
    this.wander = wander;
  }

  static Reliability of(Frame frame, List<RegisteredImage> members) {
    List<Point> points = frame.points();
    double[] similarity = new double[points.size()];
    double[] found = new double[points.size()];
    double[] wander = new double[points.size()];
    List<List<Point>> shapes =
        members.stream()
            .map(member -> member.placement().points())
            .map(placed -> new TransformFit(placed, points).affine().applyAll(placed))
            .collect(Collectors.toList());

    for (int i = 0; i < points.size(); i++) {
      int point = i;
      similarity[i] = mean(members, member -> member.placement().similarity(point));
      found[i] = mean(members, member -> member.placement().found(point, FOUND));
      Point centre =
          Point.centroid(
              shapes.stream().map(shape -> shape.get(point)).collect(Collectors.toList()));
      wander[i] = mean(shapes, shape -> shape.get(point).distance(centre));
    }
    return new Reliability(points, similarity, found, wander);
  }

  /**
   * High where the specimens look alike, match without their neighbours' help, and vary little in
   * shape.
   */
  double at(Point place) {
    double[] weights = new double[points.size()];
    for (int i = 0; i < weights.length; i++) {
      double spread = 1 + place.squaredDistance(points.get(i)) / (REACH * REACH);
      weights[i] = 1 / (spread * spread * spread * spread);
    }
    return Math.pow(mean(similarity, weights) * mean(found, weights), 2)
        / Math.pow(LEAST_WANDER + mean(wander, weights), STEADINESS_POWER);
  }

  /**
   * The radius of the part that is found reliably. Steeper weights would leave a duck only its
   * head.
   */
  double radius() {
    double[] weights = points.stream().mapToDouble(p -> 1e-12 + at(p)).toArray();
    Point centre =
        new Point(
            mean(points.stream().mapToDouble(p -> p.x).toArray(), weights),
            mean(points.stream().mapToDouble(p -> p.y).toArray(), weights));
    return Math.sqrt(mean(points.stream().mapToDouble(centre::squaredDistance).toArray(), weights));
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElse(0);
  }

  private static double mean(double[] values, double[] weights) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * values[i];
      total += weights[i];
    }
    return sum / total;
  }
}
