package landmarkminer.io.output;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.process.LUT;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Writes ImageJ's TIFF. Unlike its {@code FileSaver}, this throws on failure and opens no dialog.
 */
public final class TiffStackFile {
  private TiffStackFile() {}

  public static void write(ImagePlus image, OutputStream out) throws IOException {
    ImageStack stack = image.getStack();
    FileInfo info = image.getFileInfo();
    info.description = new FileSaver(image).getDescriptionString();
    if (stack.isVirtual() && stack.getSize() > 1) {
      info.virtualStack = (VirtualStack) stack;
    }
    info.sliceLabels = new String[stack.getSize()];
    Arrays.setAll(info.sliceLabels, slice -> stack.getSliceLabel(slice + 1));
    if (image.isComposite()) {
      LUT[] luts = image.getLuts();
      info.channelLuts = new byte[luts.length][];
      info.displayRanges = new double[2 * luts.length];
      for (int c = 0; c < luts.length; c++) {
        info.channelLuts[c] = luts[c].getBytes();
        info.displayRanges[2 * c] = luts[c].min;
        info.displayRanges[2 * c + 1] = luts[c].max;
      }
    }
    new TiffEncoder(info).write(out);
  }
}
