package landmarkminer.plugin;

import static landmarkminer.commands.Fixtures.await;
import static landmarkminer.commands.Fixtures.studyOn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.PointRoi;
import ij.plugin.frame.RoiManager;
import java.awt.EventQueue;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import landmarkminer.commands.Fixtures;
import landmarkminer.geometry.Point;
import landmarkminer.io.StudyReader;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Status;
import landmarkminer.study.Study;
import landmarkminer.support.Progress;
import landmarkminer.workbench.window.WorkbenchDriver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user does in a real ImageJ, with its own tools and the mouse, stays in the study. */
class LosesNothingTest extends RealImageJ {
  private static final String SECOND = "wing02.jpg";
  private static final String TPS =
      """
      LM=2
      10.5 20
      30 40.25
      CURVES=1
      POINTS=3
      10 20
      30 45
      50 40
      IMAGE=wing01.jpg
      ID=north_female_17
      SCALE=0.004
      COMMENT=left wing, torn
      LM=2
      50 60
      -1 -1
      CURVES=1
      POINTS=2
      1.5 2
      3 4
      IMAGE=wing02.jpg
      ID=south_male_03
      SCALE=0.005
      """;

  @TempDir Path folder;
  private ImagePlus stack;

  @BeforeEach
  void openStack() {
    stack = Fixtures.stack();
    stack.show();
  }

  @Test
  void aPointDraggedWithTheMouseOutsideAReviewIsPlacedAndTheOthersAccepted() throws Exception {
    transferFromClicks();
    Specimen before = studyOn(stack).first(SECOND);
    stack.deleteRoi();
    stack.setSlice(2);
    IJ.setTool("multipoint");
    Point from = before.landmark("4").place();
    drag(from, from.plus(new Point(-30, 25)));
    await(() -> !studyOn(stack).first(SECOND).equals(before));
    stack.deleteRoi();
    assertOnlyMoved(before, exported().first(SECOND), "4", from.plus(new Point(-30, 25)));
  }

  @Test
  void aPointClickedBesideAPredictedOneCorrectsItAndAMissChangesNothing() {
    transferFromClicks();
    Specimen before = studyOn(stack).first(SECOND);
    stack.setSlice(2);
    stack.setRoi(new PointRoi(3.0, 3.0));
    assertEquals(before, exported().first(SECOND));
    assertTrue(IJ.getLog().contains("near no landmark"), IJ.getLog());
    Point to = before.landmark("7").place().plus(new Point(3, -2));
    stack.setRoi(new PointRoi(to.x, to.y));
    assertOnlyMoved(before, exported().first(SECOND), "7", to);
  }

  @Test
  void aCorrectionOfARoiFromTheManagerOutlivesTheNextSelection() throws Exception {
    transferFromClicks();
    Specimen before = studyOn(stack).first(SECOND);
    RoiManager.getInstance().select(stack, 1);
    Point from = before.landmark("9").place();
    drag(from, from.plus(new Point(12, 9)));
    await(() -> !studyOn(stack).first(SECOND).equals(before));
    RoiManager.getInstance().select(stack, 2);
    RoiManager.getInstance().select(stack, 1);
    stack.deleteRoi();
    assertOnlyMoved(before, exported().first(SECOND), "9", from.plus(new Point(12, 9)));
  }

  @Test
  void aScaleSetOnAFoldersStackIsExported() throws IOException {
    openFolderOfUnequalImages();
    IJ.run(stack, "Set Scale...", "distance=500 known=1 unit=mm");
    assertEquals(3, exportedTps().lines().filter("SCALE=0.002"::equals).count());
  }

  @Test
  void eachSpecimensScaleIdCommentAndCurveSurviveImportTiffAndExport() throws IOException {
    IJ.run(
        stack,
        "Import Landmarks...",
        "points=[" + Files.writeString(folder.resolve("in.tps"), TPS) + "]");
    assertEquals(TPS, exportedTps());
    saveAndReopen();
    assertEquals(TPS, exportedTps());
  }

  @Test
  void tpsGoesToOurTablesAndBackWhole() throws IOException {
    IJ.saveAsTiff(stack, folder.resolve("wings.tif").toString());
    Path tps = Files.writeString(folder.resolve("in.tps"), TPS);
    IJ.run(
        "Export Landmarks...",
        "points=[%s] images=[%s] out=[%s]"
            .formatted(tps, folder.resolve("wings.tif"), folder.resolve("study")));
    IJ.run(
        "Export Landmarks...",
        "points=[%s] to=tps out=[%s]".formatted(folder.resolve("study"), folder.resolve("back")));
    assertEquals(TPS, Files.readString(folder.resolve("back/landmarks.tps")));
  }

  @Test
  void aPaddedStackGivesTheSameTpsAfterItIsSavedAndReopened() throws IOException {
    openFolderOfUnequalImages();
    String before = exportedTps();
    Point clicked = studyOn(stack).first("wing01.jpg").landmark("1").place();
    int height = Fixtures.WINGS.pictures().get("wing01.jpg").height();
    assertTrue(height < stack.getHeight());
    assertTrue(
        before.startsWith("LM=12\n%.0f %.0f\n".formatted(clicked.x, height - clicked.y)), before);
    saveAndReopen();
    assertEquals(before, exportedTps());
    IJ.run(stack, "Import Landmarks...", "points=[" + folder.resolve("export/landmarks.tps") + "]");
    assertEquals(clicked, studyOn(stack).first("wing01.jpg").landmark("1").place());
  }

