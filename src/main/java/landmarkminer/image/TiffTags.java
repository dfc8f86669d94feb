package landmarkminer.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageInputStream;

/** What one page of a TIFF file says about its layout, much of which ImageJ does not look at. */
final class TiffTags {
  private static final int UNCOMPRESSED = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int PACK_BITS = 32773;

  private static final int BLACK_IS_ZERO = 1;
  private static final int RGB = 2;
  private static final int PALETTE = 3;

  private static final int FLOATING_POINT = 3;
  private static final int NO_PREDICTOR = 1;
  private static final int INTERLEAVED = 1;
  private static final int REDUCED_RESOLUTION = 1;

  private final Directory tags;

  private TiffTags(Directory tags) {
    this.tags = tags;
  }

  static List<TiffTags> ofPages(Path file) throws IOException {
    try (ImageInputStream in = new FileInput(file)) {
      CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
      List<TiffTags> pages = new ArrayList<>();
      for (int page = 0; page < all.directoryCount(); page++) {
        pages.add(new TiffTags(all.getDirectory(page)));
      }
      return pages;
    }
  }

  int width() {
    return value(TIFF.TAG_IMAGE_WIDTH, 0);
  }

  int height() {
    return value(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  String description() {
    Entry entry = tags.getEntryById(TIFF.TAG_IMAGE_DESCRIPTION);
    return entry == null ? "" : entry.getValueAsString();
  }

  /** A thumbnail, or a lower level of a pyramid. */
  boolean isPreview() {
    return (value(TIFF.TAG_SUBFILE_TYPE, 0) & REDUCED_RESOLUTION) != 0;
  }

  /** ImageJ would show the bare indices in grey. */
  boolean lacksItsPalette() {
    Entry palette = tags.getEntryById(TIFF.TAG_COLOR_MAP);
    return value(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO) == PALETTE
        && (palette == null || !palette.getValue().getClass().isArray());
  }

  boolean isFloat() {
    return value(TIFF.TAG_SAMPLE_FORMAT, 0) == FLOATING_POINT;
  }

  /** Whether ImageJ decodes this layout rightly. It turns many others into noise without a word. */
  boolean isPlain() {
    int compression = value(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    int bits = value(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int samples = value(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    int colours = value(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO);
    boolean interleaved = value(TIFF.TAG_PLANAR_CONFIGURATION, INTERLEAVED) == INTERLEAVED;
    boolean grey = samples == 1 && colours <= PALETTE;
    boolean rgb = samples == 3 && colours == RGB && bits == 8 && interleaved;
    if (compression == UNCOMPRESSED) {
      return rgb || (grey && (bits == 8 || bits == 12 || bits == 16 || bits == 32));
    }
    boolean predicted = value(TIFF.TAG_PREDICTOR, NO_PREDICTOR) != NO_PREDICTOR;
    if (isFloat()) {
      return grey && bits == 32 && !predicted && (compression == LZW || compression == DEFLATE);
    }
    // ImageJ also reads deflated integers, but only logs it when they are damaged.
    return (compression == LZW || compression == PACK_BITS)
        && (rgb || (grey && (bits == 8 || bits == 16 || (bits == 12 && !predicted))));
  }

  /** The first value, where there is one for each sample. */
  private int value(int tag, int absent) {
    Entry entry = tags.getEntryById(tag);
    if (entry == null) {
      return absent;
    }
    Object value = entry.getValue();
    return ((Number) (value.getClass().isArray() ? Array.get(value, 0) : value)).intValue();
  }
}
