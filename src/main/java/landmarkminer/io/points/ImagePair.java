package landmarkminer.io.points;

import java.nio.file.Path;
import java.util.List;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/** The two images of a BigWarp or bUnwarpJ file, which only the file's name can tell. */
final class ImagePair {
  private static final String JOINT = "__to__";

  /** bUnwarpJ's source. */
  final String moving;

  /** bUnwarpJ's target. */
  final String fixed;

  ImagePair(String moving, String fixed) {
    this.moving = moving;
    this.fixed = fixed;
  }

  static boolean isNamedBy(Path file) {
    return Names.stem(file).contains(JOINT);
  }

  static ImagePair of(Path file, PointSet points) {
    if (isNamedBy(file)) {
      String[] names = FileNames.originalName(Names.stem(file)).split(JOINT, 2);
      return new ImagePair(points.imageNamed(names[0]), points.imageNamed(names[1]));
    }
    List<String> known = points.known().names();
    if (known.isEmpty()) {
      return new ImagePair("moving", "fixed");
    }
    if (known.size() != 2) {
      throw new InputException(
          String.format(
              "%s holds the points of two images, but does not say which. Give just those two, or"
                  + " name the file MOVING%sFIXED with its extension.",
              file, JOINT));
    }
    points.warn(
        Names.quoted(known.get(0))
            + " is taken as the moving image, and "
            + Names.quoted(known.get(1))
            + " as the fixed one.");
    return new ImagePair(known.get(0), known.get(1));
  }

  String fileName(String extension) {
    return FileNames.safeName(moving + JOINT + fixed) + extension;
  }
}
