package landmarkminer.image;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** A JPEG file's stored values, as ImageJ shows them: no colour profile and no EXIF turn. */
final class JpegImage implements StoredImage {
  private static final int START_OF_SCAN = 0xda;
  private static final int EXIF = 0xe1;
  private static final int COLOUR_PROFILE = 0xe2;
  private static final byte COMMENT = (byte) 0xfe;

  private final Path file;
  private final List<Long> profileMarkers;
  private final ImageInfo info;
  private final int components;

  private JpegImage(Path file, List<Long> profileMarkers, ImageInfo info, int components) {
    this.file = file;
    this.profileMarkers = profileMarkers;
    this.info = info;
    this.components = components;
  }

  /** Walks the segments before the pixels, which is much quicker than starting a decoder. */
  static JpegImage open(Path file) throws IOException {
    List<Long> profileMarkers = new ArrayList<>();
    ImageInfo frame = null;
    int count = 0;
    ExifTurn turn = ExifTurn.NONE;
    try (ImageInputStream in = new FileInput(file)) {
      in.seek(2);
      for (int marker = nextMarker(in); marker != START_OF_SCAN; marker = nextMarker(in)) {
        long start = in.getStreamPosition();
        int length = in.readUnsignedShort();
        if (marker == COLOUR_PROFILE) {
          profileMarkers.add(start - 1);
        } else if (marker == EXIF && turn == ExifTurn.NONE) {
          byte[] segment = new byte[Math.max(0, length - 2)];
          in.readFully(segment);
          turn = ExifTurn.in(segment);
        } else if (isStartOfFrame(marker)) {
          in.skipBytes(1);
          int height = in.readUnsignedShort();
          frame = new ImageInfo(in.readUnsignedShort(), height, null);
          count = in.readUnsignedByte();
        }
        in.seek(start + length);
      }
    }
    if (frame == null) {
      throw new IOException("its JPEG header gives no size");
    }
    return new JpegImage(
        file, profileMarkers, new ImageInfo(frame.width(), frame.height(), null, turn), count);
  }

  private static int nextMarker(ImageInputStream in) throws IOException {
    int previous = 0;
    int current = in.readUnsignedByte();
    while (previous != 0xff || current == 0xff || current == 0) {
      previous = current;
      current = in.readUnsignedByte();
    }
    return current;
  }

  private static boolean isStartOfFrame(int marker) {
    return (marker & 0xf0) == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
  }

  @Override
  public ImageInfo info() {
    return info;
  }

  /** A progressive file's decoder also keeps two bytes for each coefficient. */
  @Override
  public int bytesPerPixel() {
    return 2 * components;
  }

  @Override
  public Pixels decode() throws IOException {
    if (components == 1 || components == 3) {
      try {
        return decodeQuickly();
      } catch (IIOException | IllegalArgumentException unusual) {
        return decodeTolerantly();
      }
    }
    return decodeTolerantly();
  }

  private Pixels decodeQuickly() throws IOException {
    ImageReader reader = ImageReaders.standard("jpeg");
    try (ImageInputStream in = withoutProfile()) {
      ImageReadParam param = reader.getDefaultReadParam();
      if (components == 3) {
        param.setDestination(imageInDecodersOrder());
      }
      return read(reader, in, param);
    } finally {
      reader.dispose();
    }
  }

  private Pixels decodeTolerantly() throws IOException {
    ImageReader reader = ImageReaders.tolerantJpeg();
    try (ImageInputStream in = new FileInput(file)) {
      return read(reader, in, reader.getDefaultReadParam());
    } finally {
      reader.dispose();
    }
  }

  /** Shows the decoder a comment in place of the profile, which it would apply, and slowly. */
  private ImageInputStream withoutProfile() throws IOException {
    return new FileInput(file) {
      @Override
      public int read(byte[] to, int offset, int count) throws IOException {
        long start = streamPos;
        int done = super.read(to, offset, count);
        for (long marker : profileMarkers) {
          if (marker >= start && marker < start + done) {
            to[offset + (int) (marker - start)] = COMMENT;
          }
        }
        return done;
      }
    };
  }

  /** Rows are copied into this in one piece; into the default blue-first image, byte by byte. */
  private BufferedImage imageInDecodersOrder() {
    ComponentColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_BYTE);
    return new BufferedImage(
        model, model.createCompatibleWritableRaster(info.width(), info.height()), false, null);
  }

  /** The decoder only warns of missing data, and paints the rest of the image grey. */
  private static Pixels read(ImageReader reader, ImageInputStream in, ImageReadParam param)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    reader.setInput(in, true, true);
    BufferedImage image = reader.read(0, param);
    if (lostData(warnings)) {
      throw new IOException("its JPEG data is cut short or damaged");
    }
    return Rasters.pixels(image);
  }

  /**
   * Stray bytes or a missing end marker alone are harmless. But only the first complaint about the
   * data is passed on, so with both, a loss may have gone unreported.
   */
  private static boolean lostData(List<String> warnings) {
    String all = String.join("\n", warnings);
    return all.contains("premature end of data")
        || all.contains("bad Huffman code")
        || all.contains("instead of RST")
        || (all.contains("Missing EOI") && warnings.stream().distinct().count() > 1);
  }
}
