package landmarkminer.commands;

import static landmarkminer.commands.Fixtures.landmarksIn;
import static landmarkminer.commands.Fixtures.landmarksOn;
import static landmarkminer.commands.Fixtures.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paper's stages and Label Points, chained through files and through ROIs and tables. */
class StageCommandsTest {
  @TempDir Path folder;
  private final ImagePlus stack = Fixtures.stack();

  @BeforeEach
  void activate() {
    ResultsTable.getResultsTable().reset();
    WindowManager.setTempCurrentImage(stack);
  }

  @AfterEach
  void deactivate() {
    WindowManager.setTempCurrentImage(null);
  }

  @Test
  void roisAndTablesGiveWhatFilesGiveAndCanBeSolvedAgain() {
    run(SampleCandidates.class, "count", "40", "out", folder.toString());
    assertEquals(40, landmarksOn(stack).of("wing04.jpg").size());
    run(MatchPairs.class, "descriptor", "sift", "matcher", "rrwm", "out", folder.toString());
    for (String count : List.of("5", "9")) {
      run(SolveJointly.class, "landmarks", count);
      solveFiles(count).runOnFiles(Progress.SILENT, message -> {});
      LandmarkTable fromFiles = landmarksIn(folder.resolve("landmarks.csv"));
      assertEquals(count, Integer.toString(fromFiles.of("wing04.jpg").size()));
      assertEquals(positions(fromFiles), positions(landmarksOn(stack)));
    }
  }

  @Test
  void anEditOfTheTableIsCheckedAndNewCandidatesNeedNewMatches() {
    run(SampleCandidates.class, "count", "15");
    run(MatchPairs.class, "descriptor", "hog");
    ResultsTable.getResultsTable().setValue("candidate_b", 2, 99);
    assertTrue(refusal().startsWith("The table of matches, line 4, column candidate_b"), refusal());
    run(SampleCandidates.class, "count", "20");
    assertTrue(refusal().contains("run Match Pairs first"), refusal());
  }

  @Test
  void solveWarnsOfImagesWithoutMatchesAndRefusesTooManyLandmarks() throws IOException {
    Files.writeString(folder.resolve("candidates.csv"), "image,x,y\na,1,1\nb,2,2\nb,5,5\nc,3,3\n");
    Files.writeString(
        folder.resolve("matches.csv.gz"), "image_a,candidate_a,image_b,candidate_b\na,1,b,2\n");
    List<String> warnings = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    assertThrows(InputException.class, () -> solveFiles("3").runOnFiles(listener, message -> {}));
    assertFalse(Files.exists(folder.resolve("landmarks.csv")));
    solveFiles("1").runOnFiles(listener, message -> {});
    assertEquals(
        "image,label,x,y,confidence,source,radius,marked_as\na,1,1,1,1,predicted,,\nb,1,5,5,1,predicted,,\n"
            + "c,1,3,3,0,predicted,,\n",
        Files.readString(folder.resolve("landmarks.csv")));
    assertTrue(warnings.get(0).startsWith("No match names c."), warnings.toString());
  }

  @Test
  void labelOrdersTheUsersRoisAndLeavesThemAlone() {
    Overlay overlay = new Overlay();
    LandmarkTable truth = Fixtures.WINGS.truth();
    for (int slice = 1; slice <= 4; slice++) {
      List<Landmark> clicks = new ArrayList<>(truth.of(truth.images().get(slice - 1)).values());
      Collections.rotate(clicks, slice - 1);
      PointRoi roi = new PointRoi();
      clicks.forEach(click -> roi.addPoint(click.position().x, click.position().y));
      roi.setPosition(slice);
      overlay.add(roi);
    }
    stack.setOverlay(overlay);
    run(LabelPoints.class);
    assertEquals(4 + 4, stack.getOverlay().size());
    assertEquals(positions(truth), positions(landmarksOn(stack)));
  }

  private static String refusal() {
    return assertThrows(InputException.class, () -> run(SolveJointly.class)).getMessage();
  }

  private MinerCommand solveFiles(String count) {
    return new Declaration(SolveJointly.class)
        .create(
            Map.of(
                "candidates", folder.resolve("candidates.csv").toString(),
                "matches", folder.resolve("matches.csv.gz").toString(),
                "landmarks", count,
                "out", folder.toString()));
  }

  /** In whole pixels, since ROIs keep floats. */
  private static List<Long> positions(LandmarkTable table) {
    return table.images().stream()
        .flatMap(image -> table.of(image).values().stream())
        .flatMap(at -> Stream.of(Math.round(at.position().x), Math.round(at.position().y)))
        .toList();
  }
}
