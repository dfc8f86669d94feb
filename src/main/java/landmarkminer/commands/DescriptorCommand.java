package landmarkminer.commands;

import landmarkminer.features.Descriptor;
import landmarkminer.features.Quality;
import landmarkminer.pipeline.Options;
import org.scijava.plugin.Parameter;

/** A command whose user chooses how images are described. */
public abstract class DescriptorCommand extends FeatureCommand {
  @Parameter(
      label = "Quality",
      description =
          "How closely each image is looked at: about 400, 1,024 or 2,000 patches. More is slower"
              + " and finer.",
      choices = {"fast", "standard", "high"},
      persist = false)
  private String quality = "standard";

  @Parameter(
      label = "Descriptor",
      description =
          "What describes a place in an image. sift and hog need no download, but match different"
              + " specimens much less well.",
      choices = {"dinov2", "sift", "hog"},
      persist = false)
  private String descriptor = "dinov2";

  @Parameter(
      label = "Random seed",
      description = "The same images, options and seed give the same result.",
      persist = false)
  private long seed;

  @Override
  Options options() {
    return super.options()
        .withQuality(choice(Quality.class, quality))
        .withDescriptor(choice(Descriptor.class, descriptor))
        .withSeed(seed);
  }
}
