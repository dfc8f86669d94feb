package landmarkminer.analysis.reconstruct;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.geometry.Point;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A scaled orthographic view of a shape: one from so far that perspective does not count. */
public final class Camera {
  private final List<Vector3D> axes;
  private final double scale;
  private final Point origin;

  Camera(double[][] rotation, double scale, Point origin) {
    axes =
        Collections.unmodifiableList(
            Arrays.stream(rotation).map(Vector3D::new).collect(Collectors.toList()));
    this.scale = scale;
    this.origin = origin;
  }

  /** A level camera of scale 1, moved round the shape to the right and then up, in radians. */
  public static Camera circling(double azimuth, double elevation) {
    return new Camera(Pose.level(elevation, azimuth), 1, new Point(0, 0));
  }

  /** The rows of the rotation: image right, image down and depth, in the shape's coordinates. */
  public List<Vector3D> axes() {
    return axes;
  }

  /** Pixels for each unit of the shape. */
  public double scale() {
    return scale;
  }

  public Point project(Vector3D point) {
    return new Point(axes.get(0).dotProduct(point), axes.get(1).dotProduct(point))
        .times(scale)
        .plus(origin);
  }

  /** How far behind the shape's origin a point lies, in the shape's units. */
  public double depth(Vector3D point) {
    return axes.get(2).dotProduct(point);
  }
}
