package landmarkminer.image;

import ij.io.FileInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.support.InputException;
import landmarkminer.support.SetupException;
import org.jspecify.annotations.Nullable;

/** The ROIs and properties that ImageJ has saved in a TIFF, read without its pixels. */
public final class TiffMarks {
  private final List<byte[]> rois = new ArrayList<>();
  private final Map<String, String> properties = new HashMap<>();
  private final List<String> images;
  private final int slicesPerImage;
  private final ImageInfo info;

  private TiffMarks(Path file) throws IOException {
    TiffFile tiff = TiffFile.open(file);
    images =
        tiff.images.size() == 1
            ? Collections.singletonList(FolderListing.name(file))
            : SliceNames.of(tiff.labels);
    info = tiff.images.get(0).info();
    FileInfo[] headers = TiffFile.headersForImageJ(file);
    FileInfo header = headers.length > 0 ? headers[0] : new FileInfo();
    slicesPerImage = Math.max(1, Math.max(header.nImages, headers.length) / images.size());
    if (header.overlay != null) {
      rois.addAll(Arrays.asList(header.overlay));
    }
    if (header.roi != null) {
      rois.add(header.roi);
    }
    for (int i = 0; header.properties != null && i + 1 < header.properties.length; i += 2) {
      properties.put(header.properties[i], header.properties[i + 1]);
    }
  }

  /** Throws an {@link InputException} for a file that is damaged. */
  public static TiffMarks of(Path file) {
    try {
      return ImageFolder.reading(file.toString(), () -> new TiffMarks(file));
    } catch (SetupException e) {
      // The decoders make room for whatever a header announces.
      throw new InputException(
          file + " cannot be read: its header is damaged, or too large for the memory.", e);
    }
  }

  /** Those of the overlay and then the selection, each as the content of a .roi file. */
  public List<byte[]> rois() {
    return rois;
  }

  public @Nullable String property(String key) {
    return properties.get(key);
  }

  /** The names of its images, as {@link ImageFolder} gives them. */
  public List<String> images() {
    return images;
  }

  /** How many positions in the stack each image takes, as they count channels too. */
  public int slicesPerImage() {
    return slicesPerImage;
  }

  /** Of its first image. */
  public ImageInfo info() {
    return info;
  }
}
