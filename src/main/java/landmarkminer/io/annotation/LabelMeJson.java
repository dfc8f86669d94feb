package landmarkminer.io.annotation;

import java.util.ArrayList;
import java.util.List;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointFormat;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.tree.JsonValue;
import landmarkminer.support.Names;

/** LabelMe's file of one image. The program shows a photograph turned by its EXIF rotation. */
public final class LabelMeJson implements PointFormat {
  @Override
  public boolean read(PointFile file, PointSet points) {
    JsonValue root = Documents.json(file);
    if (root == null || !root.get("shapes").exists()) {
      return false;
    }
    points.follow(Convention.VIEWER);
    String name = Names.withoutFolder(root.get("imagePath").textOr(Names.stem(file.path())));
    String image = points.specimens().imageNamed(name);
    points.specimens().claim(image, file.path());
    DrawnShapes shapes = new DrawnShapes(points, image);
    for (JsonValue shape : root.get("shapes").items()) {
      String kind = shape.get("shape_type").textOr("polygon");
      String group = shape.get("group_id").textOr("");
      String label = shape.get("label").textOr("");
      if (kind.matches("points?")) {
        shapes.addPoints(group, label, new ArrayList<>(places(shape)), shape.where());
      } else if (kind.matches("line|linestrip|polygon")) {
        shapes.addCurve(group, label, places(shape), kind.equals("polygon"), shape.where());
      } else {
        shapes.passOver();
      }
    }
    shapes.finish(root.get("imageWidth").number(), root.get("imageHeight").number());
    return true;
  }

  private static List<Point> places(JsonValue shape) {
    List<Point> places = new ArrayList<>();
    for (JsonValue point : shape.get("points").items()) {
      List<JsonValue> xy = point.items();
      if (xy.size() != 2) {
        throw point.error("it is not an x and a y.");
      }
      places.add(new Point(xy.get(0).number(), xy.get(1).number()));
    }
    return places;
  }
}
