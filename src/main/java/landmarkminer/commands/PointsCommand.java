package landmarkminer.commands;

import java.io.File;
import landmarkminer.image.OriginalImages;
import landmarkminer.io.PointFiles;
import landmarkminer.io.points.PointConversion;
import landmarkminer.landmarks.LandmarkTable;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that works on landmarks, with or without their images. */
public abstract class PointsCommand extends ImageCommand {
  @Parameter(
      label = "Points file",
      description = AlignByLandmarks.POINTS,
      style = FileWidget.FILE_AND_DIRECTORY_STYLE,
      required = false,
      persist = false)
  private @Nullable File points;

  @Parameter(
      label = "Image height (0 = the images')",
      description =
          "The height of every image in pixels. TPS needs it when the images are not given, as"
              + " its y runs up.",
      min = "0",
      persist = false)
  private int height;

  final @Nullable OriginalImages imagesIfAny() {
    return imagesIfAny(points);
  }

  final LandmarkTable landmarks() {
    return points == null
        ? points(null)
        : PointFiles.read(points.toPath(), imagesIfAny(), height, progress());
  }

  /** As {@link #landmarks}, with the calibration and reports that another format may keep. */
  final PointConversion conversion() {
    return points == null
        ? PointConversion.of(points(null), images(), progress())
        : PointConversion.read(points.toPath(), imagesIfAny(), height, progress());
  }

  /** A second file's landmarks, under the image names of the first. */
  final LandmarkTable landmarksLike(LandmarkTable first, File file) {
    OriginalImages images = imagesIfAny();
    return images == null
        ? PointFiles.readMatching(file.toPath(), first.images(), height, progress())
        : PointFiles.read(file.toPath(), images, height, progress());
  }
}
