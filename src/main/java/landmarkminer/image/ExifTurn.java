package landmarkminer.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import landmarkminer.geometry.Point;

/** How a photograph's EXIF data tells viewers to turn or mirror its stored pixels. */
public enum ExifTurn {
  NONE(false, false, false),
  MIRRORED(false, true, false),
  HALF(false, true, true),
  UPSIDE_DOWN(false, false, true),
  TRANSPOSED(true, false, false),
  CLOCKWISE(true, false, true),
  TRANSVERSE(true, true, true),
  ANTICLOCKWISE(true, true, false);

  private static final int EXIF = 0x45786966;
  private static final int TIFF_START = 6;
  private static final int ORIENTATION_TAG = 0x112;
  private static final int ENTRY_BYTES = 12;

  private final boolean swapsSides;
  private final boolean reversesX;
  private final boolean reversesY;

  ExifTurn(boolean swapsSides, boolean reversesX, boolean reversesY) {
    this.swapsSides = swapsSides;
    this.reversesX = reversesX;
    this.reversesY = reversesY;
  }

  /**
   * That of a JPEG's APP1 segment. Only one tag is looked up, since a reader of all would refuse
   * the many photographs whose makers' notes are damaged.
   */
  static ExifTurn in(byte[] segment) {
    ByteBuffer bytes = ByteBuffer.wrap(segment);
    try {
      if (bytes.getInt(0) != EXIF) {
        return NONE;
      }
      bytes.order(segment[TIFF_START] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = TIFF_START + bytes.getInt(TIFF_START + 4);
      for (int i = 0; i < bytes.getChar(directory); i++) {
        int entry = directory + 2 + i * ENTRY_BYTES;
        if (bytes.getChar(entry) == ORIENTATION_TAG) {
          return values()[bytes.getChar(entry + 8) - 1];
        }
      }
      return NONE;
    } catch (IndexOutOfBoundsException damaged) {
      return NONE; // as viewers take it
    }
  }

  /** Whether a viewer shows the image's width as its height. */
  public boolean swapsSides() {
    return swapsSides;
  }

  /** The stored pixel that a viewer shows at a place; the size is the stored one. */
  public Point stored(Point shown, int width, int height) {
    double x = swapsSides ? shown.y : shown.x;
    double y = swapsSides ? shown.x : shown.y;
    return new Point(reversesX ? width - 1 - x : x, reversesY ? height - 1 - y : y);
  }
}
