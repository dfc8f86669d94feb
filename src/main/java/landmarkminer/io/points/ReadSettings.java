package landmarkminer.io.points;

import landmarkminer.study.Study;

/** What the user says about a file of points that the file itself may not say. Immutable. */
public final class ReadSettings {
  /** Which way y runs. */
  public enum YAxis {
    AUTO,
    DOWN,
    UP
  }

  /** What the numbers count. */
  public enum Units {
    AUTO,
    PIXELS,
    FRACTIONS,
    CALIBRATED
  }

  /** Whether the points lie on a photograph as it is stored, or as its EXIF rotation shows it. */
  public enum Exif {
    AUTO,
    STORED,
    SHOWN
  }

  public static final ReadSettings DEFAULTS =
      new ReadSettings(0, YAxis.AUTO, Units.AUTO, Exif.AUTO, false, Study.EMPTY);

  final int height;
  final YAxis yAxis;
  final Units units;
  final Exif exif;
  final boolean shapesOnly;
  final Study scales;

  private ReadSettings(
      int height, YAxis yAxis, Units units, Exif exif, boolean shapesOnly, Study scales) {
    this.height = height;
    this.yAxis = yAxis;
    this.units = units;
    this.exif = exif;
    this.shapesOnly = shapesOnly;
    this.scales = scales;
  }

  /** The height in pixels of the images whose own is unknown; 0 if it is not given. */
  public ReadSettings withHeight(int pixels) {
    return new ReadSettings(pixels, yAxis, units, exif, shapesOnly, scales);
  }

  public ReadSettings withCoordinates(YAxis direction, Units counted, Exif view) {
    return new ReadSettings(height, direction, counted, view, shapesOnly, scales);
  }

  /** For a use that puts no point on an image, and so needs neither pixels nor a height. */
  public ReadSettings forShapesOnly() {
    return new ReadSettings(height, yAxis, units, exif, true, scales);
  }

  /** With the scales by which calibrated coordinates become pixels, before any others. */
  public ReadSettings withScalesOf(Study scaled) {
    return new ReadSettings(height, yAxis, units, exif, shapesOnly, scaled);
  }
}
