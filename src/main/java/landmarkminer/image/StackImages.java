package landmarkminer.image;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import landmarkminer.geometry.Box;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;

/**
 * The slices of an ImageJ stack, which may be virtual. In a hyperstack each position in Z and T is
 * one image with all its channels. The stack is never changed.
 */
public final class StackImages implements OriginalImages {
  private final ImagePlus source;
  private final ImageStack stack;
  private final int channels;
  private final int channel;
  private final List<String> labels = new ArrayList<>();
  private final List<String> names;
  private final ImageInfo info;
  private final PixelCache cache = new PixelCache();

  private StackImages(ImagePlus source, int channel) {
    this.source = source;
    this.stack = source.getStack();
    this.channels = source.getNChannels();
    this.channel = channel;
    for (int slice = 1; slice <= stack.getSize(); slice += channels) {
      labels.add(Objects.toString(stack.getSliceLabel(slice), ""));
    }
    boolean isBare = labels.equals(Collections.singletonList(""));
    names = SliceNames.of(isBare ? Collections.singletonList(source.getTitle()) : labels);
    Calibration calibration = source.getCalibration();
    info =
        new ImageInfo(
            source.getWidth(),
            source.getHeight(),
            PixelSize.of(calibration.pixelWidth, calibration.pixelHeight, calibration.getUnit()));
  }

  /**
   * Wraps a stack without copying it.
   *
   * @param channel counted from 1, where red, green and blue are a colour image's; 0 for all
   */
  public static StackImages of(ImagePlus image, int channel) {
    boolean isRgb = image.getBitDepth() == 24 && image.getNChannels() == 1;
    Pixels.requireChannel(channel, isRgb ? 3 : image.getNChannels(), image.getTitle());
    long pixels = (long) image.getWidth() * image.getHeight();
    Limits.require(pixels, Limits.PIXELS_PER_IMAGE, "pixels", image.getTitle());
    return new StackImages(image, channel);
  }

  @Override
  public int size() {
    return names.size();
  }

  @Override
  public String name(int index) {
    return names.get(index);
  }

  @Override
  public ImageInfo info(int index) {
    return info;
  }

  @Override
  public Picture read(int index, Box region, int reduction) {
    // A virtual stack would load the slice, and any stack measure its levels, for each small piece.
    long bytes = (long) info.width() * info.height() * channels * Integer.BYTES;
    return cache.with(
        index, bytes, () -> planes(index), pixels -> pixels.picture(channel, region, reduction));
  }

  @Override
  public ImagePlus original(int index) {
    ImageStack copy = planes(index).toStack();
    for (int c = 1; c <= channels; c++) {
      copy.setSliceLabel(stack.getSliceLabel(index * channels + c), c);
    }
    ImagePlus image = new ImagePlus(name(index), copy);
    image.setDimensions(channels, 1, 1);
    if (source.isComposite() && channels > 1) {
      CompositeImage composite = new CompositeImage(image, ((CompositeImage) source).getMode());
      composite.setLuts(source.getLuts());
      image = composite;
    } else if (source.getBitDepth() != 24) {
      image.setDisplayRange(source.getDisplayRangeMin(), source.getDisplayRangeMax());
    }
    image.setCalibration(source.getCalibration());
    return image;
  }

  @Override
  public boolean isStack() {
    return true;
  }

  @Override
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    FileInfo origin = source.getOriginalFileInfo();
    if (origin != null && origin.directory != null) {
      // A stack imported from a folder has the files' names as its labels.
      List<String> candidates = new ArrayList<>(names);
      candidates.add(Objects.toString(origin.fileName, ""));
      for (String name : candidates) {
        File file = new File(origin.directory, name);
        if (file.isFile()) {
          files.add(file.toPath());
        }
      }
    }
    return files;
  }

  /** An imported folder's stack would give a white slice with the error written on it. */
  private boolean hasLostItsFile(int slice) {
    if (stack.getClass() != VirtualStack.class) {
      return false;
    }
    VirtualStack files = (VirtualStack) stack;
    return files.getDirectory() != null
        && !new File(files.getDirectory(), files.getFileName(slice)).isFile();
  }

  /** A virtual stack reads a file here, and is not made for several threads. */
  private synchronized Planes planes(int index) {
    if (stack.getSize() != names.size() * channels
        || !labels
            .get(index)
            .equals(Objects.toString(stack.getSliceLabel(index * channels + 1), ""))) {
      throw new InputException(
          source.getTitle() + " has other slices now, so " + name(index) + " cannot be read.");
    }
    List<ImageProcessor> planes = new ArrayList<>();
    for (int c = 1; c <= channels; c++) {
      int slice = index * channels + c;
      ImageProcessor plane = hasLostItsFile(slice) ? null : stack.getProcessor(slice);
      if (plane == null || plane.getWidth() != info.width() || plane.getHeight() != info.height()) {
        throw new InputException(source.getTitle() + ", slice " + name(index) + " cannot be read.");
      }
      planes.add(plane);
    }
    return new Planes(planes);
  }
}
