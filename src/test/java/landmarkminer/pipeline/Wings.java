package landmarkminer.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import landmarkminer.features.Quality;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.Picture;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.Progress;

/** Generated wings for whole runs, changed copies of them, and errors against their truth. */
final class Wings {
  static final SampleWings SAMPLE = SampleWings.generate(8, 1);
  static final Options FAST = Options.defaults().withQuality(Quality.FAST);

  private Wings() {}

  static LandmarkMiner miner(Options options) {
    return new LandmarkMiner(options, Progress.SILENT);
  }

  static String name(int wing) {
    return SAMPLE.images().name(wing);
  }

  static Picture picture(int wing) {
    return SAMPLE.pictures().get(name(wing));
  }

  static Point truth(String image, String label) {
    return SAMPLE.truth().get(image, label).position();
  }

  static List<Point> positions(LandmarkTable table, String image) {
    return table.of(image).values().stream().map(Landmark::position).toList();
  }

  /** The longer side of the box around an image's true landmarks. */
  static double size(String image) {
    return Box.around(positions(SAMPLE.truth(), image)).size();
  }

  /** The mean error of the predicted landmarks on the wings, in object sizes. */
  static double error(LandmarkTable found) {
    List<Double> errors = new ArrayList<>();
    for (String image : SAMPLE.truth().images()) {
      found
          .of(image)
          .forEach(
              (label, landmark) -> {
                if (!landmark.isMarked()) {
                  errors.add(landmark.position().distance(truth(image, label)) / size(image));
                }
              });
    }
    return errors.stream().mapToDouble(e -> e).average().orElseThrow();
  }

  /** The first {@code count} wings, in a map to which a test may add. */
  static Map<String, Picture> first(int count) {
    Map<String, Picture> pictures = new LinkedHashMap<>();
    IntStream.range(0, count).forEach(wing -> pictures.put(name(wing), picture(wing)));
    return pictures;
  }

  /** A picture as it looks after {@code move}, on a canvas of the given size. */
  static Picture moved(Picture picture, Affine move, int width, int height) {
    return new Picture(width, height, picture.resampled(move.inverse(), width, height).rgb());
  }

  /** A wing with background over a landmark, to a radius in object sizes. */
  static Picture covered(int wing, String label, double radius) {
    Picture whole = picture(wing);
    Point hidden = truth(name(wing), label);
    double pixels = radius * size(name(wing));
    int[] rgb = whole.rgb().clone();
    for (int i = 0; i < rgb.length; i++) {
      int row = i / whole.width();
      if (hidden.distance(new Point(i % whole.width(), row)) < pixels) {
        rgb[i] = whole.rgb()[0];
      }
    }
    return new Picture(whole.width(), whole.height(), rgb);
  }

  /** A ruler: nothing like a wing. */
  static Picture ruler(int width, int height) {
    int[] rgb = new int[width * height];
    Arrays.setAll(
        rgb,
        i ->
            i % width % 20 < 3 && i / width < height / (i % width % 100 < 3 ? 2 : 4)
                ? 0x101010
                : 0xf0d040);
    return new Picture(width, height, rgb);
  }
}
