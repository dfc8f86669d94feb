package landmarkminer.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.support.InputException;

/** Small images for the readers' tests, and how far two differ. */
final class TestPictures {
  static final Path KINDS = Path.of("src/test/resources/image-kinds");
  static final int WIDTH = 120;
  static final int HEIGHT = 80;

  private TestPictures() {}

  /** A ramp that holds both black and white in plenty, so that a stretch leaves it as it is. */
  static ByteProcessor ramp() {
    ByteProcessor ramp = new ByteProcessor(WIDTH, HEIGHT);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        ramp.set(x, y, Math.max(0, Math.min(255, 2 * x + y - 30)));
      }
    }
    return ramp;
  }

  static Picture shown(ImageProcessor plane) {
    return new Picture(
        plane.getWidth(), plane.getHeight(), (int[]) plane.convertToRGB().getPixels());
  }

  static Picture whole(ImageCollection images, int index) {
    return images.read(index, images.info(index).bounds(), 1);
  }

  static Picture read(Path file) {
    return whole(ImageFolder.open(file, 0), 0);
  }

  static Path saveTiff(ImagePlus image, Path file) {
    assertTrue(new FileSaver(image).saveAsTiff(file.toString()));
    return file;
  }

  /** The mean difference, in levels from 0 to 255, over all pixels and colours. */
  static double difference(Picture expected, Picture actual) {
    assertEquals(
        List.of(expected.width(), expected.height()), List.of(actual.width(), actual.height()));
    double sum = 0;
    for (int channel = 0; channel < 3; channel++) {
      float[] a = expected.channel(channel);
      float[] b = actual.channel(channel);
      sum += IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).sum();
    }
    return sum / (3 * expected.rgb().length);
  }

  static void assertRefused(Runnable reading, String... words) {
    String message = assertThrows(InputException.class, reading::run).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
  }
}
