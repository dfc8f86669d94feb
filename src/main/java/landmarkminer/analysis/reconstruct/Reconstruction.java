package landmarkminer.analysis.reconstruct;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.solver.LeastSquares;
import landmarkminer.support.Workers;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The mean 3D shape of landmarks seen from several directions, and each image's camera. The shape
 * is given as the first image sees it, in that image's pixels and about its own centroid.
 */
public final class Reconstruction {
  private final Map<String, Vector3D> shape = new LinkedHashMap<>();
  private final Map<String, Camera> cameras = new LinkedHashMap<>();
  private final double error;

  private Reconstruction(double error) {
    this.error = error;
  }

  /** Warns of what it leaves out, and of views that cannot give depth. */
  public static Reconstruction of(LandmarkTable landmarks, Workers workers) {
    Tracks tracks = Tracks.of(landmarks, workers.progress());
    InitialShapes initialShapes = InitialShapes.of(tracks);
    ShapeSearch search = new ShapeSearch(tracks, initialShapes, workers);
    Bundle rigid = search.rigid();
    DepthCheck.warning(rigid, initialShapes).ifPresent(workers.progress()::warn);
    Bundle fit = search.varied(rigid);
    double error =
        Math.sqrt(tracks.median((i, j) -> fit.squaredError(i, j) * Math.pow(tracks.radii[i], 2)));
    Reconstruction reconstruction = new Reconstruction(error);
    reconstruction.putInFirstImagesFrame(fit);
    return reconstruction;
  }

  /** By label. */
  public Map<String, Vector3D> shape() {
    return Collections.unmodifiableMap(shape);
  }

  /** By image, in the table's order. */
  public Map<String, Camera> cameras() {
    return Collections.unmodifiableMap(cameras);
  }

  /** The median distance in pixels between a landmark and where the fit puts it. */
  public double error() {
    return error;
  }

  private void putInFirstImagesFrame(Bundle fit) {
    Tracks tracks = fit.tracks;
    List<Vector3D> points =
        Arrays.stream(fit.shape)
            .map(p -> new Vector3D(p[0], p[1], p[2]))
            .collect(Collectors.toList());
    Vector3D centre =
        points.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / points.size());
    Camera first = Pose.camera(fit.poses[0]);
    double unit = first.scale() * tracks.radii[0];
    points.replaceAll(point -> seenBy(first, point.subtract(centre), 1).scalarMultiply(unit));
    double sign = isConcave(points) ? -1 : 1;
    for (int j = 0; j < points.size(); j++) {
      Vector3D point = points.get(j);
      shape.put(
          tracks.labels.get(j), new Vector3D(point.getX(), point.getY(), sign * point.getZ()));
    }
    for (int i = 0; i < tracks.images.size(); i++) {
      Camera own = Pose.camera(fit.poses[i]);
      Vector3D right = seenBy(first, own.axes().get(0), sign);
      Vector3D down = seenBy(first, own.axes().get(1), sign);
      cameras.put(
          tracks.images.get(i),
          new Camera(
              new double[][] {right.toArray(), down.toArray(), right.crossProduct(down).toArray()},
              own.scale() * tracks.radii[i] / unit,
              own.project(centre).times(tracks.radii[i]).plus(tracks.centres[i])));
    }
  }

  private static Vector3D seenBy(Camera camera, Vector3D vector, double depthSign) {
    return new Vector3D(
        camera.axes().get(0).dotProduct(vector),
        camera.axes().get(1).dotProduct(vector),
        depthSign * camera.depth(vector));
  }

  /**
   * Whether the rim is nearer than the middle, once the slant is taken out. A shape and its mirror
   * image in depth look alike in every view, and most objects bulge towards the camera.
   */
  private static boolean isConcave(List<Vector3D> points) {
    LeastSquares paraboloid = new LeastSquares(4);
    for (Vector3D p : points) {
      double rim = p.getX() * p.getX() + p.getY() * p.getY();
      paraboloid.add(new double[] {rim, p.getX(), p.getY(), 1}, p.getZ(), 1);
    }
    return paraboloid.solve()[0] < 0;
  }
}
