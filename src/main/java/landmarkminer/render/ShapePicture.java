package landmarkminer.render;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.analysis.reconstruct.Camera;
import landmarkminer.analysis.reconstruct.Reconstruction;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.io.output.PngFile;
import landmarkminer.study.LabelColours;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** {@code shape.png}: a 3D shape from six sides, all at one scale, each label in its colour. */
public final class ShapePicture {
  public static final String NAME = "shape.png";

  private static final int COLUMNS = 3;
  private static final int SIDE = 360;
  private static final int MARGIN = 28;

  /** Lines to so many nearest neighbours show how the points hang together. */
  private static final int NEIGHBOURS = 3;

  /** More labels than this would hide the shape. */
  private static final int MOST_NAMED = 30;

  private static final Color LINE = new Color(0xb8b8b8);
  private static final double FAR_RADIUS = 2.5;
  private static final double NEAR_RADIUS = 5.5;

  private final Map<String, Vector3D> shape;
  private final List<String> labels;
  private final double radius;
  private final List<List<Vector3D>> lines = new ArrayList<>();
  private final Drawing sheet =
      new Drawing(COLUMNS * SIDE, 2 * SIDE, Color.WHITE, Lettering.best());

  /** {@code labels} are all those of the landmarks, whose order gives the colours. */
  public ShapePicture(Reconstruction reconstruction, List<String> labels) {
    shape = reconstruction.shape();
    this.labels = labels;
    radius = shape.values().stream().mapToDouble(Vector3D::getNorm).max().orElse(1);
    for (Vector3D point : shape.values()) {
      shape.values().stream()
          .sorted(Comparator.comparingDouble(point::distanceSq))
          .limit(1 + NEIGHBOURS)
          .forEachOrdered(neighbour -> lines.add(Arrays.asList(point, neighbour)));
    }
    draw(0, "From the left, 45 degrees", Camera.circling(-Math.PI / 4, 0));
    draw(1, "As in the first image", Camera.circling(0, 0));
    draw(2, "From the right, 45 degrees", Camera.circling(Math.PI / 4, 0));
    draw(3, "From above, 45 degrees", Camera.circling(0, Math.PI / 4));
    draw(4, "From above", Camera.circling(0, Math.PI / 2));
    draw(5, "From the right", Camera.circling(Math.PI / 2, 0));
  }

  public ImagePlus image(String title) {
    Picture picture = sheet.picture();
    return new ImagePlus(
        title, new ColorProcessor(picture.width(), picture.height(), picture.rgb()));
  }

  public void write(OutputStream out) throws IOException {
    PngFile.write(sheet.picture(), out);
  }

  private void draw(int panel, String title, Camera camera) {
    Box box = Box.ofPixels(panel % COLUMNS * SIDE, panel / COLUMNS * SIDE, SIDE, SIDE);
    Affine toSheet =
        Affine.scaling((SIDE / 2.0 - MARGIN) / radius).then(Affine.translation(box.centre()));
    sheet.frame(box, LINE, 1);
    sheet.centredText(title, new Point(box.centre().x, box.top + Drawing.LINE), Color.BLACK);
    for (List<Vector3D> line : lines) {
      sheet.line(
          toSheet.applyAll(line.stream().map(camera::project).collect(Collectors.toList())),
          LINE,
          1);
    }
    List<Map.Entry<String, Vector3D>> farFirst = new ArrayList<>(shape.entrySet());
    farFirst.sort(Comparator.comparingDouble(point -> -camera.depth(point.getValue())));
    for (Map.Entry<String, Vector3D> point : farFirst) {
      Point at = toSheet.apply(camera.project(point.getValue()));
      double nearness = (1 - camera.depth(point.getValue()) / radius) / 2;
      double size = FAR_RADIUS + nearness * (NEAR_RADIUS - FAR_RADIUS);
      sheet.dot(at, size, LabelColours.of(labels.indexOf(point.getKey())));
      if (shape.size() <= MOST_NAMED) {
        sheet.rimmedText(point.getKey(), at.plus(new Point(size + 2, -size)), Color.BLACK);
      }
    }
  }
}
