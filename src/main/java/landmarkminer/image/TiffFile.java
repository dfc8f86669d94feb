package landmarkminer.image;

import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.RandomAccessStream;
import ij.io.TiffDecoder;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The images in a TIFF file, from its headers. ImageJ reads what it can, since only it knows its
 * own hyperstacks, labels and units; TwelveMonkeys reads the rest.
 */
final class TiffFile {
  final List<StoredImage> images = new ArrayList<>();

  /** One for each image; empty where there is none. */
  final List<String> labels = new ArrayList<>();

  TiffFile(Path file) throws IOException {
    FileInfo[] pages = pagesForImageJ(file);
    if (pages.length == 0) {
      images.addAll(ImageIoImage.tiffPages(file, null));
    } else {
      addImages(file, pages);
    }
    labels.addAll(Collections.nCopies(images.size() - labels.size(), ""));
  }

  private void addImages(Path file, FileInfo[] pages) throws IOException {
    FileInfo first = pages[0];
    Properties description = new FileOpener(first).decodeDescriptionString(first);
    PixelSize pixelSize = pixelSize(first);
    if (!Arrays.stream(pages).allMatch(TiffFile::suitsImageJ)) {
      images.addAll(ImageIoImage.tiffPages(file, pixelSize));
      return;
    }
    List<FileInfo> planes = first.nImages > 1 ? planesInOneRun(file, first) : Arrays.asList(pages);
    int channels =
        description == null ? 1 : Integer.parseInt(description.getProperty("channels", "1"));
    if (channels < 1 || planes.size() % channels != 0) {
      channels = 1;
    }
    for (int i = 0; i < planes.size(); i += channels) {
      images.add(
          new TiffImage(file, planes.subList(i, i + channels), pixelSize, first.channelLuts));
      boolean labelled = first.sliceLabels != null && i < first.sliceLabels.length;
      labels.add(labelled ? Objects.toString(first.sliceLabels[i], "") : "");
    }
  }

  /** Nothing if ImageJ refuses the file. */
  private static FileInfo[] pagesForImageJ(Path file) {
    try (RandomAccessStream stream = randomAccess(file)) {
      FileInfo[] pages = new Decoder(stream).getTiffInfo();
      return pages == null ? new FileInfo[0] : pages;
    } catch (IOException | RuntimeException refused) {
      return new FileInfo[0];
    }
  }

  /** Without a {@code File} that names it, ImageJ has to keep what it reads past in memory. */
  private static RandomAccessStream randomAccess(Path file) throws IOException {
    return new File(file.toString()).isFile()
        ? new RandomAccessStream(new RandomAccessFile(file.toString(), "r"))
        : new RandomAccessStream(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  private static final class Decoder extends TiffDecoder {
    Decoder(RandomAccessStream stream) {
      super("", "");
      in = stream;
    }
  }

  private static boolean suitsImageJ(FileInfo page) {
    return page.compression != FileInfo.JPEG
        && page.compression != FileInfo.COMPRESSION_UNKNOWN
        && page.fileType != FileInfo.CMYK
        && page.fileType != FileInfo.ARGB;
  }

  /** ImageJ writes one header for a stack, and the planes one after another. */
  private static List<FileInfo> planesInOneRun(Path file, FileInfo first) throws IOException {
    long step = planeBytes(first) + first.getGap();
    if (step <= 0 || first.nImages > Files.size(file)) {
      throw new IOException("its TIFF header is damaged");
    }
    List<FileInfo> planes = new ArrayList<>();
    for (int i = 0; i < first.nImages; i++) {
      FileInfo plane = (FileInfo) first.clone();
      plane.nImages = 1;
      plane.longOffset = first.getOffset() + i * step;
      planes.add(plane);
    }
    return planes;
  }

  /** Without compression. */
  static long planeBytes(FileInfo plane) {
    long rowBytes = (long) plane.width * plane.getBytesPerPixel();
    if (plane.fileType == FileInfo.BITMAP) {
      rowBytes = (plane.width + 7) / 8;
    } else if (plane.fileType == FileInfo.GRAY12_UNSIGNED) {
      rowBytes = (plane.width * 3L + 1) / 2;
    }
    return rowBytes * plane.height;
  }

  private static @Nullable PixelSize pixelSize(FileInfo page) {
    return PixelSize.of(page.pixelWidth, page.pixelHeight, page.unit);
  }
}
