package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import landmarkminer.features.Descriptor;
import landmarkminer.features.Quality;
import landmarkminer.geometry.Affine;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImageFolder;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole jobs on images that are tiny, long, blank, repeated or damaged. */
class AwkwardImagesTest {
  private static final Options FAST = Options.defaults().withQuality(Quality.FAST);

  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  @TempDir Path folder;

  private LandmarkMiner miner(Options options) {
    return new LandmarkMiner(
        options,
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });
  }

  private Result run(String job, ImageCollection images, SampleWings wings) {
    return job.equals("find")
        ? miner(FAST).find(images, SampleWings.LANDMARKS)
        : miner(FAST).transfer(images, wings.marked(1));
  }

  /** In pixels. Without marks nothing draws a landmark back along a plain edge. */
  private static double copyTolerance(String job) {
    return job.equals("find") ? 1 : 0.5;
  }

  private static Picture even(int width, int height, int colour) {
    int[] rgb = new int[width * height];
    Arrays.fill(rgb, colour);
    return new Picture(width, height, rgb);
  }

  private static Picture noise(int width, int height) {
    return new Picture(width, height, new Random(1).ints(width * height).toArray());
  }

  private static ImageReport report(Result result, String image) {
    return result.reports().stream().filter(row -> row.image().equals(image)).findAny().get();
  }

  /** Every image has every landmark, and every figure is a number in its range. */
  private static void assertComplete(Result result, int images) {
    assertEquals(images, result.landmarks().images().size());
    for (String image : result.landmarks().images()) {
      assertEquals(SampleWings.LANDMARKS, result.landmarks().of(image).size(), image);
      for (Landmark landmark : result.landmarks().of(image).values()) {
        assertTrue(Double.isFinite(landmark.position().x + landmark.position().y), image);
        assertEquals(0.5, landmark.confidence(), 0.5, image);
      }
      assertEquals(0.5, report(result, image).score(), 0.5, image);
      assertEquals(0, report(result, image).angle(), 180, image);
    }
  }

  /** In pixels, over the predicted landmarks of the images that {@code truth} has. */
  static double medianError(LandmarkTable truth, Result result) {
    List<Double> errors = new ArrayList<>();
    LandmarkTable predicted = result.landmarks().keeping(landmark -> !landmark.isMarked());
    for (String image : truth.images()) {
      predicted
          .of(image)
          .forEach(
              (label, found) ->
                  errors.add(found.position().distance(truth.get(image, label).position())));
    }
    Collections.sort(errors);
    return errors.get(errors.size() / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"find", "transfer"})
  void blankImagesAreFlaggedAndCopiesAgree(String job) {
    SampleWings wings = SampleWings.generate(4, 1, 320);
    Map<String, Picture> pictures = new LinkedHashMap<>(wings.pictures());
    pictures.put("white", even(320, 200, 0xffffff));
    pictures.put("black", even(320, 200, 0));
    pictures.put("dot", even(1, 1, 0x808080));
    pictures.put("copy", pictures.get("wing02.jpg"));
    Result result = run(job, PictureCollection.of(pictures), wings);

    assertComplete(result, pictures.size());
    for (String blank : List.of("white", "black", "dot")) {
      assertTrue(report(result, blank).reason().contains("blank"), blank);
      result.landmarks().of(blank).values().forEach(point -> assertEquals(0, point.confidence()));
    }
    for (String wing : wings.pictures().keySet()) {
      assertEquals("", report(result, wing).reason(), wing);
    }
    LandmarkTable.Builder original = LandmarkTable.builder();
    result.landmarks().of("wing02.jpg").forEach((label, at) -> original.put("copy", label, at));
    assertEquals(0, medianError(original.build(), result), copyTolerance(job));
  }

  @ParameterizedTest
  @ValueSource(strings = {"find", "transfer"})
  void nothingButCopiesOfOneImageGetTheSameLandmarks(String job) {
    SampleWings wings = SampleWings.generate(1, 1, 320);
    Map<String, Picture> pictures = new LinkedHashMap<>(wings.pictures());
    pictures.put("copy", pictures.get("wing01.jpg"));
    pictures.put("another", pictures.get("wing01.jpg"));
    Result result = run(job, PictureCollection.of(pictures), wings);

    assertComplete(result, 3);
    assertFalse(result.reports().stream().anyMatch(ImageReport::isFlagged));
    LandmarkTable.Builder original = LandmarkTable.builder();
    result.landmarks().of("wing01.jpg").forEach((label, at) -> original.put("copy", label, at));
    assertEquals(0, medianError(original.build(), result), copyTolerance(job));
  }

  @Test
  void nothingButBlankImagesAreRefused() {
    ImageCollection blank =
        PictureCollection.of(Map.of("a", even(90, 60, 0), "b", even(90, 60, 0xffffff)));
    String message =
        assertThrows(InputException.class, () -> miner(FAST).find(blank, 5)).getMessage();
    assertTrue(message.contains("blank"), message);
  }

  @Test
  void thumbnailsOfFortyPixelsGetTheirLandmarks() {
    SampleWings wings = SampleWings.generate(4, 1, 40);
    Result transferred = run("transfer", wings.images(), wings);
    assertComplete(transferred, 4);
    assertEquals(0, medianError(wings.truth(), transferred), 1.5);
    assertComplete(run("find", wings.images(), wings), 4);
  }

  @Test
  void specimensThatAreLongStripsGetTheirLandmarks() {
    SampleWings wings = SampleWings.generate(3, 1, 320);
    Affine stretch = new Affine(12, 0, 0, 0, 1, 0);
    Map<String, Picture> strips = new LinkedHashMap<>();
    LandmarkTable.Builder stretched = LandmarkTable.builder();
    for (String name : wings.truth().images()) {
      strips.put(name, wings.pictures().get(name).resampled(stretch.inverse(), 3840, 200));
      wings
          .truth()
          .of(name)
          .forEach(
              (label, at) ->
                  stretched.put(name, label, Landmark.marked(stretch.apply(at.position()))));
    }
    LandmarkTable truth = stretched.build();
    LandmarkTable.Builder marks = LandmarkTable.builder();
    truth.of("wing01.jpg").forEach((label, at) -> marks.put("wing01.jpg", label, at));
    Result result = miner(FAST).transfer(PictureCollection.of(strips), marks.build());

    assertComplete(result, 3);
    assertEquals(0, medianError(truth, result), 0.02 * 3840);
  }

  @ParameterizedTest
  @ValueSource(strings = {"find", "transfer"})
  void threadsOfPixelsAmongWingsDoNoHarm(String job) {
    SampleWings wings = SampleWings.generate(3, 1, 320);
    Map<String, Picture> pictures = new LinkedHashMap<>(wings.pictures());
    pictures.put("row", noise(30_000, 1));
    pictures.put("column", noise(4, 20_000));
    Result result = run(job, PictureCollection.of(pictures), wings);

    assertComplete(result, pictures.size());
    for (ImageReport report : result.reports()) {
      assertEquals(!report.image().startsWith("wing"), report.isFlagged(), report.image());
    }
  }

  /** With HOG, since the network would take a while and has no part in this. */
  @Test
  void oneCorruptImageAmongHundredsIsNamedAndTheRestAreDone() throws IOException {
    SampleWings wings = SampleWings.generate(4, 1, 80);
    SampleFolder.write(wings, folder);
    for (int i = 0; i < 196; i++) {
      Files.copy(folder.resolve("wing0" + (1 + i % 4) + ".jpg"), folder.resolve(i + ".jpg"));
    }
    byte[] jpeg = Files.readAllBytes(folder.resolve("wing02.jpg"));
    Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(jpeg, jpeg.length * 3 / 4));
    Result result =
        miner(FAST.withDescriptor(Descriptor.HOG))
            .transfer(ImageFolder.open(folder, 0), wings.marked(1));

    assertComplete(result, 200);
    assertEquals(1, warnings.stream().filter(text -> text.contains("cut.jpg")).count());
    assertTrue(report(result, "cut.jpg").reason().contains("cut short"));
  }
}
