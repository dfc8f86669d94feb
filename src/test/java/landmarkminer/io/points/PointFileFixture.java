package landmarkminer.io.points;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.process.ByteProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.StackImages;
import landmarkminer.io.PointFiles;
import landmarkminer.io.PointFormats;
import landmarkminer.io.StudyReader;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder for point files and their images, and the warnings heard while reading. */
public abstract class PointFileFixture {
  protected static final int WIDTH = 200;
  protected static final int HEIGHT = 100;

  @TempDir protected Path folder;

  protected final List<String> warnings = new ArrayList<>();
  protected final Progress listener =
      new Progress() {
        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  /** Marked points, each as "image|label|x|y", or "image|label" if it is missing. */
  protected static LandmarkTable marks(String... rows) {
    LandmarkTable.Builder table = LandmarkTable.builder();
    for (String row : rows) {
      String[] cells = row.split("\\|", -1);
      table.images(List.of(cells[0])).labels(List.of(cells[1]));
      if (cells.length > 2) {
        Point at = new Point(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
        table.put(cells[0], cells[1], Landmark.marked(at));
      }
    }
    return table.build();
  }

  protected static void assertRefused(Executable action, String... parts) {
    String message = assertThrows(InputException.class, action).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  protected static byte[] bytes(AtomicFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toByteArray();
  }

  protected static String text(AtomicFile.Content content) throws IOException {
    return new String(bytes(content), StandardCharsets.UTF_8);
  }

  protected void assertWarned(String part) {
    assertTrue(warnings.stream().anyMatch(line -> line.contains(part)), warnings.toString());
  }

  protected Path file(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  protected Path file(String name, String text) throws IOException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  protected Path file(String name, String text, String charset) throws IOException {
    return file(name, text.getBytes(Charset.forName(charset)));
  }

  protected LandmarkTable read(Path file) {
    return read(file, null);
  }

  protected LandmarkTable read(Path file, ImageCollection images) {
    return PointFiles.read(file, images, 0, listener);
  }

  /** The files of a table in a format, by name. */
  protected Map<String, AtomicFile.Content> export(
      LandmarkTable table, ImageCollection images, String format) {
    return export(table, images, format, "");
  }

  protected Map<String, AtomicFile.Content> export(
      LandmarkTable table, ImageCollection images, String format, String reference) {
    return PointFormats.export(
        new StudyReader(images, 0, listener).withImages(StudyTables.study(table)),
        PointFormats.writable().get(format),
        new ExportSettings(images, 0, reference, listener));
  }

  /** The files of another format that a file without images gives, by name. */
  protected Map<String, AtomicFile.Content> converted(Path file, int height, String format) {
    return PointFormats.export(
        new StudyReader(null, height, listener).read(file),
        PointFormats.writable().get(format),
        new ExportSettings(null, height, "", listener));
  }

  protected static PointRoi roiOf(LandmarkTable table, String image, int slice) {
    Study study = StudyTables.study(table);
    return PointRois.toRoi(study.scheme(), study.first(image), slice);
  }

  protected static ImagePlus stack(String... labels) {
    ImageStack stack = new ImageStack(WIDTH, HEIGHT);
    for (String label : labels) {
      stack.addSlice(label, new ByteProcessor(WIDTH, HEIGHT));
    }
    return new ImagePlus("wings.tif", stack);
  }

  protected static ImagePlus calibrated(ImagePlus image, double millimetresPerPixel) {
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = millimetresPerPixel;
    image.getCalibration().pixelHeight = millimetresPerPixel;
    return image;
  }

  protected static ImageCollection images(String... names) {
    return images(stack(names));
  }

  protected static ImageCollection images(ImagePlus stack) {
    return StackImages.of(stack, 0);
  }
}
