package landmarkminer.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.OriginalImages;
import landmarkminer.image.Picture;
import landmarkminer.image.PixelSize;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Shows a folder's images as one virtual stack. Smaller ones are padded to the right and below, so
 * coordinates remain those of each file.
 */
final class FolderStack extends VirtualStack {
  private static final int PADDING = 0x404040;

  private final Path folder;
  private final ImageCollection images;

  /** A stack has one calibration, so it has none unless all files agree. */
  private final @Nullable PixelSize scale;

  private FolderStack(
      Path folder, ImageCollection images, int width, int height, @Nullable PixelSize scale) {
    super(width, height, null, null);
    this.folder = folder;
    this.images = images;
    this.scale = scale;
  }

  static ImagePlus open(Path path) {
    Path folder = path.toAbsolutePath().normalize();
    ImageCollection images = ImageFolder.open(folder, 0);
    List<ImageInfo> infos = new ArrayList<>();
    for (int i = 0; i < images.size(); i++) {
      try {
        infos.add(images.info(i));
      } catch (InputException unreadable) {
        // Its slice stays blank, and the command has named it in a warning.
      }
    }
    int width = infos.stream().mapToInt(ImageInfo::width).max().orElse(1);
    int height = infos.stream().mapToInt(ImageInfo::height).max().orElse(1);
    String where = "Showing " + folder + " as one padded stack";
    Limits.require((long) width * height, Limits.PIXELS_PER_IMAGE, "pixels in a slice", where);
    String title = Objects.toString(folder.getFileName(), "Images");
    PixelSize first = infos.isEmpty() ? null : infos.get(0).pixelSize();
    PixelSize scale =
        infos.stream().allMatch(info -> Objects.equals(first, info.pixelSize())) ? first : null;
    ImagePlus stack = new ImagePlus(title, new FolderStack(folder, images, width, height, scale));
    if (scale != null) {
      Calibration calibration = stack.getCalibration();
      calibration.pixelWidth = scale.width();
      calibration.pixelHeight = scale.height();
      calibration.setUnit(scale.unit());
    }
    return stack;
  }

  Path folder() {
    return folder;
  }

  /** The calibration that the files gave the stack. */
  @Nullable PixelSize scale() {
    return scale;
  }

  boolean shows(Path path) {
    return folder.equals(path.toAbsolutePath().normalize()) && listing(0).isPresent();
  }

  /** The files themselves, so that neither padding nor 8-bit display affects a result. */
  OriginalImages files(int channel) {
    return listing(channel)
        .orElseThrow(
            () ->
                new InputException(
                    folder + " has other images than when it was opened. Name it as the images."));
  }

  private Optional<OriginalImages> listing(int channel) {
    OriginalImages now = ImageFolder.open(folder, channel);
    return now.names().equals(images.names()) ? Optional.of(now) : Optional.empty();
  }

  @Override
  public int getSize() {
    return images.size();
  }

  @Override
  public int getBitDepth() {
    return 24;
  }

  @Override
  public String getSliceLabel(int slice) {
    return images.name(slice - 1);
  }

  @Override
  public String getFileName(int slice) {
    return getSliceLabel(slice);
  }

  @Override
  public void deleteSlice(int slice) {
    throw new IllegalArgumentException("Slices of a folder cannot be deleted. Duplicate it first.");
  }

  @Override
  public ImageProcessor getProcessor(int slice) {
    int[] pixels = new int[getWidth() * getHeight()];
    Arrays.fill(pixels, PADDING);
    ColorProcessor padded = new ColorProcessor(getWidth(), getHeight(), pixels);
    try {
      Picture picture = images.read(slice - 1, images.info(slice - 1).bounds(), 1);
      padded.insert(new ColorProcessor(picture.width(), picture.height(), picture.rgb()), 0, 0);
    } catch (InputException unreadable) {
      IJ.showStatus(unreadable.getMessage());
    }
    return padded;
  }
}
