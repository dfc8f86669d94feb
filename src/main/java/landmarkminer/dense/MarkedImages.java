package landmarkminer.dense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The {@link Marks} of a collection, by the images' indices. */
public final class MarkedImages {
  public static final MarkedImages NONE = new MarkedImages(Collections.emptyMap());

  private final SortedMap<Integer, Marks> byImage;

  public MarkedImages(Map<Integer, Marks> byImage) {
    this.byImage = new TreeMap<>(byImage);
    this.byImage.values().removeIf(Marks::isEmpty);
  }

  /** The images that have a mark, in ascending order. */
  public List<Integer> images() {
    return new ArrayList<>(byImage.keySet());
  }

  public boolean has(int image) {
    return byImage.containsKey(image);
  }

  public Marks in(int image) {
    return byImage.getOrDefault(image, Marks.NONE);
  }
}
