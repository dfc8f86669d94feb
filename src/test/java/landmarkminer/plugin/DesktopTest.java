package landmarkminer.plugin;

import static landmarkminer.commands.Fixtures.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Choice;
import java.awt.EventQueue;
import java.awt.TextField;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import landmarkminer.commands.Commands;
import landmarkminer.commands.Fixtures;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.geometry.Point;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StatusBar;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.workbench.Checks;
import landmarkminer.workbench.window.WorkbenchDriver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The menu, dialogs and recorder of a real ImageJ. */
class DesktopTest extends RealImageJ {
  private static final String FIND = "Find Landmarks";

  @TempDir Path folder;
  private ImagePlus stack;

  @BeforeEach
  void openStack() {
    Commands.all().forEach(command -> new LastChoices(command).save(Map.of()));
    stack = Fixtures.stack();
    stack.show();
  }

  @Test
  void aRecordedMacroReplaysWithASpaceInItsPath() throws Exception {
    Path out = folder.resolve("my results [1]");
    Recorder recorder = new Recorder(false);
    Recorder.record = true;
    Thread command = choose(FIND + "...");
    GenericDialog dialog = (GenericDialog) dialog(FIND);
    field(dialog, 0).setText("4");
    field(dialog, 1).setText(out.toString());
    press(dialog, "More");
    dialog = (GenericDialog) dialog(FIND);
    ((Choice) dialog.getChoices().get(1)).select("fast");
    press(dialog, "OK");
    await(() -> !command.isAlive());
    String macro = recorder.getText();
    recorder.close();
    assertEquals(1, macro.lines().count(), macro);
    assertEquals(4, RoiManager.getInstance().getCount());
    assertEquals(4 * 4, ResultsTable.getResultsTable("Landmarks").size());

    Path table = out.resolve("landmarks.csv");
    String recorded = Files.readString(table);
    Files.delete(table);
    Fixtures.stack().show();
    IJ.runMacro(macro);
    assertEquals(recorded, Files.readString(table), macro);
  }

  @Test
  void aDialogReturnsAfterAMistakeAndRemembersButAMacroDoesNot() throws Exception {
    Prefs.set("landmarkminer.FindLandmarks.descriptor", "hog");
    Thread first = choose(FIND + "...");
    GenericDialog dialog = (GenericDialog) dialog(FIND);
    field(dialog, 0).setText("three");
    press(dialog, "OK");
    press(dialog(FIND), "OK");
    dialog = (GenericDialog) dialog(FIND);
    assertEquals("three", field(dialog, 0).getText());
    field(dialog, 0).setText("3");
    press(dialog, "OK");
    await(() -> !first.isAlive());
    assertEquals(3, stack.getOverlay().get(0).size());

    Thread second = choose(FIND + "...");
    dialog = (GenericDialog) dialog(FIND);
    assertEquals("3", field(dialog, 0).getText());
    assertTrue(buttons(dialog).anyMatch(button -> button.getLabel().equals("Help")));
    press(dialog, "Cancel");
    await(() -> !second.isAlive());

    IJ.run(stack, FIND + "...", "descriptor=hog");
    assertEquals(10, stack.getOverlay().get(0).size());
  }

  @Test
  void escapeCancelsAndLeavesImageAndFolderAsTheyWere() {
    Path cache = folder.resolve("cache");
    Path out = folder.resolve("out");
    String options = MacroOptions.format(Map.of("cache", cache.toString(), "out", out.toString()));
    Thread command =
        new Thread(
            () ->
                IJ.runMacro(
                    "run('Find Landmarks...', getArgument()); setMetadata('Info', 'went on');",
                    options));
    command.start();
    await(() -> Files.exists(cache) || !command.isAlive());
    IJ.setKeyDown(KeyEvent.VK_ESCAPE);
    await(() -> !command.isAlive());
    assertTrue(Files.exists(cache));
    assertNull(stack.getOverlay());
    assertNull(stack.getInfoProperty());
    assertFalse(Files.exists(out));
  }

