package landmarkminer.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;

/** One image in a file whose header has been read. It holds no pixels and no open file. */
interface StoredImage {
  ImageInfo info();

  /** About how much memory a pixel takes while it is decoded. */
  int bytesPerPixel();

  Pixels decode() throws IOException;

  /** Gives the decoded image whatever else the file says about it. */
  default void describe(ImagePlus image) {
    PixelSize size = info().pixelSize();
    if (size != null) {
      Calibration calibration = image.getLocalCalibration();
      calibration.pixelWidth = size.width();
      calibration.pixelHeight = size.height();
      calibration.setUnit(size.unit());
    }
  }
}
