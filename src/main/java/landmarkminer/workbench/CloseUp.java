package landmarkminer.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.TransformFit;
import landmarkminer.study.Specimen;
import org.jspecify.annotations.Nullable;

/** The surroundings of one landmark in one specimen, turned and scaled to lie as in a reference. */
public final class CloseUp {
  /** A mirror must fit this much better, since nearly straight shapes fit both ways. */
  private static final double MIRROR_GAIN = 0.5;

  /** In pixels: the size of an object that has only one landmark. */
  private static final double LEAST_SIZE = 100;

  private final String image;
  private final Affine toStored;

  private CloseUp(String image, Affine toStored) {
    this.image = image;
    this.toStored = toStored;
  }

  /**
   * Centred on a landmark that has a place.
   *
   * @param span the side of the square, as a share of the object's size
   */
  public static CloseUp of(Specimen specimen, String label, Specimen reference, double span) {
    List<Point> from = new ArrayList<>();
    List<Point> to = new ArrayList<>();
    Map<String, Point> own = Checks.places(specimen.landmarks());
    Checks.places(reference.landmarks())
        .forEach(
            (name, at) -> {
              if (own.containsKey(name)) {
                from.add(at);
                to.add(own.get(name));
              }
            });
    Affine pose = from.size() < 2 ? Affine.IDENTITY : pose(from, to);
    double size = from.size() < 2 ? LEAST_SIZE : Math.max(1, Box.around(from).size());
    Point centre = Objects.requireNonNull(own.get(label));
    double side = span * size;
    return new CloseUp(
        specimen.image(),
        new Affine(
            side * pose.xx, side * pose.xy, centre.x, side * pose.yx, side * pose.yy, centre.y));
  }

  public String image() {
    return image;
  }

  /** From the pixels of a square tile to the image's. */
  public Affine toStored(int side) {
    double middle = (side - 1) / 2.0;
    return Affine.translation(new Point(-middle, -middle))
        .then(Affine.scaling(1.0 / side))
        .then(toStored);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CloseUp
        && image.equals(((CloseUp) other).image)
        && corners().equals(((CloseUp) other).corners());
  }

  @Override
  public int hashCode() {
    return Objects.hash(image, corners());
  }

  private List<Point> corners() {
    return toStored.applyAll(new Box(0, 0, 1, 1).corners());
  }

  private static Affine pose(List<Point> from, List<Point> to) {
    Affine plain = new TransformFit(from, to).similarity();
    Affine mirrored =
        Affine.MIRROR.then(new TransformFit(Affine.MIRROR.applyAll(from), to).similarity());
    return from.size() > 2 && misfit(mirrored, from, to) < MIRROR_GAIN * misfit(plain, from, to)
        ? mirrored
        : plain;
  }

  private static double misfit(Affine pose, List<Point> from, List<Point> to) {
    return IntStream.range(0, from.size())
        .mapToDouble(i -> pose.apply(from.get(i)).squaredDistance(to.get(i)))
        .sum();
  }
}
