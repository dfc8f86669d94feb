package landmarkminer.commands;

import java.io.File;
import landmarkminer.pipeline.Options;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that may run the network on its images. */
public abstract class FeatureCommand extends ImageCommand {
  @Parameter(
      label = "Weights file",
      description =
          "A copy of DINOv2-small's model.safetensors, for a machine without a network. Otherwise"
              + " it is downloaded on first use.",
      required = false,
      persist = false)
  private @Nullable File weights;

  @Parameter(
      label = "Feature cache",
      description =
          "A folder that keeps image features between runs, so that later runs are faster.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File cache;

  @Override
  Options options() {
    return super.options()
        .withWeights(weights == null ? null : weights.toPath())
        .withCache(cache == null ? null : cache.toPath())
        .withMemory(inImageJ() ? memory() : null);
  }
}
