package landmarkminer.image;

import ij.process.ColorProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import landmarkminer.geometry.Box;

/**
 * Pictures that are already in memory.
 *
 * <pre>{@code
 * Map<String, Picture> pictures = new LinkedHashMap<>();
 * pictures.put("first", new Picture(width, height, rgb));
 * ImageCollection images = PictureCollection.of(pictures);
 * }</pre>
 */
public final class PictureCollection implements ImageCollection {
  private final List<String> names;
  private final List<Picture> pictures;

  private PictureCollection(Map<String, Picture> byName) {
    names = new ArrayList<>(byName.keySet());
    pictures = new ArrayList<>(byName.values());
  }

  /** In the map's order. Each picture's own pixels count as the stored ones. */
  public static PictureCollection of(Map<String, Picture> byName) {
    return new PictureCollection(byName);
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
    return new ImageInfo(pictures.get(index).width(), pictures.get(index).height(), null);
  }

  @Override
  public Picture read(int index, Box region, int reduction) {
    Picture picture = pictures.get(index);
    return new Planes(new ColorProcessor(picture.width(), picture.height(), picture.rgb()))
        .picture(0, region, reduction);
  }
}
