package landmarkminer.io.points;

import landmarkminer.io.points.ReadSettings.Exif;
import landmarkminer.io.points.ReadSettings.YAxis;

/** What a format says about its coordinates; AUTO where it does not say. */
public enum Convention {
  /** Stored pixels without placeholders, as in our own files and in ROIs: nothing is changed. */
  EXACT(YAxis.DOWN, Exif.STORED),
  /** ImageJ's measurements, whose y may have been inverted. */
  IMAGEJ(YAxis.AUTO, Exif.STORED),
  /** A table that anything may have made. */
  TABLE(YAxis.AUTO, Exif.AUTO),
  TPS(YAxis.UP, Exif.AUTO),
  /** That of programs which count rows of pixels from the top. */
  RASTER(YAxis.DOWN, Exif.AUTO),
  /** The same for those known to apply the EXIF rotation. */
  VIEWER(YAxis.DOWN, Exif.SHOWN);

  final YAxis yAxis;
  final Exif exif;

  Convention(YAxis yAxis, Exif exif) {
    this.yAxis = yAxis;
    this.exif = exif;
  }
}
