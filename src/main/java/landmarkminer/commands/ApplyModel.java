package landmarkminer.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import landmarkminer.dense.Orientation;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.ModelFile;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Model;
import landmarkminer.pipeline.Options;
import landmarkminer.pipeline.Result;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** A saved model's landmarks in new images. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "apply",
    menu = "Apply Landmark Model...",
    summary = "Puts the landmarks of a saved model on new images, without the old ones.",
    example = "new-wings --model results/model.lmm --out new-results",
    upFront = {"model", "out"})
public final class ApplyModel extends FeatureCommand {
  @Parameter(
      label = "Model file",
      description = "The model.lmm that an earlier find or transfer saved.",
      persist = false)
  private @Nullable File model;

  @Parameter(
      label = LearningCommand.ORIENTATION_LABEL,
      description = LearningCommand.ORIENTATION + " The default is the model's.",
      choices = {"upright", "rotated", "any"},
      required = false,
      persist = false)
  private @Nullable String orientation;

  @Parameter(
      label = LearningCommand.MIN_CONFIDENCE_LABEL,
      description = LearningCommand.MIN_CONFIDENCE,
      min = "0",
      max = "1",
      persist = false)
  private double min_confidence;

  @Parameter(
      label = Region.LABEL,
      description = Region.DESCRIPTION,
      required = false,
      persist = false)
  private @Nullable String region;

  @Parameter(
      label = "Shard (I/N)",
      description =
          "I/N does only part I of N equal parts of the images, counted from 1, and writes into"
              + " the subfolder shard-I-of-N. convert merges the parts.",
      required = false,
      persist = false)
  private @Nullable String shard;

  private @Nullable Model loaded;

  @Override
  int channel() {
    return super.channel() != 0 ? super.channel() : saved().channel();
  }

  @Override
  List<String> outputs() {
    return LANDMARK_FILES;
  }

  @Override
  Path outputFolder(Path named) {
    return shard == null ? named : named.resolve(Shard.parse(shard, spelled("shard")).folder());
  }

  @Override
  void execute(Results results) {
    ImageCollection part =
        shard == null ? images() : Shard.parse(shard, spelled("shard")).of(images());
    Model saved = saved();
    Options options =
        options()
            .withOrientation(
                orientation == null
                    ? saved.options().orientation()
                    : choice(Orientation.class, orientation))
            .withMinConfidence(min_confidence)
            .withRegion(Region.of(this, region));
    Result result = new LandmarkMiner(options, progress()).apply(part, saved);
    deliver(results, part, result.landmarks(), result.reports());
  }

  private Model saved() {
    if (loaded == null) {
      loaded = ModelFile.read(Objects.requireNonNull(model).toPath());
    }
    return loaded;
  }
}
