package landmarkminer.analysis.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** The sizes, the shape space and the outliers of a study's specimens. */
public final class Morphometry {
  /** Of specimens and of landmarks, for shapes to differ in more than one way. */
  private static final int LEAST = 3;

  /** Quartiles of fewer say nothing. */
  private static final int LEAST_FOR_OUTLIERS = 5;

  /** Tukey's fence, in interquartile ranges above the upper quartile. */
  private static final double FENCE = 1.5;

  /** An outlier is also so many times as far as the median, lest a tight sample make one. */
  private static final double LEAST_RATIO = 1.75;

  private static final double ROUNDING = 1e-6;

  private final List<Measured> specimens = new ArrayList<>();
  private final Progress progress;
  private @Nullable ShapeSpace space;
  private String obstacle = "";

  /** Passes over the specimens that are left out, or that have neither landmarks nor curves. */
  public Morphometry(Study study, Progress progress) {
    this.progress = progress;
    for (Specimen specimen : study.specimens()) {
      if (!specimen.isLeftOut()
          && (Shape.of(specimen).count() > 0 || !specimen.curves().isEmpty())) {
        specimens.add(new Measured(specimen));
      }
    }
    warn(
        study.specimens().stream().filter(Specimen::isLeftOut).map(Specimen::image),
        "The study leaves out %s.");
    List<String> labels = new ArrayList<>(study.scheme().labels());
    labels.removeIf(label -> specimens.stream().noneMatch(each -> has(each, label)));
    warn(
        study.scheme().labels().stream().filter(label -> !labels.contains(label)),
        "No specimen has the landmarks %s, so they do not count.");
    measureSizes(labels);
    superimpose(shapeLabels(labels));
  }

  /** In the study's order. */
  public List<Measured> specimens() {
    return Collections.unmodifiableList(specimens);
  }

  /** Null if there is an {@link #obstacle}. */
  public @Nullable ShapeSpace space() {
    return space;
  }

  /** Why there is no shape space, as a sentence; empty if there is one. */
  public String obstacle() {
    return obstacle;
  }

  private static boolean has(Measured specimen, String label) {
    return specimen.calibrated.landmark(label).place() != null;
  }

  private void measureSizes(List<String> labels) {
    for (Measured each : specimens) {
      List<String> lacking =
          labels.stream().filter(label -> !has(each, label)).collect(Collectors.toList());
      if (!lacking.isEmpty()) {
        each.notes.add("lacks " + String.join(", ", lacking));
      } else if (labels.size() > 1) {
        each.centroidSize = Shape.of(each.calibrated).centroidSize();
      }
    }
    warn(
        names(each -> !each.notes.isEmpty()),
        "Landmarks are missing in %s, whose cells stay empty where they need them.");
    Set<String> units =
        specimens.stream().map(Measured::unit).collect(Collectors.toCollection(TreeSet::new));
    if (units.size() > 1) {
      warn(
          units.stream(),
          "Sizes are in different units, %s, and cannot be compared; see the column unit. Shapes and angles can.");
    }
  }

  /** All, unless most specimens would drop out and the landmarks that all have will do. */
  private List<String> shapeLabels(List<String> labels) {
    long whole = specimens.stream().filter(each -> each.notes.isEmpty()).count();
    List<String> shared = new ArrayList<>(labels);
    shared.removeIf(label -> !specimens.stream().allMatch(each -> has(each, label)));
    if ((whole >= LEAST && 2 * whole >= specimens.size()) || shared.size() < LEAST) {
      return labels;
    }
    warn(
        labels.stream().filter(label -> !shared.contains(label)),
        "Few specimens are whole, so shapes are compared without the landmarks %s.");
    return shared;
  }

  private void superimpose(List<String> labels) {
    List<Shape> shapes = new ArrayList<>();
    List<Measured> whole = new ArrayList<>();
    for (Measured each : specimens) {
      Shape shape = Shape.of(each.calibrated, labels);
      if (shape.count() == labels.size() && shape.hasExtent()) {
        shapes.add(shape);
        whole.add(each);
      }
    }
    if (labels.size() < LEAST || shapes.size() < LEAST) {
      obstacle =
          String.format(
              Locale.ROOT,
              "Shapes are compared once %d specimens have the same %d or more landmarks. So far there are %d with all %d.",
              LEAST,
              LEAST,
              shapes.size(),
              labels.size());
      return;
    }
    ShapeSpace found = new ShapeSpace(shapes);
    double fence = fence(IntStream.range(0, shapes.size()).mapToDouble(found::distance).toArray());
    Set<Measured> mirrored = new HashSet<>();
    for (int i = 0; i < shapes.size(); i++) {
      Measured each = whole.get(i);
      Fit fit = new Fit(shapes.get(i), found.mean());
      each.shapeIndex = i;
      each.outlier = found.distance(i) > fence;
      if (fit.isMirrored()) {
        each.notes.add("mirrored");
        mirrored.add(each);
      }
      if (each.outlier) {
        List<String> swapped = fit.swapped();
        each.notes.add(
            swapped.isEmpty()
                ? "farthest off is " + fit.worstLabels().get(0)
                : String.join(" and ", swapped) + " seem swapped");
      }
    }
    warn(
        names(mirrored::contains),
        "The mirror images among the specimens, %s, are reflected before shapes are compared.");
    warn(
        names(Measured::isOutlier),
        "Outliers are most often digitising mistakes. Check %s; the column note says where.");
    space = found;
  }

  private static double fence(double[] distances) {
    if (distances.length < LEAST_FOR_OUTLIERS) {
      return Double.POSITIVE_INFINITY;
    }
    Percentile quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    quantiles.setData(distances);
    double upper = quantiles.evaluate(75);
    return Math.max(
        upper + FENCE * (upper - quantiles.evaluate(25)),
        Math.max(ROUNDING, LEAST_RATIO * quantiles.evaluate(50)));
  }

  private Stream<String> names(Predicate<Measured> test) {
    return specimens.stream().filter(test).map(each -> each.specimen().image());
  }

  private void warn(Stream<String> names, String message) {
    List<String> listed = names.distinct().collect(Collectors.toList());
    if (!listed.isEmpty()) {
      progress.warn(message.replace("%s", Names.listed(listed)));
    }
  }
}
