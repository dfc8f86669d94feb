package landmarkminer.image;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import landmarkminer.geometry.Box;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;

/**
 * ImgLib2 images of real numbers or of {@link ARGBType}, with the axes X, Y and optionally channel.
 * They are read when asked for, and coordinates count from each one's own minimum.
 *
 * <pre>{@code
 * Map<String, RandomAccessibleInterval<FloatType>> byName = new LinkedHashMap<>();
 * byName.put("first", Views.hyperSlice(stack, 2, 0));
 * ImageCollection images = ImgLibImages.of(byName);
 * }</pre>
 */
public final class ImgLibImages implements ImageCollection {
  /** A third axis longer than this is Z or time, given by mistake. */
  private static final int MOST_CHANNELS = 16;

  private final List<String> names;
  private final List<RandomAccessibleInterval<?>> images;

  private ImgLibImages(Map<String, ? extends RandomAccessibleInterval<?>> byName) {
    names = new ArrayList<>(byName.keySet());
    images = new ArrayList<>(byName.values());
  }

  /** In the map's order. */
  public static ImgLibImages of(Map<String, ? extends RandomAccessibleInterval<?>> byName) {
    byName.forEach(ImgLibImages::check);
    return new ImgLibImages(byName);
  }

  private static void check(String name, RandomAccessibleInterval<?> image) {
    if (image.numDimensions() < 2 || image.numDimensions() > 3) {
      throw new InputException(
          name + " has " + image.numDimensions() + " axes, but needs X, Y and at most a channel.");
    }
    Limits.require(
        image.dimension(0) * image.dimension(1), Limits.PIXELS_PER_IMAGE, "pixels", name);
    Limits.require(channels(image), MOST_CHANNELS, "channels", name);
    Object pixel = atMinimum(image).get();
    if (!(pixel instanceof RealType || pixel instanceof ARGBType)) {
      throw new InputException(name + " holds neither real numbers nor ARGB colours.");
    }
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
    RandomAccessibleInterval<?> image = images.get(index);
    return new ImageInfo((int) image.dimension(0), (int) image.dimension(1), null);
  }

  @Override
  public Picture read(int index, Box region, int reduction) {
    List<ImageProcessor> planes = new ArrayList<>();
    for (int channel = 0; channel < channels(images.get(index)); channel++) {
      planes.add(plane(images.get(index), channel));
    }
    return new Planes(planes).picture(0, region, reduction);
  }

  private static long channels(RandomAccessibleInterval<?> image) {
    return image.numDimensions() == 3 ? image.dimension(2) : 1;
  }

  private static RandomAccess<?> atMinimum(RandomAccessibleInterval<?> image) {
    RandomAccess<?> access = image.randomAccess();
    image.min(access);
    return access;
  }

  private static ImageProcessor plane(RandomAccessibleInterval<?> image, int channel) {
    int width = (int) image.dimension(0);
    int height = (int) image.dimension(1);
    RandomAccess<?> access = atMinimum(image);
    if (channel > 0) {
      access.move(channel, 2);
    }
    boolean isColour = access.get() instanceof ARGBType;
    ImageProcessor plane =
        isColour
            ? new ColorProcessor(width, height)
            : access.get() instanceof UnsignedByteType
                ? new ByteProcessor(width, height)
                : new FloatProcessor(width, height);
    for (int y = 0; y < height; y++) {
      access.setPosition(image.min(1) + y, 1);
      for (int x = 0; x < width; x++) {
        access.setPosition(image.min(0) + x, 0);
        if (isColour) {
          plane.set(x, y, ((ARGBType) access.get()).get());
        } else {
          plane.setf(x, y, ((RealType<?>) access.get()).getRealFloat());
        }
      }
    }
    return plane;
  }
}
