package landmarkminer.geometry;

import java.util.ArrayList;
import java.util.List;

/** A map of the plane. */
public interface Warp {
  Point apply(Point point);

  default List<Point> applyAll(List<Point> points) {
    List<Point> mapped = new ArrayList<>(points.size());
    for (Point point : points) {
      mapped.add(apply(point));
    }
    return mapped;
  }
}
