package landmarkminer.commands;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import landmarkminer.analysis.align.Alignment;
import landmarkminer.analysis.align.Transform;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.warped.WarpSources;
import landmarkminer.imagej.warped.WarpedStack;
import landmarkminer.io.output.AlignedCsv;
import landmarkminer.io.output.TiffStackFile;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Study;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The images, moved so that their landmarks lie on each other. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "align",
    menu = "Align by Landmarks...",
    summary = "Aligns the images by their landmarks, and averages them.",
    example = "wings --points results/landmarks.csv --transform spline --out aligned",
    takes = {OptionGroup.STUDY},
    upFront = {"transform", "reference"})
public final class AlignByLandmarks extends WritingCommand {

  private static final String STACK = "aligned.tif";
  private static final String MEAN = "mean.tif";

  @Parameter(
      label = "Transform",
      description =
          "rigid turns and shifts, similarity also scales, affine also stretches, and spline bends"
              + " each image until every landmark is on its target.",
      choices = {"rigid", "similarity", "affine", "spline"},
      persist = false)
  private String transform = "similarity";

  @Parameter(
      label = "Onto image (empty = mean shape)",
      description =
          "The name or number of the image to align onto. The default is the Procrustes mean"
              + " shape.",
      required = false,
      persist = false)
  private @Nullable String reference;

  @Override
  List<String> outputs() {
    return Arrays.asList(STACK, MEAN, AlignedCsv.NAME);
  }

  @Override
  void execute(Results results) {
    String onto =
        reference == null
            ? null
            : ImageChoice.among(imageInput.all().names(), reference, spelled("reference"));
    Study given = studyInput.readOnImages();
    LandmarkTable landmarks = studyInput.landmarks(given);
    WarpSources sources =
        new WarpSources(
            imageInput.all(), image -> !landmarks.of(image).isEmpty(), imageInput.workers());
    Alignment alignment =
        Alignment.fit(
            sources.infos(given), landmarks, choice(Transform.class, transform), onto, progress());
    warnOfUnmarked(landmarks);
    WarpedStack warped =
        new WarpedStack(sources, alignment.images(), alignment::toOriginal, alignment.frame());
    ImagePlus stack = warped.image("Aligned");
    ImagePlus mean = warped.mean("Aligned Mean");
    results.file(STACK, out -> TiffStackFile.write(stack, out));
    results.file(MEAN, out -> TiffStackFile.write(mean, out));
    results.table(AlignedCsv.NAME, "Aligned Landmarks", out -> AlignedCsv.write(alignment, out));
    results.image(() -> mean);
    results.image(() -> stack);
    results.display(() -> new OpenStack(stack).showInOverlay(alignment.landmarks()));
    results.summary(
        String.format(
            "Aligned %s onto %s.",
            counted(alignment.images().size(), "image"), onto == null ? "the mean shape" : onto));
  }

  private void warnOfUnmarked(LandmarkTable landmarks) {
    List<String> unmarked = imageInput.all().names();
    unmarked.removeIf(image -> !landmarks.of(image).isEmpty());
    if (!unmarked.isEmpty()) {
      progress()
          .warn(
              String.format(
                  "Left out %s without landmarks, starting with %s.",
                  counted(unmarked.size(), "image"), unmarked.get(0)));
    }
  }
}
