package landmarkminer.io.points;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;

/** The two images of a BigWarp or bUnwarpJ file, which only the file's name can tell. */
public final class ImagePair {
  private static final String JOINT = "__to__";

  /** bUnwarpJ's source. */
  final String moving;

  /** bUnwarpJ's target. */
  final String fixed;

  ImagePair(String moving, String fixed) {
    this.moving = moving;
    this.fixed = fixed;
  }

  public static boolean isNamedBy(Path file) {
    return Names.stem(file).contains(JOINT);
  }

  static ImagePair of(Path file, PointSet points) {
    if (isNamedBy(file)) {
      String[] names = FileNames.originalName(Names.stem(file)).split(JOINT, 2);
      return new ImagePair(
          points.specimens().imageNamed(names[0]), points.specimens().imageNamed(names[1]));
    }
    List<String> known = points.specimens().known().names();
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
    points
        .specimens()
        .warn(
            Names.quoted(known.get(0))
                + " is taken as the moving image, and "
                + Names.quoted(known.get(1))
                + " as the fixed one.");
    return new ImagePair(known.get(0), known.get(1));
  }

  /** Every image that has landmarks, paired with the reference; that is empty for the first. */
  static List<ImagePair> all(LandmarkTable table, String reference) {
    List<String> marked = new ArrayList<>(table.images());
    marked.removeIf(image -> table.of(image).isEmpty());
    if (marked.size() < 2) {
      throw new InputException(
          "This format holds pairs of images, but fewer than two images have landmarks.");
    }
    List<String> fixed =
        reference.isEmpty()
            ? marked.subList(0, 1)
            : new KnownImages(null, marked).matching(reference);
    if (fixed.size() != 1) {
      throw new InputException(
          String.format(
              "The reference %s must name one image that has landmarks, such as %s.",
              Names.quoted(reference), Names.listed(marked)));
    }
    return marked.stream()
        .filter(moving -> !fixed.contains(moving))
        .map(moving -> new ImagePair(moving, fixed.get(0)))
        .collect(Collectors.toList());
  }

  String fileName(String extension) {
    return FileNames.safeName(moving + JOINT + fixed) + extension;
  }
}
