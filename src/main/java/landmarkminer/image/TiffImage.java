package landmarkminer.image;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.ImageReader;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.awt.image.ColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The channels of one image in a TIFF file, decoded by ImageJ. */
final class TiffImage implements StoredImage {
  private final Path file;
  private final List<FileInfo> channels;
  private final ImageInfo info;
  private final byte @Nullable [][] channelLuts;

  TiffImage(
      Path file,
      List<FileInfo> channels,
      @Nullable PixelSize pixelSize,
      byte @Nullable [][] channelLuts) {
    this.file = file;
    this.channels = channels;
    this.info = new ImageInfo(channels.get(0).width, channels.get(0).height, pixelSize);
    this.channelLuts = channelLuts;
  }

  @Override
  public ImageInfo info() {
    return info;
  }

  @Override
  public int bytesPerPixel() {
    return channels.size() * Math.max(1, 2 * channels.get(0).getBytesPerPixel());
  }

  @Override
  public Pixels decode() throws IOException {
    List<ImageProcessor> planes = new ArrayList<>();
    for (FileInfo channel : channels) {
      Object pixels = read(channel);
      ColorModel model = new FileOpener(channel).createColorModel(channel);
      for (Object plane : pixels instanceof Object[] ? (Object[]) pixels : new Object[] {pixels}) {
        planes.add(processor(plane, model));
      }
    }
    if (channels.get(0).whiteIsZero) {
      planes.forEach(ImageProcessor::invertLut);
    }
    return new Planes(planes);
  }

  private Object read(FileInfo plane) throws IOException {
    try (SeekableByteChannel in = Files.newByteChannel(file)) {
      // ImageJ would fill what is missing with black.
      if (end(plane) > in.size()) {
        throw new EOFException();
      }
      in.position(plane.getOffset());
      Object pixels =
          new ImageReader((FileInfo) plane.clone()).readPixels(Channels.newInputStream(in), 0);
      if (pixels == null) {
        throw new IOException("its TIFF data is damaged");
      }
      return pixels;
    }
  }

  private static long end(FileInfo plane) {
    if (plane.compression <= FileInfo.COMPRESSION_NONE) {
      return plane.getOffset() + TiffFile.planeBytes(plane);
    }
    int last = plane.stripOffsets.length - 1;
    return Integer.toUnsignedLong(plane.stripOffsets[last]) + plane.stripLengths[last];
  }

  private ImageProcessor processor(Object pixels, ColorModel model) {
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
    if (channels.get(0).fileType == FileInfo.GRAY16_SIGNED) {
      image.getLocalCalibration().setSigned16BitCalibration();
    }
    if (channelLuts != null && image.isComposite()) {
      for (int c = 0; c < Math.min(channelLuts.length, image.getNChannels()); c++) {
        byte[] table = channelLuts[c];
        LUT lut =
            new LUT(
                Arrays.copyOfRange(table, 0, 256),
                Arrays.copyOfRange(table, 256, 512),
                Arrays.copyOfRange(table, 512, 768));
        ((ij.CompositeImage) image).setChannelLut(lut, c + 1);
      }
      ((ij.CompositeImage) image).resetDisplayRanges();
    }
  }
}
