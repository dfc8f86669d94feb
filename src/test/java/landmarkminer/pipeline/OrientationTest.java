package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.dense.Orientation;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;

class OrientationTest {
  private static final int SIDE = 700;
  private static final double[] DEGREES = {0, 140, -75, 170, 100};

  /** Every other wing is mirrored, and all but the first are turned. */
  private static Affine move(int wing) {
    return Affine.translation(new Point(-320, -200))
        .then(wing % 2 == 1 ? Affine.MIRROR : Affine.IDENTITY)
        .then(Affine.rotation(Math.toRadians(DEGREES[wing])))
        .then(Affine.translation(new Point(SIDE / 2.0, SIDE / 2.0)));
  }

  private static ImageCollection scattered() {
    Map<String, Picture> pictures = Wings.first(1);
    for (int wing = 1; wing < DEGREES.length; wing++) {
      pictures.put(Wings.name(wing), Wings.moved(Wings.picture(wing), move(wing), SIDE, SIDE));
    }
    return PictureCollection.of(pictures);
  }

  @Test
  void turnedAndMirroredWingsAreFoundAndReported() {
    Result result =
        Wings.miner(Wings.FAST.withOrientation(Orientation.ANY))
            .transfer(scattered(), Wings.SAMPLE.marked(1));
    for (int wing = 1; wing < DEGREES.length; wing++) {
      String image = Wings.name(wing);
      for (String label : result.landmarks().labels()) {
        Point expected = move(wing).apply(Wings.truth(image, label));
        assertEquals(
            0,
            result.landmarks().get(image, label).position().distance(expected) / Wings.size(image),
            0.08,
            image + " " + label);
      }
      ImageReport report = result.reports().get(wing);
      assertEquals(wing % 2 == 1, report.isMirrored());
      // The wings are drawn with a small turn of their own.
      assertEquals(0, Math.IEEEremainder(report.angle() - DEGREES[wing], 360), 30);
    }
  }

  @Test
  void findAlsoCopesWithAnyOrientation() {
    LandmarkTable found =
        Wings.miner(Wings.FAST.withOrientation(Orientation.ANY)).find(scattered(), 6).landmarks();
    for (int wing = 1; wing < DEGREES.length; wing++) {
      String image = Wings.name(wing);
      Warp toFirst =
          ThinPlateSpline.fit(
              move(wing).applyAll(Wings.positions(Wings.SAMPLE.truth(), image)),
              Wings.positions(Wings.SAMPLE.truth(), Wings.name(0)));
      for (String label : found.labels()) {
        assertEquals(
            0,
            toFirst
                    .apply(found.get(image, label).position())
                    .distance(found.get(Wings.name(0), label).position())
                / Wings.size(image),
            0.06,
            image + " " + label);
      }
    }
  }

  @Test
  void theDefaultSuggestsTheOption() {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Progress listening =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    new LandmarkMiner(Wings.FAST, listening).transfer(scattered(), Wings.SAMPLE.marked(1));
    assertTrue(
        warnings.stream().anyMatch(warning -> warning.contains("--orientation")),
        warnings.toString());
  }

  @Test
  void aSymmetricObjectIsNotCalledMirrored() {
    Map<String, Picture> butterflies = new LinkedHashMap<>();
    for (int wing = 0; wing < 4; wing++) {
      int[] half = Wings.picture(wing).rgb();
      int[] rgb = new int[1280 * 400];
      Arrays.setAll(rgb, i -> half[i / 1280 * 640 + (int) Math.abs(i % 1280 - 639.5)]);
      butterflies.put(Wings.name(wing), new Picture(1280, 400, rgb));
    }
    LandmarkTable.Builder marks = LandmarkTable.builder();
    Wings.SAMPLE
        .truth()
        .of(Wings.name(0))
        .forEach(
            (label, landmark) -> {
              Point point = landmark.position();
              marks.put(
                  Wings.name(0),
                  "right " + label,
                  Landmark.marked(new Point(640 + point.x, point.y)));
              marks.put(
                  Wings.name(0),
                  "left " + label,
                  Landmark.marked(new Point(639 - point.x, point.y)));
            });
    Result result =
        Wings.miner(Wings.FAST.withOrientation(Orientation.ANY))
            .transfer(PictureCollection.of(butterflies), marks.build());
    assertTrue(result.reports().stream().noneMatch(ImageReport::isMirrored));
  }
}
