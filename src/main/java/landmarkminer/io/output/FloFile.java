package landmarkminer.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageInfo;
import landmarkminer.support.FileNames;

/** Writes a flow field in the Middlebury format: for each pixel, its displacement in x and y. */
public final class FloFile {
  /** The subfolder of the results. */
  public static final String FOLDER = "flow";

  /** The bytes "PIEH". */
  private static final float TAG = 202021.25f;

  private FloFile() {}

  /** Where the flow to an image goes among the results. */
  public static String name(String image) {
    return FOLDER + "/" + FileNames.safeName(image) + ".flo";
  }

  /** {@code warp} leads from the pixels of {@code source} to their places in another image. */
  public static void write(Warp warp, ImageInfo source, OutputStream out) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    out.write(header.putFloat(TAG).putInt(source.width()).putInt(source.height()).array());
    for (int y = 0; y < source.height(); y++) {
      ByteBuffer row = ByteBuffer.allocate(8 * source.width()).order(ByteOrder.LITTLE_ENDIAN);
      for (int x = 0; x < source.width(); x++) {
        Point there = warp.apply(new Point(x, y));
        row.putFloat((float) (there.x - x)).putFloat((float) (there.y - y));
      }
      out.write(row.array());
    }
  }
}
