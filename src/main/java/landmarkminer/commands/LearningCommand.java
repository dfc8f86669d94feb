package landmarkminer.commands;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.dense.Orientation;
import landmarkminer.io.ModelFile;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Options;
import landmarkminer.pipeline.Result;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** A command that learns a model from its images: what Find and Transfer share. */
public abstract class LearningCommand extends DescriptorCommand {
  static final String ORIENTATION_LABEL = "Orientation of specimens";
  static final String ORIENTATION =
      "upright: all about the same way up. rotated: at any angle. any: at any angle, and some"
          + " mirrored, such as left and right wings.";
  static final String MIN_CONFIDENCE_LABEL = "Minimum confidence (0 to 1)";
  static final String MIN_CONFIDENCE =
      "A predicted landmark of lower confidence is left missing. 0 keeps all.";

  private static final String MODEL = "model.lmm";

  @Parameter(
      label = ORIENTATION_LABEL,
      description = ORIENTATION,
      choices = {"upright", "rotated", "any"},
      persist = false)
  private String orientation = "upright";

  @Parameter(
      label = MIN_CONFIDENCE_LABEL,
      description = MIN_CONFIDENCE,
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

  abstract Result learn(LandmarkMiner miner);

  @Override
  final Options options() {
    return super.options()
        .withOrientation(choice(Orientation.class, orientation))
        .withMinConfidence(min_confidence)
        .withRegion(Region.of(this, region));
  }

  @Override
  final List<String> outputs() {
    List<String> names = new ArrayList<>(LANDMARK_FILES);
    names.add(MODEL);
    return names;
  }

  @Override
  final void execute(Results results) {
    Result result = learn(new LandmarkMiner(options(), progress()));
    results.file(MODEL, out -> ModelFile.write(result.model().withChannel(channel()), out));
    deliver(results, result.landmarks(), result.reports());
  }
}
