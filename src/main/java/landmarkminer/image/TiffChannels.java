package landmarkminer.image;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages of a hyperstack that are the channels of one image. */
final class TiffChannels implements StoredImage {
  private final List<StoredImage> pages;
  private final byte @Nullable [][] lookupTables;

  /** Each lookup table holds 256 reds, then the greens, then the blues. */
  TiffChannels(List<StoredImage> pages, byte @Nullable [][] lookupTables) {
    this.pages = pages;
    this.lookupTables = lookupTables;
  }

  @Override
  public ImageInfo info() {
    return pages.get(0).info();
  }

  @Override
  public int bytesPerPixel() {
    return pages.size() * pages.get(0).bytesPerPixel();
  }

  @Override
  public Pixels decode() throws IOException {
    List<ImageProcessor> planes = new ArrayList<>();
    for (StoredImage page : pages) {
      if (page.info().width() != info().width() || page.info().height() != info().height()) {
        throw new IOException("its channels differ in size");
      }
      planes.add(page.decode().toStack().getProcessor(1));
    }
    return new Planes(planes);
  }

  @Override
  public void describe(ImagePlus image) {
    pages.get(0).describe(image);
    if (lookupTables == null || !image.isComposite()) {
      return;
    }
    CompositeImage composite = (CompositeImage) image;
    for (int c = 0; c < Math.min(lookupTables.length, image.getNChannels()); c++) {
      byte[] table = lookupTables[c];
      composite.setChannelLut(
          new LUT(
              Arrays.copyOfRange(table, 0, 256),
              Arrays.copyOfRange(table, 256, 512),
              Arrays.copyOfRange(table, 512, 768)),
          c + 1);
    }
    composite.resetDisplayRanges();
  }
}
