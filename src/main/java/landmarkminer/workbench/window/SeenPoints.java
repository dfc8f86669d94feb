package landmarkminer.workbench.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.workbench.Checks;

/**
 * Where each prediction of the specimen on screen last lay in view, so that none is accepted
 * unseen.
 */
final class SeenPoints {
  /** As a share of the object's size: a smaller move out of view is no news. */
  private static final double SLIGHT = 0.005;

  private final Map<String, Point> inView = new HashMap<>();
  private final Glance glance = new Glance();
  private String image = "";

  void painted(Specimen specimen, Predicate<Point> isInView) {
    if (!image.equals(specimen.image())) {
      image = specimen.image();
      inView.clear();
    }
    predictions(specimen)
        .forEach(
            (label, at) -> {
              if (isInView.test(at)) {
                inView.put(label, at);
              }
            });
    glance.painted(content(specimen));
  }

  boolean hasSeenAll(Specimen specimen) {
    return wereAllInView(specimen) && glance.hasSeen(content(specimen));
  }

  boolean wereAllInView(Specimen specimen) {
    List<Point> all = new ArrayList<>(Checks.places(specimen.landmarks()).values());
    double slight = all.isEmpty() ? 0 : SLIGHT * Box.around(all).size();
    return predictions(specimen).entrySet().stream()
        .allMatch(
            point -> {
              Point seen = inView.get(point.getKey());
              return seen != null && seen.distance(point.getValue()) <= slight;
            });
  }

  private List<Object> content(Specimen specimen) {
    return Arrays.asList(specimen.image(), predictions(specimen), wereAllInView(specimen));
  }

  private static Map<String, Point> predictions(Specimen specimen) {
    Map<String, Observation<Point>> predicted = new HashMap<>(specimen.landmarks());
    predicted.values().removeIf(point -> point.status() != Status.PREDICTED);
    return Checks.places(predicted);
  }
}