  @Test
  void aLandmarkDeletedInAReviewStaysAbsentInTheNextTransfers() throws Exception {
    transferFromClicks();
    IJ.saveAsTiff(stack, folder.resolve("wings.tif").toString());
    Thread command = choose("Review Landmarks");
    WorkbenchDriver user = new WorkbenchDriver();
    String broken = user.specimen().image();
    user.click(user.specimen().landmark("4").place());
    user.press(KeyEvent.VK_DELETE);
    user.accept();
    user.close();
    await(() -> !command.isAlive());
    IJ.run(stack, "Transfer Landmarks...", Fixtures.QUICK);
    saveAndReopen();
    IJ.run(stack, "Transfer Landmarks...", Fixtures.QUICK);
    Specimen specimen = exported().first(broken);
    assertEquals(Status.ABSENT, specimen.landmark("4").status());
    assertEquals(Status.ACCEPTED, specimen.landmark("5").status());
  }

  @Test
  void aLandmarkDeletedFromItsRoiStaysAbsentInTheNextTransfer() {
    transferFromClicks();
    Specimen before = studyOn(stack).first(SECOND);
    RoiManager.getInstance().select(stack, 1);
    Point tip = before.landmark("4").place();
    ((PointRoi) stack.getRoi()).deleteHandle(tip.x, tip.y);
    IJ.run(stack, "Transfer Landmarks...", Fixtures.QUICK);
    assertEquals(
        before.withLandmarksAccepted().withLandmark("4", Observation.absent()),
        exported().first(SECOND));
  }

  @Test
  void aCorrectionOutlivesItsOverlayThoughTheManagersCopyIsOlder() {
    transferFromClicks();
    Specimen before = studyOn(stack).first(SECOND);
    RoiManager.getInstance().select(stack, 1);
    Point tip = before.landmark("4").place();
    ((PointRoi) stack.getRoi()).deleteHandle(tip.x, tip.y);
    stack.deleteRoi();
    IJ.run(stack, "Remove Overlay", "");
    assertEquals(
        before.withLandmarksAccepted().withLandmark("4", Observation.absent()),
        exported().first(SECOND));
  }

  @Test
  void resizingTheStackMarksNothingAndAnotherStackGetsNoneOfItsRois() {
    transferFromClicks();
    Point before = studyOn(stack).first(SECOND).landmark("4").place();
    stack.deleteRoi();
    IJ.run(stack, "Size...", "width=640 height=400 depth=4 interpolation=Bilinear");
    Observation<Point> after = studyOn(stack).first(SECOND).landmark("4");
    assertEquals(Status.PREDICTED, after.status());
    assertEquals(0, before.times(2).distance(after.place()), 1.5);
    ImagePlus other = Fixtures.stack();
    other.show();
    assertEquals(Study.EMPTY, studyOn(other));
  }

  @Test
  void removingTheOverlayAndClosingTheManagerLosesNothing() {
    transferFromClicks();
    Study before = studyOn(stack);
    IJ.run(stack, "Remove Overlay", "");
    RoiManager.getInstance().reset();
    assertEquals(before, exported());
  }

  private void transferFromClicks() {
    stack.setRoi(Fixtures.clicksOnFirstWing());
    IJ.run(stack, "Transfer Landmarks...", Fixtures.QUICK);
  }

  private void openFolderOfUnequalImages() throws IOException {
    Path images = folder.resolve("unequal");
    SampleFolder.write(SampleWings.generate(3, 7, 400), images);
    SampleFolder.write(SampleWings.generate(1, 7, 320), images);
    ImagePlus first = IJ.openImage(images.resolve("wing01.jpg").toString());
    first.show();
    first.setRoi(Fixtures.clicksOnFirstWing());
    IJ.run("Transfer Landmarks...", Fixtures.QUICK + " images=[" + images + "]");
    stack = WindowManager.getImage("unequal");
  }

  private void saveAndReopen() {
    String file = folder.resolve("saved.tif").toString();
    IJ.saveAsTiff(stack, file);
    closeWindows();
    stack = IJ.openImage(file);
    stack.show();
  }

  private Study exported() {
    IJ.run(stack, "Export Landmarks...", "out=[" + folder.resolve("export") + "]");
    return new StudyReader(null, 0, Progress.SILENT).read(folder.resolve("export"));
  }

  private String exportedTps() throws IOException {
    IJ.run(stack, "Export Landmarks...", "to=tps out=[" + folder.resolve("export") + "]");
    return Files.readString(folder.resolve("export/landmarks.tps"));
  }

  /** Through the canvas's own events, as other windows may cover it on a small display. */
  private void drag(Point from, Point to) throws Exception {
    ImageCanvas canvas = stack.getCanvas();
    EventQueue.invokeAndWait(() -> canvas.paint(canvas.getGraphics()));
    int[] kinds = {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED};
    for (int kind : kinds) {
      Point at = kind == MouseEvent.MOUSE_PRESSED ? from : to;
      int held = kind == MouseEvent.MOUSE_RELEASED ? 0 : InputEvent.BUTTON1_DOWN_MASK;
      canvas
          .getToolkit()
          .getSystemEventQueue()
          .postEvent(
              new MouseEvent(
                  canvas,
                  kind,
                  System.currentTimeMillis(),
                  held,
                  canvas.screenXD(at.x + 0.5),
                  canvas.screenYD(at.y + 0.5),
                  1,
                  false,
                  MouseEvent.BUTTON1));
      EventQueue.invokeAndWait(() -> {});
    }
  }

  private static void assertOnlyMoved(Specimen before, Specimen after, String label, Point to) {
    assertEquals(Status.PLACED, after.landmark(label).status());
    assertEquals(0, to.distance(after.landmark(label).place()), 1.5);
    assertEquals(before.withLandmarksAccepted().withLandmark(label, after.landmark(label)), after);
  }
}
