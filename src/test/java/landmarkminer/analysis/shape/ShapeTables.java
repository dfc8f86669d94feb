package landmarkminer.analysis.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;

/** Landmark tables made from known points. */
public final class ShapeTables {
  private ShapeTables() {}

  /** Points in a box from 60 to 140 each way, well apart from each other. */
  public static List<Point> scattered(int count, Random random) {
    List<Point> points = new ArrayList<>();
    while (points.size() < count) {
      Point next = new Point(60 + 80 * random.nextDouble(), 60 + 80 * random.nextDouble());
      if (points.stream().allMatch(point -> point.distance(next) > 15)) {
        points.add(next);
      }
    }
    return points;
  }

  /** Images "0", "1", … with labels "1", "2", …; a null point is missing. */
  public static LandmarkTable table(List<List<Point>> shapes) {
    LandmarkTable.Builder table =
        LandmarkTable.builder().labels(LandmarkTable.numberedLabels(shapes.get(0).size()));
    for (int i = 0; i < shapes.size(); i++) {
      table.images(List.of("" + i));
      for (int j = 0; j < shapes.get(i).size(); j++) {
        if (shapes.get(i).get(j) != null) {
          table.put("" + i, "" + (j + 1), Landmark.marked(shapes.get(i).get(j)));
        }
      }
    }
    return table.build();
  }

  public static List<Point> without(List<Point> points, int... missing) {
    List<Point> rest = new ArrayList<>(points);
    Arrays.stream(missing).forEach(index -> rest.set(index, null));
    return rest;
  }

  public static Progress warningsInto(List<String> warnings) {
    return new Progress() {
      @Override
      public void warn(String message) {
        warnings.add(message);
      }
    };
  }
}