  @Test
  void aMacroWaitsForAReviewWhoseOverlayFollowsInOrderAndWhoseWorkOutlivesTheStack()
      throws Exception {
    stack.setRoi(Fixtures.clicksOnFirstWing());
    IJ.run(stack, "Transfer Landmarks...", Fixtures.QUICK);
    String file = folder.resolve("wings.tif").toString();
    IJ.saveAsTiff(stack, file);
    Thread macro =
        new Thread(() -> IJ.runMacro("run('Review Landmarks'); setMetadata('Info', 'went on');"));
    macro.start();
    WorkbenchDriver user = new WorkbenchDriver();
    Specimen first = user.specimen();
    assertEquals(
        Collections.max(user.study().specimens().stream().map(Checks::doubt).toList()),
        Checks.doubt(first));
    user.accept();
    await(
        () ->
            user.get(workbench -> Fixtures.markedImages(Fixtures.landmarksOn(stack)).size() == 2));
    assertNull(stack.getInfoProperty());
    // An edit in ImageJ's own window meanwhile.
    Point tip = first.landmark("4").place();
    PointRoi roi = (PointRoi) stack.getOverlay().get(stack.getOverlay().getIndex(first.image()));
    EventQueue.invokeAndWait(
        () -> {
          stack.setSlice(roi.getPosition());
          roi.setImage(stack);
          roi.deleteHandle(tip.x, tip.y);
        });
    user.close();
    await(() -> !macro.isAlive());

    assertEquals("went on", stack.getInfoProperty());
    Specimen reviewed = first.withLandmarksAccepted().withLandmark("4", Observation.absent());
    assertEquals(reviewed, Fixtures.studyOn(stack).first(first.image()));
    List<String> names = Fixtures.WINGS.truth().images();
    assertEquals(names, Stream.of(stack.getOverlay().toArray()).map(Roi::getName).toList());
    assertEquals(
        names, Stream.of(RoiManager.getInstance().getRoisAsArray()).map(Roi::getName).toList());

    closeWindows();
    stack = IJ.openImage(file);
    stack.show();
    Thread again = choose("Workbench...");
    assertTrue(WorkbenchDriver.answerWithDefault("Landmark Miner").contains("the stack lacks"));
    new WorkbenchDriver().close();
    await(() -> !again.isAlive());
    assertEquals(reviewed, Fixtures.studyOn(stack).first(first.image()));
  }

  @Test
  void oneMarkedImageReachesAFolderOfOtherSizesThatOpensAsAStack() throws IOException {
    SampleFolder.write(SampleWings.generate(3, 7, 400), folder);
    SampleFolder.write(SampleWings.generate(1, 7, 320), folder);
    ImagePlus first = IJ.openImage(folder.resolve("wing01.jpg").toString());
    first.show();
    first.setRoi(Fixtures.clicksOnFirstWing());
    IJ.run("Transfer Landmarks...", Fixtures.QUICK + " images=[" + folder + "]");
    ImagePlus padded = WindowManager.getImage(folder.getFileName().toString());
    assertEquals(400, padded.getWidth());
    assertEquals(3, padded.getOverlay().size());

    FeatureMemory memory = new OpenStack(padded).memory();
    int computed = memory.computed();
    IJ.run(padded, "Transfer Landmarks...", Fixtures.QUICK);
    assertTrue(computed > 0);
    assertEquals(computed, memory.computed());
    assertEquals(Set.of("wing01.jpg"), Fixtures.markedImages(Fixtures.landmarksOn(padded)));
  }

  @Test
  void pointsInTheOverlayAndInTheRoiManagerAreMarks() {
    stack.setRoi(Fixtures.clicksOnFirstWing());
    IJ.run(stack, "Add Selection...", "");
    stack.setSlice(3);
    stack.setRoi(Fixtures.clicksOnFirstWing());
    RoiManager.getRoiManager().runCommand(stack, "Add");
    stack.setRoi(2, 2, 316, 196);
    IJ.run(stack, "Transfer Landmarks...", "descriptor=hog quality=fast");
    assertEquals(
        Set.of("wing01.jpg", "wing03.jpg"), Fixtures.markedImages(Fixtures.landmarksOn(stack)));
    assertEquals(1 + 4, stack.getOverlay().size());
    assertEquals(1 + 4, RoiManager.getInstance().getCount());
  }

  @Test
  void theDownloadWaitsForAnAnswer() throws Exception {
    for (String answer : List.of("Download", "Cancel")) {
      CompletableFuture<Boolean> allowed =
          CompletableFuture.supplyAsync(() -> new StatusBar().allowDownload("Download 88 MB?"));
      press(dialog("Landmark Miner"), answer);
      assertEquals(answer.equals("Download"), allowed.get());
    }
  }

  private static TextField field(GenericDialog dialog, int index) {
    return (TextField) dialog.getStringFields().get(index);
  }
}
