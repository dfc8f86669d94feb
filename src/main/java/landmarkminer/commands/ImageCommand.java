package landmarkminer.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.image.OriginalImages;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StackPoints;
import landmarkminer.imagej.Tables;
import landmarkminer.io.LandmarkCsv;
import landmarkminer.io.PointFiles;
import landmarkminer.io.points.ImageReportCsv;
import landmarkminer.io.points.RoiSetFile;
import landmarkminer.landmarks.Candidates;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.pipeline.Options;
import landmarkminer.render.OverviewPicture;
import landmarkminer.support.InputException;
import landmarkminer.support.Workers;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that reads images and their points, from files or from the active stack. */
public abstract class ImageCommand extends WritingCommand {
  /** What {@link #deliver} writes. */
  static final List<String> LANDMARK_FILES =
      Collections.unmodifiableList(
          Arrays.asList(
              LandmarkCsv.NAME, ImageReportCsv.NAME, RoiSetFile.NAME, ImageCommand.OVERVIEW));

  private static final String OVERVIEW = "overview.png";
  private static final String IMAGE_FIT = "Image Fit";

  @Parameter(
      label = "Images",
      description =
          "A folder of images, or a TIFF stack. In ImageJ the default is the active stack.",
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File images;

  @Parameter(
      label = "Channel (0 = all)",
      description =
          "The one channel to look at, counted from 1; in a colour image 1, 2 and 3 are red, green"
              + " and blue. 0 uses all, or in apply the model's.",
      min = "0",
      persist = false)
  private int channel;

  @Parameter(
      label = "Threads (0 = all cores)",
      description = "How many images to work on at once; 0 uses every core. Results do not change.",
      min = "0",
      max = "1024",
      persist = false)
  private int threads;

  private @Nullable OriginalImages opened;
  private @Nullable OpenStack folderStack;
  private @Nullable FeatureMemory memory;

  /** The images of a command that cannot do without them. */
  final OriginalImages images() {
    if (opened == null) {
      opened =
          images != null
              ? ImageFolder.open(images.toPath(), channel())
              : activeStack().orElseThrow(this::noImages).images(channel());
    }
    return opened;
  }

  int channel() {
    return channel;
  }

  /**
   * The images of a command that can do without them. The active stack counts only if the points
   * come from it too, since a file's points may have nothing to do with whatever is open.
   */
  final @Nullable OriginalImages imagesIfAny(@Nullable File points) {
    return images != null || (points == null && activeStack().isPresent()) ? images() : null;
  }

  /** The labelled points of {@link #images}: those in a file, or else the active stack's. */
  final LandmarkTable points(@Nullable File file) {
    return file != null
        ? PointFiles.read(file.toPath(), images(), 0, progress())
        : stackPoints("points").landmarks();
  }

  /** As {@link #points}, without regard to labels; {@code key} is the file's option. */
  final Candidates unlabelledPoints(@Nullable File file, String key) {
    return file != null
        ? PointFiles.readUnlabelled(file.toPath(), images(), 0, progress())
        : stackPoints(key).unlabelled();
  }

  /**
   * The active stack's points, of which there is at least one, for want of the option {@code key}.
   */
  final StackPoints stackPoints(String key) {
    String missing = spelled(key) + " is missing. Name a file of points";
    OpenStack stack =
        activeStack()
            .orElseThrow(
                () ->
                    new InputException(missing + (inImageJ() ? ", or mark an open image." : ".")));
    StackPoints points = new StackPoints(stack, progress());
    points.requireSomeOn(images().names());
    return points;
  }

  /** The open stack that shows {@link #images}, if one does yet. */
  final Optional<OpenStack> stackOfImages() {
    return activeStack().filter(stack -> images == null || stack.showsFolder(images.toPath()));
  }

  /** For {@link Results#display}: the stack that shows the images, opened if they are a folder. */
  final OpenStack shownStack() {
    if (folderStack == null) {
      folderStack =
          stackOfImages()
              .orElseGet(
                  () -> OpenStack.ofFolder(Objects.requireNonNull(images).toPath(), memory()));
    }
    return folderStack;
  }

  /** The features of earlier runs on the same stack. */
  final FeatureMemory memory() {
    if (memory == null) {
      memory = stackOfImages().map(OpenStack::memory).orElseGet(FeatureMemory::new);
    }
    return memory;
  }

  final Workers workers() {
    return new Workers(threads, progress());
  }

  /** The pipeline's settings, to which each subclass adds its own options. */
  Options options() {
    return Options.defaults().withThreads(threads);
  }

  /** Gives landmarks of {@link #images} in all their forms; {@code reports} may be empty. */
  final void deliver(Results results, LandmarkTable landmarks, List<ImageReport> reports) {
    deliver(results, images(), landmarks, reports);
  }

  /** The same, if the run was on only a {@code part} of the images. */
  final void deliver(
      Results results, ImageCollection part, LandmarkTable landmarks, List<ImageReport> reports) {
    OriginalImages all = images();
    results.file(RoiSetFile.NAME, out -> RoiSetFile.write(landmarks, all, out));
    results.file(OVERVIEW, out -> OverviewPicture.write(part, landmarks, reports, workers(), out));
    if (!reports.isEmpty()) {
      results.file(ImageReportCsv.NAME, out -> ImageReportCsv.write(reports, out));
    }
    long flagged = reports.stream().filter(ImageReport::isFlagged).count();
    // The stack first, so that new tables can open beside it.
    results.display(() -> shownStack().show(landmarks));
    results.display(
        () -> {
          if (flagged > 0 || (!reports.isEmpty() && Tables.isOpen(IMAGE_FIT))) {
            Tables.show(IMAGE_FIT, out -> ImageReportCsv.write(reports, out));
          }
        });
    results.table(
        LandmarkCsv.NAME, Tables.LANDMARKS, out -> LandmarkCsv.write(landmarks, all, out));
    results.display(() -> shownStack().toFront());
    results.summary(
        String.format(
            Locale.ROOT,
            "%s in %s%s.",
            counted(landmarks.labels().size(), "landmark"),
            counted(
                landmarks.images().stream().filter(name -> !landmarks.of(name).isEmpty()).count(),
                "image"),
            flagged == 0 ? "" : ", " + flagged + " flagged"));
  }

  @Override
  List<Path> inputs() {
    List<Path> inputs = super.inputs();
    if (images != null) {
      inputs.addAll(images().files());
    } else {
      activeStack().ifPresent(stack -> inputs.addAll(stack.images(0).files()));
    }
    return inputs;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private InputException noImages() {
    return new InputException(
        inImageJ()
            ? "No image is open. Open a stack, or name a folder of images."
            : "IMAGES is missing. Name a folder of images, or a TIFF stack, after the verb.");
  }
}
