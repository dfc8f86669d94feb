package landmarkminer.image;

import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.RandomAccessStream;
import ij.io.TiffDecoder;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The images in a TIFF file, from its headers. Only ImageJ knows its own hyperstacks, labels and
 * units. It also decodes the plain layouts, and TwelveMonkeys the rest.
 */
final class TiffFile {
  final List<StoredImage> images = new ArrayList<>();

  /** One for each image; empty where there is none. */
  final List<String> labels = new ArrayList<>();

  private TiffFile() {}

  static TiffFile open(Path file) throws IOException {
    List<TiffTags> tags = TiffTags.ofPages(file);
    if (tags.isEmpty() || tags.get(0).lacksItsPalette()) {
      throw new IOException("its TIFF header is cut short or damaged");
    }
    FileInfo[] headers = headersForImageJ(file);
    FileInfo first = headers.length > 0 ? headers[0] : new FileInfo();
    // This puts the description's unit into the header.
    new FileOpener(first).decodeDescriptionString(first);
    PixelSize pixelSize = PixelSize.of(first.pixelWidth, first.pixelHeight, first.unit);
    List<StoredImage> pages =
        first.nImages > 1 && tags.get(0).isPlain()
            ? pagesInOneRun(file, first, pixelSize)
            : separatePages(file, tags, headers, pixelSize);
    TiffFile tiff = new TiffFile();
    for (List<Integer> channels : ChannelLayout.images(tags.get(0).description(), pages.size())) {
      int i = channels.get(0);
      tiff.images.add(
          channels.size() == 1
              ? pages.get(i)
              : new TiffChannels(
                  channels.stream().map(pages::get).collect(Collectors.toList()),
                  first.channelLuts));
      boolean labelled = first.sliceLabels != null && i < first.sliceLabels.length;
      tiff.labels.add(labelled ? Objects.toString(first.sliceLabels[i], "") : "");
    }
    return tiff;
  }

  private static List<StoredImage> separatePages(
      Path file, List<TiffTags> tags, FileInfo[] headers, @Nullable PixelSize pixelSize)
      throws IOException {
    boolean onlyPreviews = tags.stream().allMatch(TiffTags::isPreview);
    List<StoredImage> pages = new ArrayList<>();
    for (int i = 0; i < tags.size(); i++) {
      TiffTags page = tags.get(i);
      if (page.isPreview() && !onlyPreviews) {
        continue;
      }
      if (i < headers.length && page.isPlain() && PlainTiffPage.isInOnePiece(headers[i])) {
        pages.add(new PlainTiffPage(file, headers[i], pixelSize));
      } else if (page.isFloat()) {
        // TwelveMonkeys would clip the values to the range from 0 to 1.
        throw new IOException(
            "its floating-point pixels are in a layout that ImageJ does not read. Save it as 32-bit grey without tiles or compression");
      } else {
        ImageInfo info = new ImageInfo(page.width(), page.height(), pixelSize);
        pages.add(ImageIoImage.tiffPage(file, i, info));
      }
    }
    return pages;
  }

  /** ImageJ writes one header for a stack, and the pages one after another. */
  private static List<StoredImage> pagesInOneRun(
      Path file, FileInfo first, @Nullable PixelSize pixelSize) throws IOException {
    long step = PlainTiffPage.bytes(first) + first.getGap();
    if (step <= 0 || first.nImages > Files.size(file)) {
      throw new IOException("its TIFF header is damaged");
    }
    List<StoredImage> pages = new ArrayList<>();
    for (int i = 0; i < first.nImages; i++) {
      FileInfo page = (FileInfo) first.clone();
      page.nImages = 1;
      page.longOffset = first.getOffset() + i * step;
      pages.add(new PlainTiffPage(file, page, pixelSize));
    }
    return pages;
  }

  /** Nothing if ImageJ refuses the file. */
  static FileInfo[] headersForImageJ(Path file) {
    try (RandomAccessStream stream = randomAccess(file)) {
      FileInfo[] headers = new Decoder(stream).getTiffInfo();
      return headers == null ? new FileInfo[0] : headers;
    } catch (IOException | RuntimeException refused) {
      return new FileInfo[0];
    }
  }

  /** Without a {@code File} that names it, ImageJ has to keep what it reads past in memory. */
  private static RandomAccessStream randomAccess(Path file) throws IOException {
    return new File(file.toString()).isFile()
        ? new RandomAccessStream(new EndingFile(file))
        : new RandomAccessStream(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  /** ImageJ does not look for the end, and would read on for minutes where a header is damaged. */
  private static final class EndingFile extends RandomAccessFile {
    /** A file may lack the last bytes of its header, and still be of use. */
    private int readsPastEnd = 1000;

    EndingFile(Path file) throws IOException {
      super(file.toString(), "r");
    }

    @Override
    public int read() throws IOException {
      int next = super.read();
      if (next < 0 && readsPastEnd-- == 0) {
        throw new EOFException();
      }
      return next;
    }
  }

  private static final class Decoder extends TiffDecoder {
    Decoder(RandomAccessStream stream) {
      super("", "");
      in = stream;
    }
  }
}
