package landmarkminer.analysis.reconstruct;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import landmarkminer.analysis.shape.ShapeTables;
import landmarkminer.geometry.Point;
import landmarkminer.landmarks.LandmarkTable;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Views of a random cloud of points, 60 pixels wide, 40 high and of a chosen depth. */
final class Scene {
  final Random random;
  final List<Vector3D> cloud = new ArrayList<>();
  final List<Rotation> cameras = new ArrayList<>();
  final List<List<Point>> views = new ArrayList<>();

  Scene(int points, double depth, long seed) {
    random = new Random(seed);
    while (cloud.size() < points) {
      cloud.add(new Vector3D(normal(60), normal(40), normal(depth)));
    }
  }

  /** Adds views within {@code turn} degrees of the front, at any roll and at many scales. */
  Scene scattered(int count, double turn) {
    for (int i = 0; i < count; i++) {
      look(cloud, within(180), within(turn), within(turn), Math.exp(within(0.5)));
    }
    return this;
  }

  /** Adds a view of one specimen; angles are in degrees. */
  void look(List<Vector3D> specimen, double roll, double elevation, double azimuth, double scale) {
    Rotation camera =
        new Rotation(
            RotationOrder.ZXY,
            RotationConvention.VECTOR_OPERATOR,
            Math.toRadians(roll),
            Math.toRadians(elevation),
            Math.toRadians(azimuth));
    Point shift = new Point(300 + within(50), 300 + within(50));
    List<Point> view = new ArrayList<>();
    for (Vector3D point : specimen) {
      Vector3D seen = camera.applyTo(point);
      view.add(new Point(seen.getX(), seen.getY()).times(scale).plus(shift));
    }
    cameras.add(camera);
    views.add(view);
  }

  /** Moves a share of the points by a normal error. */
  Scene noisy(double share, double pixels) {
    return changed(share, point -> point.plus(new Point(normal(pixels), normal(pixels))));
  }

  Scene missing(double share) {
    return changed(share, point -> null);
  }

  LandmarkTable table() {
    return ShapeTables.table(views);
  }

  double within(double reach) {
    return random.nextDouble(-1, 1) * reach;
  }

  double normal(double deviation) {
    return deviation * random.nextGaussian();
  }

  double degreesOff(Reconstruction result) {
    return degreesOff(
        result.cameras().values().stream()
            .map(camera -> camera.axes().stream().map(Vector3D::toArray).toArray(double[][]::new))
            .toList());
  }

  /** The mean error of the rotations between all pairs of views, under the better depth mirror. */
  double degreesOff(List<double[][]> matrices) {
    List<Rotation> found = matrices.stream().map(rows -> new Rotation(rows, 1e-9)).toList();
    List<Rotation> mirrored =
        found.stream()
            .map(r -> new Rotation(r.getQ0(), -r.getQ1(), -r.getQ2(), r.getQ3(), false))
            .toList();
    return Math.toDegrees(Math.min(meanError(found), meanError(mirrored)));
  }

  private double meanError(List<Rotation> found) {
    double sum = 0;
    int count = cameras.size();
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        sum +=
            Rotation.distance(
                found.get(a).applyTo(found.get(b).revert()),
                cameras.get(a).applyTo(cameras.get(b).revert()));
      }
    }
    return sum / (count * (count - 1) / 2.0);
  }

  private Scene changed(double share, Function<Point, Point> change) {
    views.forEach(
        view ->
            view.replaceAll(p -> p != null && random.nextDouble() < share ? change.apply(p) : p));
    return this;
  }
}
