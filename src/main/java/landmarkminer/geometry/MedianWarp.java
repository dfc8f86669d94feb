package landmarkminer.geometry;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Takes each point to the geometric median of where some warps take it, so that a minority of them
 * may be wrong anywhere.
 */
public final class MedianWarp implements Warp {
  /** Of Weiszfeld's iteration. */
  private static final int ROUNDS = 20;

  private final List<? extends Warp> warps;
  private final double tolerance;

  /** Results within about {@code tolerance} of each other, which is above 0, are averaged. */
  public MedianWarp(List<? extends Warp> warps, double tolerance) {
    this.warps = warps;
    this.tolerance = tolerance;
  }

  @Override
  public Point apply(Point point) {
    List<Point> results =
        warps.stream().map(warp -> warp.apply(point)).collect(Collectors.toList());
    Point median = Point.centroid(results);
    for (int round = 0; round < ROUNDS; round++) {
      Point sum = new Point(0, 0);
      double total = 0;
      for (Point result : results) {
        double weight = 1 / Math.max(tolerance, result.distance(median));
        sum = sum.plus(result.times(weight));
        total += weight;
      }
      median = sum.times(1 / total);
    }
    return median;
  }
}
