package landmarkminer.dense;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;

/** The pixels around one specimen's landmarks, as they look in the frame. */
final class Surroundings {
  private final Picture picture;
  private final List<Affine> localMaps = new ArrayList<>();

  Surroundings(ImageCollection images, Frame frame, Specimen specimen, int levels) {
    Placement placement = specimen.placement();
    frame.landmarks().forEach(landmark -> localMaps.add(placement.localMap(landmark)));
    double size = placement.pose().scale();
    Box needed =
        Box.around(placement.points().subList(frame.indexOf(0), placement.points().size()))
            .grownBy(2 * Patterns.extent() * size);
    picture =
        images.readAround(
            specimen.image(),
            needed.corners(),
            size * Patterns.cellSize(levels - 1) / GradientWindow.CELL);
  }

  /** From a level's cells, counted from {@code centre}, to stored pixels. */
  Affine cells(int landmark, Point centre, int level) {
    Affine map = localMaps.get(landmark);
    return Affine.scaling(Patterns.cellSize(level))
        .then(new Affine(map.xx, map.xy, centre.x, map.yx, map.yy, centre.y));
  }

  GradientWindow window(Affine cells, int radius) {
    return new GradientWindow(picture, cells, radius);
  }
}
