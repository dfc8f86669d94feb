package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import landmarkminer.features.cache.BoundedFolder;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferTest {
  private static Result plain;

  @BeforeAll
  static void transferFromOneWing() {
    plain = Wings.miner(Wings.FAST).transfer(Wings.SAMPLE.images(), Wings.SAMPLE.marked(1));
  }

  @Test
  void oneMarkedWingLabelsAllOthers() {
    assertEquals(Wings.SAMPLE.truth().labels(), plain.landmarks().labels());
    assertEquals(Wings.SAMPLE.truth().images(), plain.landmarks().images());
    assertTrue(Wings.error(plain.landmarks()) < 0.01, "error " + Wings.error(plain.landmarks()));
    assertTrue(plain.reports().stream().noneMatch(ImageReport::isFlagged));
  }

  @Test
  void markedPointsStayExactlyAsTheyWere() {
    assertEquals(Wings.SAMPLE.truth().of(Wings.name(0)), plain.landmarks().of(Wings.name(0)));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Result serial =
        Wings.miner(Wings.FAST.withThreads(1))
            .transfer(Wings.SAMPLE.images(), Wings.SAMPLE.marked(1));
    assertEquals(plain.landmarks(), serial.landmarks());
  }

  @Test
  void imagesThatEachHaveSomeLabelsGiveAll() {
    LandmarkTable.Builder marks = LandmarkTable.builder();
    for (String label : Wings.SAMPLE.truth().labels()) {
      String image = Wings.name(Integer.parseInt(label) % 2);
      marks.put(image, label, Landmark.marked(Wings.truth(image, label)));
    }
    LandmarkTable found =
        Wings.miner(Wings.FAST)
            .transfer(PictureCollection.of(Wings.first(5)), marks.build())
            .landmarks();
    found.images().forEach(image -> assertEquals(SampleWings.LANDMARKS, found.of(image).size()));
    assertEquals(
        SampleWings.LANDMARKS,
        found.images().stream()
            .flatMap(image -> found.of(image).values().stream())
            .filter(Landmark::isMarked)
            .count());
    assertTrue(Wings.error(found) < 0.01, "error " + Wings.error(found));
  }

  @Test
  void aSingleLandmarkIsEnough() {
    LandmarkTable marks =
        LandmarkTable.builder()
            .put(Wings.name(0), "7", Landmark.marked(Wings.truth(Wings.name(0), "7")))
            .build();
    LandmarkTable found =
        Wings.miner(Wings.FAST).transfer(PictureCollection.of(Wings.first(4)), marks).landmarks();
    assertTrue(Wings.error(found) < 0.015, "error " + Wings.error(found));
  }

  @Test
  void predictedPointsTeachNothing() {
    LandmarkTable predicted = plain.landmarks().keeping(landmark -> !landmark.isMarked());
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Wings.miner(Wings.FAST).transfer(Wings.SAMPLE.images(), predicted));
    assertTrue(refusal.getMessage().contains("No image has marked points"));
  }

  @Test
  void pointsFarOutsideTheirImageAreRefused() {
    LandmarkTable marks =
        LandmarkTable.builder()
            .put(Wings.name(0), "1", Landmark.marked(new Point(9000, 5)))
            .build();
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Wings.miner(Wings.FAST).transfer(Wings.SAMPLE.images(), marks));
    assertTrue(refusal.getMessage().contains(Wings.name(0)));
  }

  @Test
  void aStrangerIsFlaggedAndDisturbsNobody() {
    Map<String, Picture> pictures = Wings.first(8);
    pictures.put("ruler", Wings.ruler(640, 400));
    Result result =
        Wings.miner(Wings.FAST).transfer(PictureCollection.of(pictures), Wings.SAMPLE.marked(1));
    assertEquals(
        List.of("ruler"),
        result.reports().stream().filter(ImageReport::isFlagged).map(ImageReport::image).toList());
    assertEquals(Wings.error(plain.landmarks()), Wings.error(result.landmarks()), 0.001);
  }

  @Test
  void mostImagesMayBeStrangers() {
    Map<String, Picture> pictures = Wings.first(4);
    IntStream.range(0, 4).forEach(i -> pictures.put("ruler " + i, Wings.ruler(600 + 20 * i, 400)));
    Result result =
        Wings.miner(Wings.FAST).transfer(PictureCollection.of(pictures), Wings.SAMPLE.marked(1));
    result
        .reports()
        .forEach(
            report ->
                assertEquals(
                    report.image().startsWith("ruler"), report.isFlagged(), report.image()));
  }

  @Test
  void confidenceFallsWhereBackgroundCoversALandmark() {
    String image = Wings.name(3);
    ImageCollection covered = PictureCollection.of(Map.of(image, Wings.covered(3, "7", 0.08)));
    Map<String, Landmark> found =
        Wings.miner(Wings.FAST).apply(covered, plain.model()).landmarks().of(image);
    double confidence = found.get("7").confidence();
    assertTrue(confidence < 0.6 * plain.landmarks().get(image, "7").confidence(), found.toString());
    assertTrue(
        found.values().stream().allMatch(other -> other.confidence() >= confidence),
        found.toString());

    LandmarkTable sure =
        Wings.miner(Wings.FAST.withMinConfidence(confidence + 1e-3))
            .apply(covered, plain.model())
            .landmarks();
    assertNull(sure.get(image, "7"));
    assertEquals(SampleWings.LANDMARKS - 1, sure.of(image).size());
  }

  @Test
  void aLandmarkOutOfFrameHasNoConfidence() {
    String image = Wings.name(2);
    String last =
        Collections.max(
            Wings.SAMPLE.truth().labels(),
            Comparator.comparingDouble(label -> Wings.truth(image, label).x));
    int width = (int) (Wings.truth(image, last).x - 0.1 * Wings.size(image));
    ImageCollection cut =
        PictureCollection.of(
            Map.of(image, Wings.moved(Wings.picture(2), Affine.IDENTITY, width, 400)));
    Map<String, Landmark> found =
        Wings.miner(Wings.FAST).apply(cut, plain.model()).landmarks().of(image);
    assertTrue(found.get(last).confidence() < 0.2, found.toString());
    assertTrue(
        found.values().stream().anyMatch(landmark -> landmark.confidence() > 0.5),
        found.toString());
  }

  @Test
  void aRegionChoosesBetweenTwoObjects() {
    int[] rgb = Arrays.copyOf(Wings.picture(0).rgb(), 2 * 640 * 400);
    System.arraycopy(Wings.picture(4).rgb(), 0, rgb, 640 * 400, 640 * 400);
    ImageCollection pair = PictureCollection.of(Map.of("pair", new Picture(640, 800, rgb)));
    LandmarkTable found =
        Wings.miner(Wings.FAST.withRegion(Box.ofPixels(0, 400, 640, 400)))
            .apply(pair, plain.model())
            .landmarks();
    found
        .of("pair")
        .forEach(
            (label, landmark) ->
                assertEquals(
                    0,
                    landmark
                        .position()
                        .distance(Wings.truth(Wings.name(4), label).plus(new Point(0, 400))),
                    30));
  }

  @Test
  void aSecondRunWithMoreMarksComputesNoFeatures() {
    FeatureMemory memory = new FeatureMemory();
    LandmarkMiner miner = Wings.miner(Wings.FAST.withMemory(memory));
    ImageCollection images = PictureCollection.of(Wings.first(4));
    miner.transfer(images, Wings.SAMPLE.marked(1));
    int computed = memory.computed();
    miner.transfer(images, Wings.SAMPLE.marked(2));
    assertTrue(computed > 0);
    assertEquals(computed, memory.computed());
  }

  @Test
  void norDoesALaterProcessThatFindsThemOnDisk(@TempDir Path folder) {
    ImageCollection images = PictureCollection.of(Wings.first(4));
    int[] computed = new int[2];
    for (int process = 0; process < 2; process++) {
      FeatureMemory memory = new FeatureMemory();
      memory.keepIn(new BoundedFolder(folder, Long.MAX_VALUE), "wings");
      Wings.miner(Wings.FAST.withMemory(memory)).transfer(images, Wings.SAMPLE.marked(1 + process));
      computed[process] = memory.computed();
    }
    assertTrue(computed[0] > 0);
    assertEquals(0, computed[1]);
  }
}
