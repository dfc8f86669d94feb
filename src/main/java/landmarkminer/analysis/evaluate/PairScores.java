package landmarkminer.analysis.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import landmarkminer.analysis.shape.Procrustes;
import landmarkminer.analysis.shape.Shape;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;

/**
 * The paper's recall and precision, over all pairs of images. They ask only whether a label names
 * the same part everywhere, so the result's labels need not be those of the truth.
 */
final class PairScores {
  /** Keeps the spline calm between true landmarks that lie close together. */
  private static final double SMOOTHING = 0.01;

  private final List<Shape> found;
  private final List<Shape> truth;
  private final double threshold;

  /** One shape of each for each image; {@code threshold} is in object sizes. */
  PairScores(List<Shape> found, List<Shape> truth, double threshold) {
    this.found = found;
    this.truth = truth;
    this.threshold = threshold;
  }

  /** The share of true correspondences whose two ends carry the same label. */
  double recall() {
    Map<List<String>, Integer> votes = new HashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < truth.size(); i++) {
      truth.get(i).byLabel().keySet().forEach(label -> seen.merge(label, 1, Integer::sum));
      partners(found.get(i), truth.get(i)).forEach(pair -> votes.merge(pair, 1, Integer::sum));
    }
    return pairs(votes.values()) / pairs(seen.values());
  }

  /**
   * The share of found correspondences whose two ends meet within the threshold, once each image is
   * carried onto the mean shape by a spline through its true landmarks.
   */
  double precision() {
    Shape mean = Procrustes.mean(truth);
    Map<String, List<Point>> carried = new HashMap<>();
    for (int i = 0; i < truth.size(); i++) {
      if (truth.get(i).sharedWith(mean).hasExtent()) {
        found
            .get(i)
            .moved(truth.get(i).splineOnto(mean, SMOOTHING))
            .byLabel()
            .forEach((label, p) -> carried.computeIfAbsent(label, k -> new ArrayList<>()).add(p));
      }
    }
    double reach = threshold * Box.around(mean.points()).size();
    long near = 0;
    for (List<Point> points : carried.values()) {
      for (int a = 0; a < points.size(); a++) {
        for (int b = 0; b < a; b++) {
          near += points.get(a).squaredDistance(points.get(b)) <= reach * reach ? 1 : 0;
        }
      }
    }
    return near / pairs(carried.values().stream().map(List::size).collect(Collectors.toList()));
  }

  /** Pairs of a found and a true label whose points lie together: one to one, nearest first. */
  private List<List<String>> partners(Shape ours, Shape theirs) {
    double reach = threshold * Box.around(theirs.points()).size();
    Map<List<String>, Double> close = new LinkedHashMap<>();
    for (Map.Entry<String, Point> a : ours.byLabel().entrySet()) {
      for (Map.Entry<String, Point> b : theirs.byLabel().entrySet()) {
        double distance = a.getValue().distance(b.getValue());
        if (distance <= reach) {
          close.put(Arrays.asList(a.getKey(), b.getKey()), distance);
        }
      }
    }
    List<Map.Entry<List<String>, Double>> nearestFirst = new ArrayList<>(close.entrySet());
    nearestFirst.sort(Map.Entry.comparingByValue());
    Set<String> takenOurs = new HashSet<>();
    Set<String> takenTheirs = new HashSet<>();
    List<List<String>> partners = new ArrayList<>();
    for (Map.Entry<List<String>, Double> entry : nearestFirst) {
      List<String> pair = entry.getKey();
      if (!takenOurs.contains(pair.get(0)) && takenTheirs.add(pair.get(1))) {
        takenOurs.add(pair.get(0));
        partners.add(pair);
      }
    }
    return partners;
  }

  private static double pairs(Collection<Integer> groupSizes) {
    return groupSizes.stream().mapToLong(n -> (long) n * (n - 1) / 2).sum();
  }
}
