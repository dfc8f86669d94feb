package landmarkminer.image;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.ImageReader;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.ColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grey or RGB page of a TIFF file, decoded by ImageJ. */
final class PlainTiffPage implements StoredImage {
  private final Path file;
  private final FileInfo page;
  private final ImageInfo info;

  PlainTiffPage(Path file, FileInfo page, @Nullable PixelSize pixelSize) {
    this.file = file;
    this.page = page;
    this.info = new ImageInfo(page.width, page.height, pixelSize);
  }

  /** The size of a page without compression. */
  static long bytes(FileInfo page) {
    long rowBytes =
        page.fileType == FileInfo.GRAY12_UNSIGNED
            ? (page.width * 3L + 1) / 2
            : (long) page.width * page.getBytesPerPixel();
    return rowBytes * page.height;
  }

  /** ImageJ reads an uncompressed page in one piece, whatever its strips say. */
  static boolean isInOnePiece(FileInfo page) {
    if (page.compression > FileInfo.COMPRESSION_NONE
        || page.stripOffsets == null
        || page.stripLengths == null) {
      return true;
    }
    int[] starts = page.stripOffsets;
    return IntStream.range(1, Math.min(starts.length, page.stripLengths.length))
        .allMatch(i -> starts[i] == starts[i - 1] + page.stripLengths[i - 1]);
  }

  @Override
  public ImageInfo info() {
    return info;
  }

  @Override
  public int bytesPerPixel() {
    return 2 * page.getBytesPerPixel();
  }

  @Override
  public Pixels decode() throws IOException {
    try (SeekableByteChannel in = Files.newByteChannel(file)) {
      // ImageJ would fill what is missing with black.
      if (end() > in.size()) {
        throw new EOFException();
      }
      in.position(page.getOffset());
      Object pixels =
          new ImageReader((FileInfo) page.clone()).readPixels(Channels.newInputStream(in), 0);
      if (pixels == null) {
        throw new IOException("its TIFF data is damaged");
      }
      return new Planes(processor(pixels));
    }
  }

  private long end() {
    if (page.compression <= FileInfo.COMPRESSION_NONE) {
      return page.getOffset() + bytes(page);
    }
    long end = 0;
    for (int strip = 0; strip < page.stripOffsets.length; strip++) {
      end =
          Math.max(
              end,
              Integer.toUnsignedLong(page.stripOffsets[strip])
                  + Integer.toUnsignedLong(page.stripLengths[strip]));
    }
    return end;
  }

  private ImageProcessor processor(Object pixels) {
    ColorModel model = new FileOpener(page).createColorModel(page);
    if (pixels instanceof byte[]) {
      return new ByteProcessor(info.width(), info.height(), (byte[]) pixels, model);
    }
    if (pixels instanceof short[]) {
      return new ShortProcessor(info.width(), info.height(), (short[]) pixels, model);
    }
    if (pixels instanceof float[]) {
      return new FloatProcessor(info.width(), info.height(), (float[]) pixels, model);
    }
    return new ColorProcessor(info.width(), info.height(), (int[]) pixels);
  }

  @Override
  public void describe(ImagePlus image) {
    StoredImage.super.describe(image);
    if (page.fileType == FileInfo.GRAY16_SIGNED) {
      image.getLocalCalibration().setSigned16BitCalibration();
    }
  }
}
