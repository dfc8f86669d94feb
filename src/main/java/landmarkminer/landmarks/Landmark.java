package landmarkminer.landmarks;

import java.util.Objects;
import landmarkminer.geometry.Point;
import org.jspecify.annotations.Nullable;

/** One label's place in one image. */
public final class Landmark {
  private final Point position;
  private final double confidence;
  private final boolean marked;
  private final double radius;

  public Landmark(Point position, double confidence, boolean marked) {
    this(position, confidence, marked, Double.NaN);
  }

  private Landmark(Point position, double confidence, boolean marked, double radius) {
    this.radius = radius;
    this.position = position;
    this.confidence = confidence;
    this.marked = marked;
  }

  /** A point that a person placed or accepted. */
  public static Landmark marked(Point position) {
    return new Landmark(position, 1, true);
  }

  public static Landmark predicted(Point position, double confidence) {
    return new Landmark(position, confidence, false);
  }

  /** In stored pixels: the top-left pixel's centre is 0,0 and y runs down. */
  public Point position() {
    return position;
  }

  /** From 0 to 1. */
  public double confidence() {
    return confidence;
  }

  /** The pixels within which the true place lies 9 times in 10; NaN if that is not known. */
  public double radius() {
    return radius;
  }

  public Landmark withRadius(double pixels) {
    return new Landmark(position, confidence, marked, pixels);
  }

  public boolean isMarked() {
    return marked;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Landmark)) {
      return false;
    }
    Landmark that = (Landmark) other;
    return position.equals(that.position)
        && Double.compare(confidence, that.confidence) == 0
        && Double.compare(radius, that.radius) == 0
        && marked == that.marked;
  }

  @Override
  public int hashCode() {
    return Objects.hash(position, confidence, marked, radius);
  }

  @Override
  public String toString() {
    return position + (marked ? " marked" : " predicted at " + confidence);
  }
}
