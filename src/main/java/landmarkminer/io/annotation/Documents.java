package landmarkminer.io.annotation;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.table.TextFile;
import landmarkminer.io.tree.JsonValue;
import landmarkminer.io.tree.XmlElement;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import org.jspecify.annotations.Nullable;

/** Opens the XML or JSON in a file of points, and lays out what the writers of both share. */
final class Documents {
  private Documents() {}

  /** The root, or null if the file is no XML. */
  static @Nullable XmlElement xml(PointFile file) {
    return file.startsWith("<") ? parsed(file, XmlElement::read) : null;
  }

  /** The root, or null if the file is no JSON object. */
  static @Nullable JsonValue json(PointFile file) {
    return file.startsWith("{") ? parsed(file, JsonValue::read) : null;
  }

  private static <T> T parsed(PointFile file, BiFunction<Reader, String, T> parser) {
    try (Reader text = TextFile.document(file.path()).open()) {
      return parser.apply(text, file.path().toString());
    } catch (IOException e) {
      throw TextFile.unreadable(file.path(), e);
    }
  }

  /** Notes the size that a file gives an image, unless that is none. */
  static void noteSize(PointSet points, String image, int number, double width, double height) {
    if (width >= 1 && height >= 1) {
      points.specimens().edit(image, number, each -> each.withSize((int) width, (int) height));
    }
  }

  /** Around a specimen's landmarks, or null if it has none. */
  static @Nullable Box box(Specimen specimen) {
    List<Point> places =
        specimen.landmarks().values().stream()
            .map(Observation::place)
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
    return places.isEmpty() ? null : Box.around(places);
  }
}
