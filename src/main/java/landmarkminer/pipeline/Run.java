package landmarkminer.pipeline;

import landmarkminer.dense.locate.ViewPlanner;
import landmarkminer.features.FeatureExtractor;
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

  Run(ImageCollection images, Options options, Progress progress) {
    this.images = images;
    this.options = options;
    workers = new Workers(options.threads(), progress);
    extractor =
        FeatureExtractor.open(
            options.descriptor(), options.weights(), options.cache(), options.memory(), progress);
    views = new ViewPlanner(images, extractor, options.quality(), options.region());
    skips = new Skips(progress);
  }

  @Override
  public void close() {
    extractor.close();
  }
}
