package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import landmarkminer.dense.template.Template;
import landmarkminer.features.Whitening;
import landmarkminer.refine.pattern.Patterns;

/**
 * All that is needed to put a run's landmarks on further images, without the old ones. Save and
 * load it with {@code landmarkminer.io.ModelFile}; its parts are that class's business.
 */
public final class Model {
  private final Options options;
  private final List<String> labels;
  private final int coarsePatches;
  private final Whitening whitening;
  private final Template template;
  private final Patterns patterns;
  private final double leastScore;
  private int channel;

  public Model(
      Options options,
      List<String> labels,
      int coarsePatches,
      Whitening whitening,
      Template template,
      Patterns patterns,
      double leastScore) {
    this.options =
        Options.defaults()
            .withDescriptor(options.descriptor())
            .withQuality(options.quality())
            .withOrientation(options.orientation())
            .withSeed(options.seed());
    this.labels = Collections.unmodifiableList(new ArrayList<>(labels));
    this.coarsePatches = coarsePatches;
    this.whitening = whitening;
    this.template = template;
    this.patterns = patterns;
    this.leastScore = leastScore;
  }

  public List<String> labels() {
    return labels;
  }

  /** The descriptor, quality, orientation and seed with which it was learnt. */
  public Options options() {
    return options;
  }

  /** The channel that it was learnt on, counted from 1; 0 for all. Commands open images with it. */
  public int channel() {
    return channel;
  }

  public Model withChannel(int value) {
    Model copy =
        new Model(options, labels, coarsePatches, whitening, template, patterns, leastScore);
    copy.channel = value;
    return copy;
  }

  /** The patches of the first, coarse look at an image. */
  public int coarsePatches() {
    return coarsePatches;
  }

  public Whitening whitening() {
    return whitening;
  }

  public Template template() {
    return template;
  }

  public Patterns patterns() {
    return patterns;
  }

  /** The score below which an image is flagged as not belonging. */
  public double leastScore() {
    return leastScore;
  }
}
