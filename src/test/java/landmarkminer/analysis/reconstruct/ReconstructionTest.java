package landmarkminer.analysis.reconstruct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import landmarkminer.analysis.shape.ShapeTables;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.support.Workers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconstructionTest {
  private final List<String> warnings = new ArrayList<>();

  @Property(tries = 6, seed = "1")
  void exactViewsWithGapsGiveTheTrueCamerasAndPoints(@ForAll long seed, @ForAll boolean allRound) {
    Scene scene = new Scene(12, 30, seed).scattered(6, allRound ? 180 : 30).missing(0.15);
    Reconstruction result = reconstruct(scene.table());
    assertEquals(0, scene.degreesOff(result), 0.1);
    result
        .cameras()
        .forEach(
            (image, camera) ->
                scene
                    .table()
                    .of(image)
                    .forEach(
                        (label, seen) ->
                            assertEquals(
                                0,
                                camera.project(result.shape().get(label)).distance(seen.position()),
                                0.05)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void theShapeIsInTheFirstImagesFrameAndBulgesTowardsIt() {
    for (int seed = 0; seed < 3; seed++) {
      Scene dome = new Scene(12, 0, seed);
      dome.cloud.replaceAll(p -> p.add(new Vector3D(0, 0, p.getNormSq() / 150)));
      dome.look(dome.cloud, 0, 0, 0, 2);
      Reconstruction result = reconstruct(dome.scattered(3, 40).table());
      Camera first = result.cameras().get("0");
      assertEquals(1, first.scale(), 1e-9);
      assertEquals(0, first.axes().get(2).distance(Vector3D.PLUS_K), 1e-9);
      Vector3D found = result.shape().get("1").subtract(result.shape().get("2"));
      assertEquals(
          0, found.distance(dome.cloud.get(0).subtract(dome.cloud.get(1)).scalarMultiply(2)), 0.5);
    }
  }

  @Test
  void aTurntableThatHidesTwoThirdsOfThePointsIsClosed() {
    Scene scene = new Scene(50, 40, 3);
    for (int i = 0; i < 24; i++) {
      scene.look(scene.cloud, 0, 20, 15 * i, 1);
      for (int j = 0; j < scene.cloud.size(); j++) {
        Vector3D point = scene.cloud.get(j);
        Vector3D outwards = new Vector3D(point.getX(), 0, point.getZ()).normalize();
        if (scene.cameras.get(i).applyTo(outwards).getZ() > -0.5) {
          scene.views.get(i).set(j, null);
        }
      }
    }
    assertEquals(0, scene.noisy(1, 0.5).degreesOff(reconstruct(scene.table())), 2);
  }

  @Test
  void grosslyWrongLandmarksDoNotTurnACamera() {
    Scene scene = new Scene(20, 30, 7919).scattered(12, 40).noisy(1, 0.5).noisy(0.08, 60);
    assertEquals(0, scene.degreesOff(reconstruct(scene.table())), 1);
  }

  @Test
  void modesOfVariationKeepSpecimensDifferencesOutOfTheCameras() {
    Scene scene = new Scene(15, 30, 5);
    List<Vector3D> mode = new Scene(15, 60, 6).cloud;
    for (int i = 0; i < 15; i++) {
      double amount = scene.normal(0.2);
      scene.look(
          IntStream.range(0, 15)
              .mapToObj(j -> scene.cloud.get(j).add(amount, mode.get(j)))
              .toList(),
          scene.within(180),
          scene.within(40),
          scene.within(40),
          1);
    }
    Tracks tracks = Tracks.of(scene.table(), Progress.SILENT);
    ShapeSearch search = new ShapeSearch(tracks, InitialShapes.of(tracks), Workers.serial());
    Bundle rigid = search.rigid();
    double before = degreesOff(scene, rigid);
    double after = degreesOff(scene, search.varied(rigid));
    assertTrue(after < 0.8 * before, before + " became " + after);
  }

  @Test
  void levelCamerasAtOneDistanceOrientAShallowObject() {
    Scene scene = new Scene(30, 4, 2);
    for (int i = 0; i < 9; i++) {
      scene.look(scene.cloud, 0, 10 + 10 * (i / 3), 25 * (i % 3 - 1), 1);
    }
    assertEquals(0, scene.noisy(1, 1).degreesOff(reconstruct(scene.table())), 4);
  }

  /** So little depth gives only rough cameras, but those of a wrong side are about 90° off. */
  @Test
  void nearlyFlatSpecimensThatDifferAreNotSeenFromBehind() {
    Scene scene = new Scene(20, 4, 3);
    List<Vector3D> mode = new Scene(20, 0, 103).cloud;
    Collections.shuffle(mode, scene.random);
    for (int i = 0; i < 12; i++) {
      double amount = scene.normal(4.0 / 60);
      double length = 1 + scene.normal(0.06);
      List<Vector3D> specimen =
          IntStream.range(0, 20)
              .mapToObj(j -> scene.cloud.get(j).add(amount, mode.get(j)))
              .map(p -> new Vector3D(length * p.getX(), p.getY(), p.getZ()))
              .toList();
      scene.look(specimen, 0, 20 * (i % 2), 25 * (i % 3 - 1), 1);
    }
    assertEquals(0, scene.noisy(1, 1).degreesOff(reconstruct(scene.table())), 40);
  }

  @Test
  void theGradientIsTheCostsSlope() {
    Scene scene = new Scene(8, 30, 1).scattered(5, 40).missing(0.1);
    double[][] poses = new double[5][Pose.MODES + 2];
    Arrays.stream(poses).forEach(pose -> Arrays.setAll(pose, k -> scene.normal(0.5)));
    Bundle fit = Bundle.fit(Tracks.of(scene.table(), Progress.SILENT), 0.3, poses);
    double[] gradient = fit.gradient()[2];
    for (int k = 0; k < gradient.length; k++) {
      poses[2][k] += 1e-5;
      double above = fit.with(poses).cost();
      poses[2][k] -= 2e-5;
      double below = fit.with(poses).cost();
      poses[2][k] += 1e-5;
      assertEquals((above - below) / 2e-5, gradient[k], 1e-3, "parameter " + k);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "30, 0, 0, same view",
    "30, 0, 0.5, same view",
    "0, 40, 0, one plane",
    "0, 40, 0.5, one plane"
  })
  void viewsWithoutDepthGetAWarningThatSaysWhy(
      double depth, double turn, double noise, String why) {
    Reconstruction result =
        reconstruct(new Scene(20, depth, 1).scattered(8, turn).noisy(1, noise).table());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains(why), warnings.get(0));
    assertTrue(result.shape().values().stream().allMatch(point -> point.getNorm() < 1e4));
  }

  @Test
  void differencesBetweenFlatSpecimensDoNotPassForDepth() {
    reconstruct(SampleWings.generate(12, 1, 160).truth());
    assertTrue(warnings.toString().contains("depths"), warnings.toString());
  }

  @Test
  void labelsInNoOrderGetAWarning() {
    Scene scene = new Scene(12, 30, 1).scattered(4, 40);
    scene.views.forEach(view -> Collections.shuffle(view, scene.random));
    reconstruct(scene.table());
    assertTrue(warnings.toString().contains("each label marks the same part"), warnings.toString());
  }

  @Test
  void looseImagesAndLabelsAreLeftOutByName() {
    Scene scene = new Scene(10, 30, 4).scattered(6, 40);
    for (int i = 0; i < 6; i++) {
      int[] missing = i < 2 ? new int[] {0, 1, 2, 3, 4, 5} : new int[] {6, 7, 8, 9};
      scene.views.set(i, ShapeTables.without(scene.views.get(i), missing));
    }
    Reconstruction result = reconstruct(scene.table());
    assertEquals(List.of("2", "3", "4", "5"), List.copyOf(result.cameras().keySet()));
    assertEquals(6, result.shape().size());
    assertTrue(warnings.get(0).matches("2 of 6 images .* 0\\."), warnings.get(0));
    assertTrue(warnings.get(1).matches("4 of 10 landmarks .* 7\\."), warnings.get(1));
  }

  @ParameterizedTest
  @CsvSource({"3, 5", "10, 2"})
  void tooFewLandmarksOrImagesAreRefused(int points, int images) {
    LandmarkTable table = new Scene(points, 30, 1).scattered(images, 40).table();
    Throwable refusal = assertThrows(InputException.class, () -> reconstruct(table));
    assertTrue(
        refusal.getMessage().contains("at least 3 images that share 4"), refusal.getMessage());
  }

  @Test
  void threadsDoNotChangeTheResult() {
    LandmarkTable table = new Scene(10, 30, 9).scattered(5, 40).noisy(1, 2).table();
    assertEquals(
        reconstruct(table).shape(),
        Reconstruction.of(table, new Workers(3, Progress.SILENT)).shape());
  }

  private Reconstruction reconstruct(LandmarkTable table) {
    return Reconstruction.of(table, new Workers(1, ShapeTables.warningsInto(warnings)));
  }

  private static double degreesOff(Scene scene, Bundle fit) {
    return scene.degreesOff(Arrays.stream(fit.poses).map(Pose::rotation).toList());
  }
}
