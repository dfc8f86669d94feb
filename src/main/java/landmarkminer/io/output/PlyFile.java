package landmarkminer.io.output;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import landmarkminer.analysis.reconstruct.Camera;
import landmarkminer.analysis.reconstruct.Reconstruction;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.io.table.TableWriter;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.LabelColours;
import landmarkminer.support.Decimals;
import landmarkminer.support.Names;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** {@code shape.ply}: the 3D landmarks as coloured vertices, with their labels as comments. */
public final class PlyFile {
  public static final String NAME = "shape.ply";

  private static final int DECIMALS = 4;

  /** Pixels enough to take colours from, without holding a huge image whole. */
  private static final int COLOUR_SIDE = 2048;

  private PlyFile() {}

  /** Colours come from the first image; without images, they are those of the labels. */
  public static void write(
      Reconstruction reconstruction,
      LandmarkTable landmarks,
      @Nullable ImageCollection images,
      OutputStream out)
      throws IOException {
    Map<String, Vector3D> shape = reconstruction.shape();
    StringBuilder text = new StringBuilder("ply\nformat ascii 1.0\n");
    shape
        .keySet()
        .forEach(label -> text.append("comment label " + Names.percentEncoded(label) + "\n"));
    text.append("element vertex " + shape.size() + "\n")
        .append("property float x\nproperty float y\nproperty float z\n")
        .append("property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n");
    Function<String, Color> colours =
        images == null
            ? label -> LabelColours.of(landmarks.labels().indexOf(label))
            : inFirstImage(reconstruction, landmarks, images);
    for (Map.Entry<String, Vector3D> vertex : shape.entrySet()) {
      for (double coordinate : vertex.getValue().toArray()) {
        text.append(TableWriter.exactly(Decimals.rounded(coordinate, DECIMALS))).append(' ');
      }
      Color colour = colours.apply(vertex.getKey());
      text.append(colour.getRed() + " " + colour.getGreen() + " " + colour.getBlue() + "\n");
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }

  /** A landmark that is missing there is looked up where the camera puts it. */
  private static Function<String, Color> inFirstImage(
      Reconstruction reconstruction, LandmarkTable landmarks, ImageCollection images) {
    Map.Entry<String, Camera> first = reconstruction.cameras().entrySet().iterator().next();
    int index = images.names().indexOf(first.getKey());
    Picture picture = images.read(index, COLOUR_SIDE);
    return label -> {
      Landmark seen = landmarks.get(first.getKey(), label);
      Vector3D vertex = Objects.requireNonNull(reconstruction.shape().get(label));
      Point stored = seen == null ? first.getValue().project(vertex) : seen.position();
      Point at = picture.toStored().inverse().apply(stored);
      return new Color(picture.colourAt(at.x, at.y));
    };
  }
}
