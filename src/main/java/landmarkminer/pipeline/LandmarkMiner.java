package landmarkminer.pipeline;

import java.util.Collections;
import java.util.List;
import landmarkminer.dense.MarkedImages;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.choice.LandmarkChoice;
import landmarkminer.dense.learn.LearntTemplate;
import landmarkminer.dense.learn.TemplateLearner;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Progress;

/**
 * The entry point for programs. Each job throws an {@link InputException} for input that it cannot
 * use, and warns of single images that it skips. It keeps nothing between jobs.
 *
 * <pre>{@code
 * LandmarkMiner miner = new LandmarkMiner(Options.defaults(), Progress.SILENT);
 * Result result = miner.find(ImageFolder.open(Paths.get("wings"), 0), 12);
 * }</pre>
 */
public final class LandmarkMiner {
  private final Options options;
  private final Progress progress;

  public LandmarkMiner(Options options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Finds {@code count} landmarks, labelled from 1, in at least two images with nothing marked. */
  public Result find(ImageCollection images, int count) {
    requirePair(images);
    if (count < 1) {
      throw new InputException("The number of landmarks must be at least 1, but is " + count + ".");
    }
    Limits.require(count, Limits.LANDMARKS, "landmarks", "Asked for");
    try (Run run = new Run(images, options, progress)) {
      Sample sample = Sample.take(run, Collections.emptyList()).requirePair(run);
      LearntTemplate learnt = discover(run, sample);
      List<Point> places =
          LandmarkChoice.choose(run.views, options.edges(), learnt, count, run.workers);
      return Placing.afterLearning(
          run,
          sample,
          learnt.withLandmarks(places, run.workers),
          LandmarkTable.numberedLabels(count));
    }
  }

  /** Carries the marked landmarks of {@code marks} to all images; predicted ones are ignored. */
  public Result transfer(ImageCollection images, LandmarkTable marks) {
    return transfer(images, StudyTables.study(marks));
  }

  /**
   * The same for all that a person has marked in a study. With {@link Specimens#MANY} one image is
   * enough, and the specimens that a person touched keep their numbers.
   */
  public Result transfer(ImageCollection images, Study marks) {
    if (options.specimens() == Specimens.MANY) {
      return Trays.transfer(images, marks, options, progress);
    }
    requirePair(images);
    Crowds.warnOfKnown(marks, progress);
    return transferToEach(images, marks);
  }

  Result transferToEach(ImageCollection images, Study marks) {
    try (Run run = new Run(images, options, progress)) {
      return run.crowds.watching(() -> Transfer.of(run, marks).run(), progress);
    }
  }

  /**
   * Puts a model's landmarks on any number of images. The model's descriptor and quality are used,
   * and it searches for several specimens if it was learnt so.
   */
  public Result apply(ImageCollection images, Model model) {
    return apply(images, model, Study.EMPTY);
  }

  /** The same, around what a person has marked in these images. The model learns nothing. */
  public Result apply(ImageCollection images, Model model, Study marks) {
    Options used =
        options
            .withDescriptor(model.options().descriptor(), model.options().descriptorIdentity())
            .withQuality(model.options().quality());
    return model.search() != null || options.specimens() == Specimens.MANY
        ? Trays.apply(images, model, marks, used, progress)
        : new LandmarkMiner(used, progress).applyToEach(images, model, marks);
  }

  Result applyToEach(ImageCollection images, Model model, Study marks) {
    try (Run run = new Run(images, options, progress)) {
      Placing placing =
          new Placing(run, model, Marking.specimens(run, marks), Collections.emptyList());
      return run.crowds.watching(() -> placing.result(Accuracy.UNKNOWN), progress);
    }
  }

  /**
   * Labels points that were placed in any order, and moves none. With a {@code count} above 0, that
   * many labels are given and spurious points left out.
   */
  public Labelled label(ImageCollection images, Candidates points, int count) {
    return Label.run(images, points, count, options, progress);
  }

  /**
   * Up to {@code count} images to mark, best first. Without marks they are typical and cover the
   * collection's variety; with marks, they add most to those. Strangers, damaged objects and marked
   * images are left out.
   */
  public List<Suggestion> suggest(ImageCollection images, LandmarkTable marks, int count) {
    return suggest(images, StudyTables.study(marks), count);
  }

  /**
   * The same for a study. With {@link Specimens#MANY} they are specimens, and one must be marked.
   */
  public List<Suggestion> suggest(ImageCollection images, Study marks, int count) {
    if (count < 1) {
      throw new InputException(
          "The number of images to suggest must be at least 1, but is " + count + ".");
    }
    if (options.specimens() == Specimens.MANY) {
      return Trays.suggest(images, marks, count, options, progress);
    }
    requirePair(images);
    return suggestOfEach(images, marks, count);
  }

  List<Suggestion> suggestOfEach(ImageCollection images, Study marks, int count) {
    try (Run run = new Run(images, options, progress)) {
      if (marks.specimens().stream()
          .anyMatch(each -> !each.isLeftOut() && each.withoutPredictions().extent() != null)) {
        return Transfer.of(run, marks).suggest(count);
      }
      Sample sample = Sample.take(run, Collections.emptyList()).requirePair(run);
      return Suggesting.choose(run, sample, discover(run, sample), MarkedImages.NONE, count);
    }
  }

  /** Follows every place of the image with the index {@code source} through the collection. */
  public Correspondence correspond(ImageCollection images, int source) {
    return correspond(images, source, FlowMethod.DENSE);
  }

  /**
   * The same by any method. The paper describes its proposals by HOG, which the options can ask
   * for.
   */
  public Correspondence correspond(ImageCollection images, int source, FlowMethod method) {
    requirePair(images);
    if (method != FlowMethod.DENSE && options.orientation() != Orientation.UPRIGHT) {
      throw new InputException(
          "Region proposals match upright specimens only. For turned or mirrored ones, use the method dense.");
    }
    try (Run run = Run.withFullNetwork(images, options, progress)) {
      return method == FlowMethod.DENSE
          ? Correspondence.follow(run, source)
          : ProposalFlow.follow(run, source, method == FlowMethod.PAPER);
    }
  }

  private static LearntTemplate discover(Run run, Sample sample) {
    return new TemplateLearner(sample.locator(run), MarkedImages.NONE, run.workers)
        .learn(ObjectSearch.anchor(run, sample), sample.images());
  }

  private static void requirePair(ImageCollection images) {
    if (images.size() < 2) {
      throw new InputException(
          "At least two images are needed, but there is "
              + (images.size() == 0 ? "none." : "only " + images.name(0) + "."));
    }
  }
}
