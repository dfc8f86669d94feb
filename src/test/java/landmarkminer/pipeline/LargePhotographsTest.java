package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import landmarkminer.features.Quality;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageFolder;
import landmarkminer.image.Picture;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargePhotographsTest {
  private static final int WIDTH = 8960;
  private static final int HEIGHT = 5600;
  private static final int ENLARGEMENT = 7;

  /** Where the same wing lies in each photograph; no multiples of any reduction. */
  private static final List<Point> SHIFTS = List.of(new Point(0, 0), new Point(-211, 137));

  @TempDir Path folder;

  /** One patch of the network spans some 500 pixels here. */
  @Test
  void fiftyMegapixelsFitTwoGigabytesAndAreRefinedFarBelowAPatch() throws Exception {
    SampleWings wings = SampleWings.generate(1, 1, WIDTH / ENLARGEMENT);
    LandmarkTable.Builder truth = LandmarkTable.builder();
    for (int i = 0; i < SHIFTS.size(); i++) {
      String name = i + ".jpg";
      Affine place = Affine.scaling(ENLARGEMENT).then(Affine.translation(SHIFTS.get(i)));
      Picture large = wings.pictures().get("wing01.jpg").resampled(place.inverse(), WIDTH, HEIGHT);
      ImageIO.write(SampleFolder.toImage(large), "jpeg", folder.resolve(name).toFile());
      wings
          .truth()
          .of("wing01.jpg")
          .forEach(
              (label, at) -> truth.put(name, label, Landmark.marked(place.apply(at.position()))));
    }
    LandmarkTable expected = truth.build();
    LandmarkTable.Builder marks = LandmarkTable.builder();
    expected.of("0.jpg").forEach((label, at) -> marks.put("0.jpg", label, at));
    for (int i = 2; i < 4; i++) {
      Files.copy(folder.resolve("1.jpg"), folder.resolve(i + ".jpg"));
    }
    assertTrue(Runtime.getRuntime().maxMemory() <= 2L << 30, "Run the tests with -Xmx2g.");
    Result result =
        new LandmarkMiner(
                Options.defaults().withQuality(Quality.FAST).withThreads(4), Progress.SILENT)
            .transfer(ImageFolder.open(folder, 0), marks.build());

    assertEquals(4, result.landmarks().images().size());
    assertEquals(0, AwkwardImagesTest.medianError(expected, result), 1);
  }
}
