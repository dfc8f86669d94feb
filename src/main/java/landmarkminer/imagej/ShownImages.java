package landmarkminer.imagej;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import landmarkminer.geometry.Box;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.OriginalImages;
import landmarkminer.image.Picture;

/**
 * A stack's images with what only its study or its window knows: their own sizes, and the scale.
 */
final class ShownImages implements OriginalImages {
  private final OriginalImages images;
  private final BiFunction<String, ImageInfo, ImageInfo> describe;

  /** {@code describe} corrects an image's info. A smaller size cuts the padding off. */
  ShownImages(OriginalImages images, BiFunction<String, ImageInfo, ImageInfo> describe) {
    this.images = images;
    this.describe = describe;
  }

  @Override
  public int size() {
    return images.size();
  }

  @Override
  public String name(int index) {
    return images.name(index);
  }

  @Override
  public ImageInfo info(int index) {
    return describe.apply(name(index), images.info(index));
  }

  @Override
  public Picture read(int index, Box region, int reduction) {
    return images.read(index, region.intersection(info(index).bounds()), reduction);
  }

  @Override
  public ImagePlus original(int index) {
    ImagePlus copy = images.original(index);
    ImageInfo own = info(index);
    if (own.width() < copy.getWidth() || own.height() < copy.getHeight()) {
      copy.setStack(copy.getStack().crop(0, 0, 0, own.width(), own.height(), copy.getStackSize()));
    }
    return copy;
  }

  @Override
  public List<Path> files() {
    return images.files();
  }

  @Override
  public boolean isStack() {
    return images.isStack();
  }
}
