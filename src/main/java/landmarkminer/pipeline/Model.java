package landmarkminer.pipeline;

import java.util.List;
import landmarkminer.dense.locate.ObjectModel;
import landmarkminer.dense.search.SearchModel;
import landmarkminer.features.Whitening;
import landmarkminer.refine.Refiner;
import landmarkminer.refine.curve.CurveRefiner;
import landmarkminer.refine.fusion.LearntRefiner;
import landmarkminer.refine.pattern.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to put a run's landmarks and curves on further images, without the old ones.
 * Save and load it with {@code landmarkminer.io.ModelFile}; its parts are that class's business.
 */
public final class Model {
  private final Options options;
  private final CurveRefiner curves;
  private final int coarsePatches;
  private final Whitening whitening;
  private final ObjectModel object;
  private final Patterns patterns;
  private final @Nullable LearntRefiner learnt;
  private int channel;
  private @Nullable SearchModel search;

  public Model(
      Options options,
      CurveRefiner curves,
      int coarsePatches,
      Whitening whitening,
      ObjectModel object,
      Patterns patterns,
      @Nullable LearntRefiner learnt) {
    this.options =
        Options.defaults()
            .withDescriptor(options.descriptor(), options.descriptorIdentity())
            .withQuality(options.quality())
            .withOrientation(options.orientation())
            .withSeed(options.seed());
    this.curves = curves;
    this.coarsePatches = coarsePatches;
    this.whitening = whitening;
    this.object = object;
    this.patterns = patterns;
    this.learnt = learnt;
  }

  public List<String> labels() {
    return curves.courses.labels;
  }

  public List<String> curveNames() {
    return curves.courses.names();
  }

  /** It also tells which of the template's landmarks are labels. */
  public CurveRefiner curves() {
    return curves;
  }

  /**
   * The descriptor, quality, orientation, seed and number of specimens with which it was learnt.
   */
  public Options options() {
    return options.withSpecimens(search == null ? Specimens.ONE : Specimens.MANY);
  }

  /** The channel that it was learnt on, counted from 1; 0 for all. Commands open images with it. */
  public int channel() {
    return channel;
  }

  public Model withChannel(int value) {
    Model copy = new Model(options, curves, coarsePatches, whitening, object, patterns, learnt);
    copy.channel = value;
    copy.search = search;
    return copy;
  }

  /** Null unless it was learnt with {@link Specimens#MANY}. */
  public @Nullable SearchModel search() {
    return search;
  }

  /** With null, it expects one specimen in each image. */
  public Model withSearch(@Nullable SearchModel value) {
    Model copy = withChannel(channel);
    copy.search = value;
    return copy;
  }

  /** The patches of the first, coarse look at an image. */
  public int coarsePatches() {
    return coarsePatches;
  }

  public Whitening whitening() {
    return whitening;
  }

  public ObjectModel object() {
    return object;
  }

  public Patterns patterns() {
    return patterns;
  }

  /** Null if no marks taught the model, or if its file is of the first version. */
  public @Nullable LearntRefiner learnt() {
    return learnt;
  }

  Refiner refiner() {
    return learnt != null ? learnt : patterns;
  }
}
