package landmarkminer.io.points;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.PixelSize;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Names;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;

/** Landmarks on their way to another format, with the calibration and reports that go with them. */
public final class PointConversion {
  /** The formats that can be written. */
  public enum Format {
    CSV,
    TPS,
    ROI,
    BIGWARP,
    BUNWARPJ;

    /** Whether each file holds two images, so that there is a file for all but one. */
    public boolean holdsPairs() {
      return this == BIGWARP || this == BUNWARPJ;
    }
  }

  private final LandmarkTable table;
  private final Map<String, PixelSize> pixelSizes;
  private final List<ImageReport> reports;
  private final @Nullable ImageCollection images;
  private final int height;
  private final Progress progress;

  private PointConversion(
      LandmarkTable table,
      Map<String, PixelSize> pixelSizes,
      List<ImageReport> reports,
      @Nullable ImageCollection images,
      int height,
      Progress progress) {
    this.table = table;
    this.pixelSizes = pixelSizes;
    this.reports = reports;
    this.images = images;
    this.height = height;
    this.progress = progress;
  }

  /** Landmarks at hand, whose images are those of {@code images}. */
  public static PointConversion of(LandmarkTable table, ImageCollection images, Progress progress) {
    Map<String, PixelSize> sizes = new KnownImages(images).pixelSizes(table.images());
    return new PointConversion(table, sizes, Collections.emptyList(), images, 0, progress);
  }

  /** Reads a file or folder of any format. A run's folder brings its images.csv along. */
  public static PointConversion read(
      Path path, @Nullable ImageCollection images, int height, Progress progress) {
    PointSet points = PointFormats.gather(path, new KnownImages(images), height, progress);
    List<ImageReport> reports = new ArrayList<>();
    if (Files.isDirectory(path)) {
      reportFiles(PointFolders.files(path))
          .forEach(file -> reports.addAll(ImageReportCsv.read(file)));
    }
    return new PointConversion(
        points.landmarks(), points.pixelSizes(), reports, images, height, progress);
  }

  public LandmarkTable landmarks() {
    return table;
  }

  /**
   * The files of a format, by name.
   *
   * @param reference the fixed image of the formats that hold pairs; empty for the first
   */
  public Map<String, AtomicFile.Content> files(Format format, String reference) {
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    KnownImages known = new KnownImages(images);
    if (format == Format.CSV) {
      files.put(LandmarkRows.NAME, out -> LandmarkRows.write(table, pixelSizes, out));
      if (!reports.isEmpty()) {
        files.put(ImageReportCsv.NAME, out -> ImageReportCsv.write(reports, out));
      }
    } else if (format == Format.TPS) {
      files.put(TpsFile.NAME, TpsFile.content(table, pixelSizes, known, height, progress));
    } else if (format == Format.ROI) {
      files.put(RoiSetFile.NAME, out -> RoiSetFile.write(table, images, out));
    } else if (format == Format.BIGWARP) {
      for (ImagePair pair : pairs(reference)) {
        files.put(
            pair.fileName(BigWarpCsv.EXTENSION), out -> BigWarpCsv.write(table, pair, known, out));
      }
    } else {
      for (ImagePair pair : pairs(reference)) {
        files.put(
            pair.fileName(BunwarpjFile.EXTENSION), out -> BunwarpjFile.write(table, pair, out));
      }
    }
    return files;
  }

  /** The images.csv beside each landmarks.csv, if each has one. */
  private static List<Path> reportFiles(List<Path> files) {
    List<Path> reports = new ArrayList<>();
    for (Path file : files) {
      Path report = file.resolveSibling(ImageReportCsv.NAME);
      if (!file.endsWith(LandmarkRows.NAME) || !Files.isRegularFile(report)) {
        return new ArrayList<>();
      }
      reports.add(report);
    }
    return reports;
  }

  private List<ImagePair> pairs(String reference) {
    List<String> marked = new ArrayList<>(table.images());
    marked.removeIf(image -> table.of(image).isEmpty());
    if (marked.size() < 2) {
      throw new InputException(
          "This format holds pairs of images, but fewer than two images have landmarks.");
    }
    List<String> fixed =
        reference.isEmpty()
            ? marked.subList(0, 1)
            : new KnownImages(null, marked).matching(reference);
    if (fixed.size() != 1) {
      throw new InputException(
          String.format(
              "The reference %s must name one image that has landmarks, such as %s.",
              Names.quoted(reference), Names.listed(marked)));
    }
    return marked.stream()
        .filter(moving -> !fixed.contains(moving))
        .map(moving -> new ImagePair(moving, fixed.get(0)))
        .collect(Collectors.toList());
  }
}
