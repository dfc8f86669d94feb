package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.learn.LearntTemplate;
import landmarkminer.dense.locate.Locator;
import landmarkminer.dense.locate.Registrar;
import landmarkminer.dense.template.Frame;
import landmarkminer.dense.template.RegisteredImage;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.refine.fusion.CrossValidation;
import landmarkminer.refine.fusion.LearntRefiner;
import landmarkminer.refine.pattern.PatternLearning;
import landmarkminer.refine.pattern.Patterns;
import landmarkminer.support.InputException;

/**
 * The last step of find, transfer and apply: every image gets the model's landmarks and a report.
 */
final class Placing {
  private final Run run;
  private final Model model;
  private final Locator locator;
  private final MarkedImages marks;
  private final Registrar registrar;

  /** {@code learnt} are the images on which the model's template already lies. */
  Placing(Run run, Model model, MarkedImages marks, List<RegisteredImage> learnt) {
    this.run = run;
    this.model = model;
    this.marks = marks;
    locator =
        new Locator(
            run.views,
            model.whitening(),
            run.options.orientation(),
            model.coarsePatches(),
            Collections.emptyMap());
    registrar =
        new Registrar(
            locator,
            model.object().forUse(model.options().orientation(), run.options.orientation()),
            learnt);
  }

  /** The same for a template that was just learnt. */
  static Result afterLearning(
      Run run, Sample sample, LearntTemplate learnt, List<String> labels, MarkedImages marks) {
    Patterns patterns;
    LearntRefiner refiner = null;
    Accuracy accuracy = Accuracy.UNKNOWN;
    if (marks.images().isEmpty()) {
      patterns = PatternLearning.learn(run.images, learnt, run.workers);
    } else {
      CrossValidation validated = CrossValidation.run(run.images, learnt, run.workers);
      refiner = validated.refiner;
      patterns = refiner.estimators.patterns;
      accuracy = new Accuracy(run.images.names(), labels, validated.misses);
    }
    Model model =
        new Model(
            run.options,
            labels,
            sample.coarsePatches,
            sample.whitening,
            learnt.model(),
            patterns,
            refiner);
    return new Placing(run, model, marks, learnt.images()).result(accuracy);
  }

  Result result(Accuracy accuracy) {
    List<Optional<Placed>> outcomes =
        run.workers.map(
            "Placing landmarks",
            run.images.size(),
            i -> Optional.ofNullable(run.skips.attempt(i, () -> place(i))));
    LandmarkTable.Builder table = LandmarkTable.builder().labels(model.labels());
    List<ImageReport> reports = new ArrayList<>();
    for (int image = 0; image < outcomes.size(); image++) {
      String name = run.images.name(image);
      Placed placed = outcomes.get(image).orElse(null);
      if (placed != null) {
        reports.add(placed.report);
        table.images(Collections.singletonList(name));
        for (int i = 0; i < placed.landmarks.size(); i++) {
          table.put(name, model.labels().get(i), placed.landmarks.get(i));
        }
      } else {
        reports.add(ImageReport.skipped(name, run.skips.reason(image)));
        marks
            .in(image)
            .forEach((i, point) -> table.put(name, model.labels().get(i), Landmark.marked(point)));
      }
    }
    if (!outcomes.isEmpty() && outcomes.stream().noneMatch(Optional::isPresent)) {
      throw new InputException("None of the images can be used." + run.skips.firstReason());
    }
    double[] likeness =
        outcomes.stream()
            .mapToDouble(outcome -> outcome.map(placed -> placed.likeness).orElse(Double.NaN))
            .toArray();
    return new Result(
        table
            .build()
            .keeping(
                landmark ->
                    landmark.isMarked() || landmark.confidence() >= run.options.minConfidence()),
        OrientationCheck.flagging(run, locator, model.object().template, reports, likeness),
        model,
        accuracy);
  }

  /** Of one image alone, in the order of the model's labels. */
  List<Landmark> landmarksOf(int image) {
    return place(image).landmarks;
  }

  private Placed place(int image) {
    String name = run.images.name(image);
    Frame frame = model.object().template.frame();
    if (marks.in(image).isEmpty() && run.views.isBlank(image)) {
      Box area = run.views.area(image);
      Affine centred =
          Affine.scaling(Math.min(area.width(), area.height()) / 2)
              .then(Affine.translation(area.centre()));
      return new Placed(
          new ImageReport(name, 0, 0, false, "The image is blank."),
          Double.NaN,
          frame.landmarks().stream()
              .map(point -> Landmark.predicted(centred.apply(point), 0))
              .collect(Collectors.toList()));
    }
    RegisteredImage registered = registrar.of(image, marks.in(image));

    Affine pose = registered.placement().pose();
    return new Placed(
        new ImageReport(
            name,
            Math.min(1, registered.score()),
            Math.toDegrees(pose.angle()),
            pose.isMirrored(),
            reasonToFlag(registered)),
        marks.has(image)
            ? Double.NaN
            : model
                .object()
                .template
                .exemplars()
                .get(0)
                .similarity(registered.placement().exemplar()),
        model.refiner().refine(run.images, model.object().template, registered));
  }

  private String reasonToFlag(RegisteredImage registered) {
    if (registered.score() < model.object().leastScore && marks.in(registered.image()).isEmpty()) {
      return "The image does not resemble the others.";
    }
    return registered.margin() < Locator.CLEAR_MARGIN
        ? "The object fits nearly as well at another angle. If it is misplaced, mark two landmarks far apart."
        : "";
  }

  /** All that is kept of an image. */
  private static final class Placed {
    final ImageReport report;

    /** To the anchor; NaN if the pose needs no check. */
    final double likeness;

    final List<Landmark> landmarks;

    Placed(ImageReport report, double likeness, List<Landmark> landmarks) {
      this.report = report;
      this.likeness = likeness;
      this.landmarks = landmarks;
    }
  }
}
