package landmarkminer.io.points;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageInfo;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** Whether numbers from another program can be pixels, told from where they would lie. */
final class PixelEvidence {
  /** Fractions of the image and Procrustes coordinates stay below this. */
  private static final double UNIT_SIZED = 1.5;

  /** Nobody photographs a specimen so that it lies within this share of the image's corner. */
  private static final double CORNER = 0.05;

  /** And few within this one. */
  private static final double NEAR_CORNER = 0.15;

  /** The same in pixels, for images whose size is unknown. */
  private static final double FEW_PIXELS = 50;

  /** The share of an image's size by which a point may lie outside it. */
  private static final double MARGIN = 0.05;

  private final Set<String> outside = new LinkedHashSet<>();
  private long count;
  private boolean hasFractions;
  private double largest;
  private double largestShare;
  private int shapes;
  private int centred;

  PixelEvidence(List<SpecimenRows> all, KnownImages known) {
    for (SpecimenRows rows : all) {
      List<Point> places = rows.places();
      places.removeIf(Placeholders::isCode);
      ImageInfo image = known.info(rows.image);
      places.forEach(at -> note(at, rows.image, image));
      if (places.size() > 2 && Point.radius(places) > 0) {
        shapes++;
        centred +=
            Math.sqrt(Point.centroid(places).squaredLength()) < 0.1 * Point.radius(places) ? 1 : 0;
      }
    }
  }

  private void note(Point at, String name, @Nullable ImageInfo image) {
    count++;
    hasFractions |= at.x % 1 != 0 || at.y % 1 != 0;
    largest = Math.max(largest, Math.max(Math.abs(at.x), Math.abs(at.y)));
    if (image != null) {
      // A turned photograph may have been marked either way round.
      boolean either = image.exifTurn().swapsSides();
      double x = at.x / (either ? image.bounds().size() : image.width());
      double y = at.y / (either ? image.bounds().size() : image.height());
      largestShare = Math.max(largestShare, Math.max(Math.abs(x), Math.abs(y)));
      if (Math.min(x, y) < -MARGIN || Math.max(x, y) > 1 + MARGIN) {
        outside.add(name);
      }
    }
  }

  /** Why they cannot be pixels, or null. */
  @Nullable String objection() {
    if (shapes > 0 && 2 * centred > shapes) {
      return "each specimen is centred on 0,0, as Procrustes coordinates are";
    }
    if (hasFractions && count > 1 && largest <= UNIT_SIZED) {
      return "none is above "
          + UNIT_SIZED
          + ", as with fractions of the image or lengths in a unit";
    }
    boolean inCorner = largestShare > 0 && largestShare < CORNER;
    return hasFractions && shapes > 0 && inCorner
        ? "they would all lie in one corner of the images, as lengths in a unit do"
        : null;
  }

  /** Why they may not be pixels, or null. */
  @Nullable String doubt() {
    if (!outside.isEmpty()) {
      return "some lie outside " + Names.listed(outside);
    }
    boolean small =
        largestShare > 0
            ? largestShare < (hasFractions ? NEAR_CORNER : CORNER)
            : hasFractions && largest < FEW_PIXELS;
    return small && shapes > 0 ? "they are all small, as lengths in a unit are" : null;
  }
}
