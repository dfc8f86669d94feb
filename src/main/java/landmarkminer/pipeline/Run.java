package landmarkminer.pipeline;

import landmarkminer.dense.locate.Cutouts;
import landmarkminer.dense.locate.ViewPlanner;
import landmarkminer.features.Descriptor;
import landmarkminer.features.FeatureExtractor;
import landmarkminer.features.dinov2.Network;
import landmarkminer.image.ImageCollection;
import landmarkminer.support.Progress;
import landmarkminer.support.Workers;

/** What the steps of one job share. */
final class Run implements AutoCloseable {
  final ImageCollection images;
  final Options options;
  final Workers workers;
  final FeatureExtractor extractor;
  final ViewPlanner views;
  final Skips skips;
  final Crowds crowds;

  Run(ImageCollection images, Options options, Progress progress) {
    this(
        images,
        options,
        progress,
        FeatureExtractor.open(
            options.descriptor(),
            options.descriptorIdentity(),
            options.weights(),
            options.cache(),
            options.memory(),
            progress));
  }

  private Run(
      ImageCollection images, Options options, Progress progress, FeatureExtractor extractor) {
    this.images = images;
    this.options = options;
    this.extractor = extractor;
    workers = new Workers(options.threads(), progress);
    views = new ViewPlanner(images, extractor, options.quality(), options.region());
    crowds = new Crowds(views);
    skips = new Skips(progress);
  }

  /**
   * For labelling, matching and flow, which lose by the shorter network: no refiner follows them.
   */
  static Run withFullNetwork(ImageCollection images, Options options, Progress progress) {
    boolean isNetwork = options.descriptor() == Descriptor.DINOV2;
    return new Run(
        images,
        isNetwork ? options.withDescriptor(Descriptor.DINOV2, Network.FULL.identity()) : options,
        progress);
  }

  /** On parts of the images, with this run's network. It needs no closing of its own. */
  Run on(Cutouts cutouts) {
    return new Run(cutouts, options.withRegion(null), workers.progress(), extractor);
  }

  @Override
  public void close() {
    extractor.close();
  }
}
