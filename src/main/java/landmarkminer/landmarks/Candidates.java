package landmarkminer.landmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import landmarkminer.geometry.Point;

/** Unlabelled points in each image: the paper's C. Their number may differ between images. */
public final class Candidates {
  private final List<String> images;
  private final List<List<Point>> points;

  /** {@code points} holds one list for each image. */
  public Candidates(List<String> images, List<List<Point>> points) {
    if (images.size() != points.size()) {
      throw new IllegalArgumentException("Each image needs one list of points.");
    }
    this.images = Collections.unmodifiableList(new ArrayList<>(images));
    this.points = new ArrayList<>();
    for (List<Point> inImage : points) {
      this.points.add(Collections.unmodifiableList(new ArrayList<>(inImage)));
    }
  }

  public List<String> images() {
    return images;
  }

  public List<Point> in(int image) {
    return points.get(image);
  }

  /** The largest number of points in one image. */
  public int most() {
    return points.stream().mapToInt(List::size).max().orElse(0);
  }
}
