package landmarkminer.analysis.reconstruct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import landmarkminer.analysis.shape.Shape;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The landmarks that can be reconstructed, each image's centred and brought to a radius of 1. */
final class Tracks {
  /** Two views leave the depth's scale open. */
  private static final int LEAST_IMAGES = 3;

  /** Three points are always flat. */
  private static final int LEAST_LABELS = 4;

  /** Even a landmark of no confidence must weigh something, or its place would be undefined. */
  private static final double LEAST_WEIGHT = 0.05;

  final List<String> images;
  final List<String> labels;

  /** By image and label, as is {@link #weights}; the origin where the landmark is missing. */
  final Point[][] points;

  /** From the confidences; 0 where the landmark is missing. */
  final double[][] weights;

  /** In pixels, by image. */
  final Point[] centres;

  final double[] radii;

  private Tracks(
      List<String> images,
      List<String> labels,
      Point[][] points,
      double[][] weights,
      Point[] centres,
      double[] radii) {
    this.images = images;
    this.labels = labels;
    this.points = points;
    this.weights = weights;
    this.centres = centres;
    this.radii = radii;
  }

  /** Warns of the images and labels that are too loosely tied to the rest, and leaves them out. */
  static Tracks of(LandmarkTable table, Progress progress) {
    List<String> images = new ArrayList<>(table.images());
    List<String> labels = new ArrayList<>(table.labels());
    for (int before = -1; before != images.size() + labels.size(); ) {
      before = images.size() + labels.size();
      labels.removeIf(
          label -> images.stream().filter(i -> table.get(i, label) != null).count() < 2);
      images.removeIf(image -> !isEnough(seen(table, image, labels)));
      images.retainAll(largestGroup(table, images));
    }
    if (images.size() < LEAST_IMAGES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "A 3D shape needs at least %d images that share %d landmarks, but there are %d.",
              LEAST_IMAGES,
              LEAST_LABELS,
              images.size()));
    }
    warnOfRest(table.images(), images, "images share too few landmarks with the others", progress);
    warnOfRest(table.labels(), labels, "landmarks are not seen in two images", progress);
    return normalised(table, images, labels);
  }

  private static Tracks normalised(LandmarkTable table, List<String> images, List<String> labels) {
    Point[][] points = new Point[images.size()][labels.size()];
    double[][] weights = new double[images.size()][labels.size()];
    Point[] centres = new Point[images.size()];
    double[] radii = new double[images.size()];
    for (int i = 0; i < images.size(); i++) {
      List<Point> seen = seen(table, images.get(i), labels);
      Point centre = Point.centroid(seen);
      centres[i] = centre;
      radii[i] = Math.sqrt(seen.stream().mapToDouble(centre::squaredDistance).sum() / seen.size());
      for (int j = 0; j < labels.size(); j++) {
        Landmark mark = table.get(images.get(i), labels.get(j));
        points[i][j] = (mark == null ? centre : mark.position()).minus(centre).times(1 / radii[i]);
        weights[i][j] = mark == null ? 0 : Math.max(LEAST_WEIGHT, mark.confidence());
      }
    }
    return new Tracks(images, labels, points, weights, centres, radii);
  }

  /** The same landmarks, each weight multiplied by a positive factor by image and label. */
  Tracks reweighed(ToDoubleBiFunction<Integer, Integer> factor) {
    double[][] products = new double[images.size()][labels.size()];
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j < products[i].length; j++) {
        products[i][j] = weights[i][j] * factor.applyAsDouble(i, j);
      }
    }
    return new Tracks(images, labels, points, products, centres, radii);
  }

  /**
   * The images from {@code first} on, each next the one that shares most labels with those before.
   */
  List<Integer> chainFrom(int first) {
    List<Integer> chain = new ArrayList<>();
    int[] shared = new int[images.size()];
    BitSet known = new BitSet();
    for (int next = first; chain.size() < shared.length; ) {
      chain.add(next);
      for (int j = 0; j < labels.size(); j++) {
        if (weights[next][j] > 0 && !known.get(j)) {
          known.set(j);
          for (int i = 0; i < shared.length; i++) {
            shared[i] += weights[i][j] > 0 ? 1 : 0;
          }
        }
      }
      shared[next] = Integer.MIN_VALUE;
      for (int i = 0; i < shared.length; i++) {
        next = shared[i] > shared[next] ? i : next;
      }
    }
    return chain;
  }

  /** The landmarks that are not missing, over all images. */
  int count() {
    return (int) Arrays.stream(weights).flatMapToDouble(Arrays::stream).filter(w -> w > 0).count();
  }

  /** The median of a value by image and label, over the landmarks that are not missing. */
  double median(ToDoubleBiFunction<Integer, Integer> value) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < images.size(); i++) {
      for (int j = 0; j < labels.size(); j++) {
        if (weights[i][j] > 0) {
          values.add(value.applyAsDouble(i, j));
        }
      }
    }
    return new Median().evaluate(values.build().toArray());
  }

  Shape shape(int image) {
    Map<String, Point> seen = new LinkedHashMap<>();
    for (int j = 0; j < labels.size(); j++) {
      if (weights[image][j] > 0) {
        seen.put(labels.get(j), points[image][j]);
      }
    }
    return new Shape(seen);
  }

  private static List<Point> seen(LandmarkTable table, String image, List<String> labels) {
    Map<String, Landmark> own = table.of(image);
    return labels.stream()
        .map(own::get)
        .filter(Objects::nonNull)
        .map(Landmark::position)
        .collect(Collectors.toList());
  }

  private static boolean isEnough(List<Point> seen) {
    return new HashSet<>(seen).size() >= LEAST_LABELS;
  }

  /** The most images that hang together, each sharing enough labels with those before it. */
  private static Set<String> largestGroup(LandmarkTable table, List<String> images) {
    Set<String> largest = new HashSet<>();
    List<String> rest = new ArrayList<>(images);
    while (rest.size() > largest.size()) {
      Set<String> group = new HashSet<>();
      Set<String> known = new HashSet<>(table.of(rest.get(0)).keySet());
      for (int before = -1; before != group.size(); ) {
        before = group.size();
        for (String image : rest) {
          Set<String> own = table.of(image).keySet();
          if (own.stream().filter(known::contains).count() >= LEAST_LABELS && group.add(image)) {
            known.addAll(own);
          }
        }
      }
      rest.removeAll(group);
      largest = group.size() > largest.size() ? group : largest;
    }
    return largest;
  }

  private static void warnOfRest(
      List<String> all, List<String> kept, String why, Progress progress) {
    List<String> rest = new ArrayList<>(all);
    rest.removeAll(new HashSet<>(kept));
    if (!rest.isEmpty()) {
      progress.warn(
          String.format(
              Locale.ROOT,
              "%d of %d %s, and are left out. The first is %s.",
              rest.size(),
              all.size(),
              why,
              rest.get(0)));
    }
  }
}
