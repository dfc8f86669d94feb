package landmarkminer.io.points;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import landmarkminer.geometry.Point;
import landmarkminer.image.ExifTurn;
import landmarkminer.image.ImageInfo;
import landmarkminer.image.PixelSize;
import landmarkminer.io.points.ReadSettings.Exif;
import landmarkminer.io.points.ReadSettings.Units;
import landmarkminer.io.points.ReadSettings.YAxis;
import landmarkminer.study.Specimen;
import landmarkminer.support.Decimals;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/** Turns another program's coordinates into stored pixels: first their unit, then y, then EXIF. */
final class StoredPixels {
  private static final String UNIT_OPTIONS = "--coordinates pixels, fractions or calibrated";

  private final PointSet points;
  private final SpecimenSet specimens;
  private final ReadSettings settings;
  private final Set<String> turned = new LinkedHashSet<>();
  private final Set<String> perhapsTurned = new LinkedHashSet<>();
  private boolean arePixels = true;

  StoredPixels(PointSet points) {
    this.points = points;
    specimens = points.specimens();
    settings = points.settings();
  }

  /** {@code unit} is what the file itself calls its numbers, if they are not pixels. */
  void convert(List<SpecimenRows> all, @Nullable String unit) {
    warnOfIdleOptions(all);
    List<SpecimenRows> foreign = new ArrayList<>(all);
    foreign.removeIf(rows -> rows.convention == Convention.EXACT);
    if (settings.units == Units.AUTO) {
      checkUnit(new PixelEvidence(foreign, specimens.known()), unit);
    }
    Placeholders.remove(foreign, !arePixels || settings.units == Units.PIXELS, specimens);
    for (SpecimenRows rows : foreign) {
      if (!specimens.willLeaveOut(rows.image)) {
        convert(rows);
      }
    }
    specimens.warnOf(
        turned,
        "the points of %s were placed on the photograph as its EXIF rotation shows it, and are turned back to its stored pixels.");
    specimens.warnOf(
        perhapsTurned,
        "viewers turn %s by an EXIF rotation, and the file does not say whether its program did. The points are taken as stored pixels; --exif shown or --exif stored settles it.");
  }

  private void warnOfIdleOptions(List<SpecimenRows> all) {
    if (settings.yAxis != YAxis.AUTO
        && all.stream().noneMatch(rows -> yAxis(rows) == settings.yAxis)) {
      specimens.warn("--y-axis has no effect, as the format says which way y runs.");
    }
    boolean converts =
        settings.units == Units.FRACTIONS
            || settings.units == Units.CALIBRATED
            || settings.exif == Exif.SHOWN;
    if (converts && all.stream().allMatch(rows -> rows.convention == Convention.EXACT)) {
      specimens.warn("--coordinates and --exif have no effect, as the format holds stored pixels.");
    }
  }

  private void checkUnit(PixelEvidence evidence, @Nullable String unit) {
    String objection = unit == null ? evidence.objection() : "the file calls them " + unit;
    String doubt = evidence.doubt();
    if (objection != null && specimens.known().hasPixels() && !settings.shapesOnly) {
      throw new InputException(
          String.format(
              "%s: the coordinates are not pixels: %s. Say what they are with %s. Without images, measure and convert take them as they are.",
              specimens.source(), objection, UNIT_OPTIONS));
    }
    if (objection != null) {
      arePixels = false;
      specimens.warn(
          "the coordinates are not pixels: "
              + objection
              + ". They are kept as they are, and do not fit the images.");
    } else if (doubt != null) {
      specimens.warn(
          "the coordinates are taken as pixels, though "
              + doubt
              + ". "
              + UNIT_OPTIONS
              + " settles it.");
    }
  }

  private void convert(SpecimenRows rows) {
    Specimen declared = specimens.specimen(rows.image, rows.number);
    if (rows.places().isEmpty() && declared.curves().isEmpty()) {
      return;
    }
    ImageInfo stored = specimens.known().info(rows.image);
    ExifTurn turn = stored == null ? ExifTurn.NONE : turn(rows, declared, stored);
    int width =
        stored == null ? declared.width() : turn.swapsSides() ? stored.height() : stored.width();
    int height =
        stored == null
            ? (declared.height() > 0 ? declared.height() : settings.height)
            : turn.swapsSides() ? stored.width() : stored.height();
    UnaryOperator<Point> unit = inPixels(rows.image, width, height);
    boolean flips = yAxis(rows) == YAxis.UP;
    if (flips && height == 0 && arePixels && !settings.shapesOnly) {
      throw new InputException(
          specimens.source()
              + ": y runs up, so the height of "
              + Names.quoted(rows.image)
              + " is needed. Give the images (--images) or their height in pixels (--height).");
    }
    UnaryOperator<Point> map =
        written -> {
          Point at = flips ? TpsFile.flipped(unit.apply(written), height) : unit.apply(written);
          return PointSet.checked(
              stored == null ? at : turn.stored(at, stored.width(), stored.height()),
              specimens.source());
        };
    for (int row = 0; row < rows.size(); row++) {
      rows.set(row, rows.point(row).mapped(map));
    }
    Specimen mapped = declared.curves().isEmpty() ? declared : declared.mapped(map);
    specimens.study().put(turn == ExifTurn.NONE ? mapped : mapped.withSize(0, 0));
  }

  private YAxis yAxis(SpecimenRows rows) {
    return rows.convention.yAxis == YAxis.AUTO ? settings.yAxis : rows.convention.yAxis;
  }

  /** The turn with which the image was shown when it was marked. */
  private ExifTurn turn(SpecimenRows rows, Specimen declared, ImageInfo stored) {
    if (stored.exifTurn() == ExifTurn.NONE) {
      return ExifTurn.NONE;
    }
    Exif view = settings.exif;
    if (view == Exif.AUTO) {
      // The size that a file gives shows a quarter turn, whichever version of its program made it.
      boolean sizeTells =
          stored.exifTurn().swapsSides()
              && stored.width() != stored.height()
              && declared.width() > 0;
      view =
          !sizeTells
              ? rows.convention.exif
              : declared.width() == stored.height() ? Exif.SHOWN : Exif.STORED;
    }
    if (view != Exif.STORED) {
      (view == Exif.SHOWN ? turned : perhapsTurned).add(rows.image);
    }
    return view == Exif.SHOWN ? stored.exifTurn() : ExifTurn.NONE;
  }

  private UnaryOperator<Point> inPixels(String image, int width, int height) {
    if (settings.units == Units.FRACTIONS) {
      if (width == 0 || height == 0) {
        throw lacking("fractions", "size", image, "the images");
      }
      return at -> new Point(Decimals.rounded(at.x * width, 6), Decimals.rounded(at.y * height, 6));
    }
    if (settings.units == Units.CALIBRATED) {
      PixelSize size = points.pixelSize(image);
      if (size == null) {
        throw lacking("calibrated", "scale", image, "--scales, or calibrated images");
      }
      return at -> Coordinates.inPixels(at, size);
    }
    return UnaryOperator.identity();
  }

  private InputException lacking(String units, String what, String image, String remedy) {
    return new InputException(
        String.format(
            "%s: --coordinates %s needs the %s of %s. Give %s.",
            specimens.source(), units, what, Names.quoted(image), remedy));
  }
}
