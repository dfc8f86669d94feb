package landmarkminer.image;

import java.util.stream.IntStream;
import landmarkminer.geometry.Box;

/** Some of a collection's images, under their own names. */
public final class ImageSubset implements ImageCollection {
  private final ImageCollection all;
  private final int[] indices;

  public ImageSubset(ImageCollection all, IntStream indices) {
    this.all = all;
    this.indices = indices.toArray();
  }

  @Override
  public int size() {
    return indices.length;
  }

  @Override
  public String name(int index) {
    return all.name(indices[index]);
  }

  @Override
  public ImageInfo info(int index) {
    return all.info(indices[index]);
  }

  @Override
  public Picture read(int index, Box region, int reduction) {
    return all.read(indices[index], region, reduction);
  }
}
