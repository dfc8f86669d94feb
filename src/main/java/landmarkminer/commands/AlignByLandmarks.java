package landmarkminer.commands;

import ij.ImagePlus;
import java.io.File;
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
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** The images, moved so that their landmarks lie on each other. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "align",
    menu = "Align by Landmarks...",
    summary = "Aligns the images by their landmarks, and averages them.",
    example = "wings --points results/landmarks.csv --transform spline --out aligned",
    upFront = {"transform", "reference"})
public final class AlignByLandmarks extends ImageCommand {
  static final String POINTS =
      "The landmarks, as a CSV, TPS, ROI or Results file, or as the folder of a run or of its shards. In ImageJ the default is the points on"
          + " the active stack.";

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

  @Parameter(
      label = "Points file",
      description = POINTS,
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File points;

  @Override
  List<String> outputs() {
    return Arrays.asList(STACK, MEAN, AlignedCsv.NAME);
  }

  @Override
  void execute(Results results) {
    String onto =
        reference == null
            ? null
            : ImageChoice.among(images().names(), reference, spelled("reference"));
    LandmarkTable landmarks = points(points);
    WarpSources sources =
        new WarpSources(images(), image -> !landmarks.of(image).isEmpty(), workers());
    Alignment alignment =
        Alignment.fit(
            sources.infos(), landmarks, choice(Transform.class, transform), onto, progress());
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
    List<String> unmarked = images().names();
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
