package landmarkminer.dense.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Marks;
import landmarkminer.dense.learn.CommonPart;
import landmarkminer.dense.learn.LearntTemplate;
import landmarkminer.dense.learn.TemplateLearner;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.locate.Registrar;
import landmarkminer.dense.locate.ViewPlanner;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.MedianWarp;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.geometry.Warp;
import landmarkminer.support.Workers;

/**
 * Follows one image, the source, through its collection by way of several templates. Each starts
 * from another image, its anchor, and is laid on both the source and the target. A template errs
 * where its anchor is unusual or its part misses the object, so their median is better than any
 * one.
 */
public final class TemplateEnsemble {
  /** With the source. Each costs as much as the first, and more than these gain little. */
  private static final int COUNT = 5;

  /** A placement is so smooth that a spline through one point in this many follows it. */
  private static final int STRIDE = 2;

  /** Of the splines, whose knots may lie very near each other. */
  private static final double SMOOTHING = 1e-4;

  /** In object sizes: the templates' results are averaged where they agree this well. */
  private static final double AGREEMENT = 0.02;

  private final Locator locator;
  private final List<Registrar> templates;

  /** By template: where it lies in the source. */
  private final List<List<Point>> inSource;

  /** The source's places that are followed: they cover every template's part. */
  private final List<Point> places;

  private TemplateEnsemble(Locator locator, List<Registrar> templates, List<List<Point>> inSource) {
    this.locator = locator;
    this.templates = templates;
    this.inSource = inSource;
    places =
        every(
            (templates.size() + 1) / STRIDE,
            inSource.stream().flatMap(List::stream).collect(Collectors.toList()));
  }

  /** {@code grids} are the coarse looks at the source and at least one other image. */
  public static TemplateEnsemble learn(
      ViewPlanner views,
      int source,
      Map<Integer, FeatureGrid> grids,
      Locator locator,
      Workers workers) {
    TemplateLearner learner = new TemplateLearner(locator, MarkedImages.NONE, workers);
    IntFunction<LearntTemplate> learnFrom =
        anchor ->
            learner.learn(
                CommonPart.of(views, anchor, grids, workers), new ArrayList<>(grids.keySet()));
    LearntTemplate own = learnFrom.apply(source);
    List<Registrar> templates = new ArrayList<>();
    for (RegisteredImage anchor : own.members(COUNT)) {
      LearntTemplate learnt = anchor.image() == source ? own : learnFrom.apply(anchor.image());
      templates.add(new Registrar(locator, learnt.model(), learnt.images()));
    }
    return new TemplateEnsemble(locator, templates, placementsIn(source, templates, locator));
  }

  /** Where some fixed places of the source lie in an image. Safe for several threads. */
  public List<Point> follow(int image) {
    List<List<Point>> inTarget = placementsIn(image, templates, locator);
    List<Warp> warps = new ArrayList<>();
    for (int i = 0; i < inTarget.size(); i++) {
      warps.add(spline(inSource.get(i), inTarget.get(i)));
    }
    double size = Math.max(1, Box.around(inTarget.get(0)).size());
    return new MedianWarp(warps, AGREEMENT * size).applyAll(places);
  }

  /** The source's places that {@link #follow} follows. */
  public List<Point> places() {
    return places;
  }

  /** The warp that takes the source's places to where they were found. */
  public static Warp spline(List<Point> places, List<Point> found) {
    return ThinPlateSpline.fit(places, found, SMOOTHING);
  }

  private static List<List<Point>> placementsIn(
      int image, List<Registrar> templates, Locator locator) {
    Locator shared = locator.havingSeen(image);
    return templates.stream()
        .map(each -> each.of(image, Marks.NONE, shared))
        .map(registered -> every(STRIDE, registered.placement().points()))
        .collect(Collectors.toList());
  }

  private static List<Point> every(int stride, List<Point> points) {
    return IntStream.range(0, points.size())
        .filter(i -> i % stride == 0)
        .mapToObj(points::get)
        .collect(Collectors.toList());
  }
}
