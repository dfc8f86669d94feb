package landmarkminer.features.gradient;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.features.grid.PatchDescriber;
import landmarkminer.features.grid.View;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;

/** SIFT or HOG at the centre of every patch. */
public final class GradientDescriber implements PatchDescriber {
  /** Wide, because a small window of gradients looks alike all over an image. */
  private static final int WINDOW_IN_PATCHES = 5;

  private final PointDescriptor descriptor;

  public GradientDescriber(PointDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public float[][] describe(Picture picture) {
    double half = (View.PATCH - 1) / 2.0;
    List<Point> centres = new ArrayList<>();
    for (int y = 0; y < picture.height(); y += View.PATCH) {
      for (int x = 0; x < picture.width(); x += View.PATCH) {
        centres.add(new Point(x + half, y + half));
      }
    }
    return descriptor.describe(
        new Picture(picture.width(), picture.height(), picture.rgb()),
        centres,
        WINDOW_IN_PATCHES * View.PATCH);
  }
}
