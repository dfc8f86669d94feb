package landmarkminer.study;

import java.util.Arrays;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.PackedMap;

/** What is known of a landmark, as four numbers. */
public enum PointPacking implements PackedMap.Packing<Observation<Point>> {
  INSTANCE;

  private static final Status[] STATUSES = Status.values();

  /** A confidence has four decimals, so it shares one whole number with the status. */
  private static final double CONFIDENCE_STEPS = 1e4;

  @Override
  public int width() {
    return 4;
  }

  @Override
  public void pack(Observation<Point> point, double[] numbers, int at) {
    Point place = point.place();
    numbers[at] = place == null ? Double.NaN : place.x;
    numbers[at + 1] = place == null ? Double.NaN : place.y;
    numbers[at + 2] = point.radius();
    numbers[at + 3] =
        (double)
            (Math.round(point.confidence() * CONFIDENCE_STEPS) * STATUSES.length
                + Arrays.binarySearch(STATUSES, point.status()));
  }

  @Override
  public Observation<Point> unpack(double[] numbers, int at) {
    long both = (long) numbers[at + 3];
    Status status = STATUSES[(int) Math.floorMod(both, (long) STATUSES.length)];
    if (status == Status.UNKNOWN || status == Status.ABSENT) {
      return status == Status.UNKNOWN ? Observation.unknown() : Observation.absent();
    }
    double confidence = Math.floorDiv(both, (long) STATUSES.length) / CONFIDENCE_STEPS;
    return Observation.at(
        new Point(numbers[at], numbers[at + 1]), status, confidence, numbers[at + 2]);
  }
}
