package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import landmarkminer.dense.Orientation;
import landmarkminer.dense.locate.ObjectModel;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.geometry.ThinPlateSpline;
import landmarkminer.geometry.Warp;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.image.PictureCollection;
import landmarkminer.io.ModelFile;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrientationTest {
  private static final int SIDE = 700;
  private static final double[] DEGREES = {0, 140, -75, 170, 100};
  private static final Options ANY = Wings.FAST.withOrientation(Orientation.ANY);
  private static Result transferred;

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

  @BeforeAll
  static void transfer() {
    transferred = Wings.miner(ANY).transfer(scattered(), Wings.SAMPLE.marked(1));
  }

  @Test
  void turnedAndMirroredWingsAreFoundAndReported() {
    for (int wing = 1; wing < DEGREES.length; wing++) {
      String image = Wings.name(wing);
      for (String label : transferred.landmarks().labels()) {
        Point expected = move(wing).apply(Wings.truth(image, label));
        assertEquals(
            0,
            transferred.landmarks().get(image, label).position().distance(expected)
                / Wings.size(image),
            0.05,
            image + " " + label);
      }
    }
    assertPosesAreReported(transferred);
  }

  private static void assertPosesAreReported(Result result) {
    for (int wing = 1; wing < DEGREES.length; wing++) {
      ImageReport report = result.reports().get(wing);
      assertEquals(wing % 2 == 1, report.isMirrored());
      // The wings are drawn with a small turn of their own.
      assertEquals(0, Math.IEEEremainder(report.angle() - DEGREES[wing], 360), 30);
    }
  }

  @Test
  void aSavedModelThatTrustsGlancesFindsThePosesInFewerLooks(@TempDir Path folder)
      throws IOException {
    Model learnt = transferred.model();
    ObjectModel object = learnt.object();
    Model trusting =
        new Model(
            learnt.options(),
            learnt.curves(),
            learnt.coarsePatches(),
            learnt.whitening(),
            new ObjectModel(object.template, object.overview, true, object.leastScore),
            learnt.patterns(),
            learnt.learnt());
    Path file = folder.resolve("model.lmm");
    try (OutputStream out = Files.newOutputStream(file)) {
      ModelFile.write(trusting, out);
    }
    FeatureMemory memory = new FeatureMemory();
    assertPosesAreReported(
        Wings.miner(ANY.withMemory(memory)).apply(scattered(), ModelFile.read(file)));
    assertTrue(
        memory.computed() < Orientation.ANY.turns().size() * DEGREES.length,
        memory.computed() + " looks");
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

  private static LandmarkMiner upright(List<String> warnings) {
    Progress listening =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    return new LandmarkMiner(Wings.FAST, listening);
  }

  @Test
  void theWarningTellsWhetherImagesWentUnchecked() {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Map<String, Picture> pictures = Wings.first(3);
    LandmarkMiner miner = upright(warnings);
    Model model = miner.transfer(PictureCollection.of(pictures), Wings.SAMPLE.marked(1)).model();
    Picture turned = Wings.moved(Wings.picture(4), move(1), SIDE, SIDE);
    for (int copies = 6; copies <= 7; copies++) {
      for (int copy = 0; copy < copies; copy++) {
        pictures.put("turned" + copy, turned);
      }
      warnings.clear();
      miner.apply(PictureCollection.of(pictures), model);
      assertTrue(warnings.toString().contains("At least 6 images"), warnings.toString());
      assertEquals(copies > 6, warnings.toString().contains("not checked"), warnings.toString());
    }
  }

  @Test
  void theDefaultSuggestsTheOption() {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    Result result = upright(warnings).transfer(scattered(), Wings.SAMPLE.marked(1));
    assertTrue(
        result.reports().stream().skip(1).allMatch(ImageReport::isFlagged),
        result.reports().stream().map(ImageReport::reason).toList().toString());
    assertTrue(
        warnings.stream().anyMatch(warning -> warning.contains("--orientation")),
        warnings.toString());
  }

  @Test
  void aFlippedWingAmongUprightOnesIsFlaggedAlsoByApply() {
    Map<String, Picture> pictures = Wings.first(5);
    LandmarkMiner miner = Wings.miner(Wings.FAST);
    Model model = miner.transfer(PictureCollection.of(pictures), Wings.SAMPLE.marked(1)).model();
    pictures.put(
        "flipped", Wings.moved(Wings.picture(5), new Affine(1, 0, 0, 0, -1, 399), 640, 400));
    for (ImageReport report : miner.apply(PictureCollection.of(pictures), model).reports()) {
      assertEquals(
          report.image().equals("flipped"),
          report.reason().contains("turned or mirrored"),
          report.image());
    }
  }

  /** Each wing and its copy turned by half a circle, which no look can tell apart. */
  private static ImageCollection propellers() {
    Map<String, Picture> pictures = new LinkedHashMap<>();
    for (int wing = 0; wing < 4; wing++) {
      int[] half = Wings.picture(wing).rgb();
      int[] rgb = new int[2 * half.length];
      Arrays.setAll(rgb, i -> half[Math.min(i, rgb.length - 1 - i)]);
      pictures.put(Wings.name(wing), new Picture(640, 800, rgb));
    }
    return PictureCollection.of(pictures);
  }

  @Test
  void anObjectThatFitsAtTwoAnglesIsFlaggedUntilTwoMarksDecide() {
    LandmarkTable.Builder marks = LandmarkTable.builder();
    Wings.SAMPLE
        .truth()
        .of(Wings.name(0))
        .forEach((label, at) -> marks.put(Wings.name(0), label, at));
    Affine halfTurn = new Affine(-1, 0, 639, 0, -1, 799);
    List<Affine> chosen = List.of(Affine.IDENTITY, halfTurn);
    for (int wing = 1; wing <= 2; wing++) {
      for (String label : List.of("1", "4")) {
        marks.put(
            Wings.name(wing),
            label,
            Landmark.marked(chosen.get(wing - 1).apply(Wings.truth(Wings.name(wing), label))));
      }
    }
    Result result =
        Wings.miner(Wings.FAST.withOrientation(Orientation.ROTATED))
            .transfer(propellers(), marks.build());
    assertTrue(
        result.reports().get(3).reason().contains("another angle"),
        result.reports().get(3).reason());
    for (int wing = 1; wing <= 2; wing++) {
      String image = Wings.name(wing);
      assertEquals("", result.reports().get(wing).reason());
      Affine turn = chosen.get(wing - 1);
      double error =
          result.landmarks().labels().stream()
              .mapToDouble(
                  label ->
                      result
                          .landmarks()
                          .get(image, label)
                          .position()
                          .distance(turn.apply(Wings.truth(image, label))))
              .average()
              .orElseThrow();
      assertEquals(0, error / Wings.size(image), 0.02, image);
    }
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
