package landmarkminer.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position or displacement; y runs down. */
public final class Point {
  public final double x;
  public final double y;

  public Point(double x, double y) {
    this.x = x;
    this.y = y;
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point that lies the given share of the way to another. */
  public Point towards(Point other, double share) {
    return plus(other.minus(this).times(share));
  }

  public double squaredLength() {
    return x * x + y * y;
  }

  public double squaredDistance(Point other) {
    return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
  }

  public double distance(Point other) {
    return Math.sqrt(squaredDistance(other));
  }

  /** The mean of at least one point. */
  public static Point centroid(List<Point> points) {
    Point sum = new Point(0, 0);
    for (Point point : points) {
      sum = sum.plus(point);
    }
    return sum.times(1.0 / points.size());
  }

  /** The root-mean-square distance of at least one point from their centroid. */
  public static double radius(List<Point> points) {
    Point centre = centroid(points);
    return Math.sqrt(points.stream().mapToDouble(centre::squaredDistance).sum() / points.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point
        && Double.compare(x, ((Point) other).x) == 0
        && Double.compare(y, ((Point) other).y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
