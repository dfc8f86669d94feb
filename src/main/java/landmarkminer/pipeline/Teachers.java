package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;

/** Orders marked images by what their shapes add, since only so many fit in memory. */
final class Teachers {
  /** Each holds about a megabyte while the template is learnt. */
  static final int MOST = 256;

  private Teachers() {}

  /**
   * {@code required}, and then up to {@code most} in all of the {@code others} that are usable. If
   * there are too many, each next one is the least like any before it.
   */
  static List<Integer> choose(
      List<Integer> required,
      List<Integer> others,
      MarkedImages marks,
      int most,
      IntPredicate isUsable) {
    List<Integer> chosen = new ArrayList<>(required);
    Map<Integer, Double> novelty = new LinkedHashMap<>();
    others.forEach(image -> novelty.put(image, Double.POSITIVE_INFINITY));
    boolean mustChoose = required.size() + others.size() > most;
    for (int compared = 0; chosen.size() < most && !novelty.isEmpty(); ) {
      for (; mustChoose && compared < chosen.size(); compared++) {
        Marks known = marks.in(chosen.get(compared));
        novelty.replaceAll((image, least) -> Math.min(least, distance(known, marks.in(image))));
      }
      int next = Collections.max(novelty.entrySet(), Map.Entry.comparingByValue()).getKey();
      novelty.remove(next);
      if (isUsable.test(next)) {
        chosen.add(next);
      }
    }
    return chosen;
  }

  /** The Procrustes distance over the landmarks that both have; 0 if these make no shape. */
  private static double distance(Marks a, Marks b) {
    List<Point> from = new ArrayList<>();
    List<Point> to = new ArrayList<>();
    a.forEach(
        (landmark, point) -> {
          Point partner = b.get(landmark);
          if (partner != null) {
            from.add(point);
            to.add(partner);
          }
        });
    if (from.size() < 3 || Point.radius(from) * Point.radius(to) == 0) {
      return 0;
    }
    List<Point> laid = new TransformFit(from, to).similarity().applyAll(from);
    return IntStream.range(0, to.size())
            .mapToDouble(i -> laid.get(i).squaredDistance(to.get(i)))
            .average()
            .orElse(0)
        / Math.pow(Point.radius(to), 2);
  }
}
