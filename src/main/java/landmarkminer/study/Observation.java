package landmarkminer.study;

import java.util.Objects;
import java.util.function.UnaryOperator;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.support.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * One landmark or curve of one specimen.
 *
 * @param <T> where it lies: a {@link Point} or a {@link Curve}, in the image's stored pixels
 */
public final class Observation<T> {
  private static final int PIXEL_DECIMALS = 3;
  private static final int CONFIDENCE_DECIMALS = 4;

  private final Status status;
  private final @Nullable T place;
  private final double confidence;
  private final double radius;

  /** Doubts are rounded as the tables show them, so that a saved study equals its original. */
  private Observation(Status status, @Nullable T place, double confidence, double radius) {
    this.status = status;
    this.place = place;
    this.confidence = Decimals.rounded(confidence, CONFIDENCE_DECIMALS);
    this.radius = Double.isFinite(radius) ? Decimals.rounded(radius, PIXEL_DECIMALS) : Double.NaN;
  }

  public static <T> Observation<T> unknown() {
    return new Observation<>(Status.UNKNOWN, null, Double.NaN, Double.NaN);
  }

  public static <T> Observation<T> absent() {
    return new Observation<>(Status.ABSENT, null, Double.NaN, Double.NaN);
  }

  public static <T> Observation<T> placed(T place) {
    return at(place, Status.PLACED, 1, Double.NaN);
  }

  /** One that has a place. Only a prediction keeps its radius, which is NaN if it is not known. */
  public static <T> Observation<T> at(T place, Status status, double confidence, double radius) {
    if (status == Status.UNKNOWN || status == Status.ABSENT) {
      throw new IllegalArgumentException("What is " + status + " has no place.");
    }
    return new Observation<>(status, place, confidence, status.isMarked() ? Double.NaN : radius);
  }

  /** A person's point keeps all its digits, and a prediction loses its noise. Null is unknown. */
  public static Observation<Point> of(@Nullable Landmark landmark) {
    if (landmark == null) {
      return unknown();
    }
    Point point = landmark.position();
    if (landmark.isMarked()) {
      return at(point, Status.PLACED, landmark.confidence(), Double.NaN);
    }
    Point rounded =
        new Point(
            Decimals.withoutNoise(point.x, PIXEL_DECIMALS),
            Decimals.withoutNoise(point.y, PIXEL_DECIMALS));
    return at(rounded, Status.PREDICTED, landmark.confidence(), landmark.radius());
  }

  /** As the algorithms take it; null if it has no place. */
  public static @Nullable Landmark toLandmark(Observation<Point> point) {
    return point.place == null
        ? null
        : new Landmark(point.place, point.confidence, point.status.isMarked())
            .withRadius(point.radius);
  }

  public Status status() {
    return status;
  }

  /** Null if it is unknown or absent. */
  public @Nullable T place() {
    return place;
  }

  /** From 0 to 1; NaN without a place. */
  public double confidence() {
    return confidence;
  }

  /** The pixels within which the true place lies 9 times in 10; NaN if that is not known. */
  public double radius() {
    return radius;
  }

  /** After a person has checked it: a prediction is accepted, and anything else stays. */
  public Observation<T> accepted() {
    return status == Status.PREDICTED
        ? new Observation<>(Status.ACCEPTED, place, 1, Double.NaN)
        : this;
  }

  /** The same word on a place in other coordinates. */
  public Observation<T> mapped(UnaryOperator<T> map) {
    return place == null ? this : new Observation<>(status, map.apply(place), confidence, radius);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Observation)) {
      return false;
    }
    Observation<?> that = (Observation<?>) other;
    return status == that.status
        && Objects.equals(place, that.place)
        && Double.compare(confidence, that.confidence) == 0
        && Double.compare(radius, that.radius) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, place, confidence, radius);
  }

  @Override
  public String toString() {
    return place == null ? status.name() : status + " " + place + " " + confidence + " " + radius;
  }
}
