package landmarkminer.plugin;

import static landmarkminer.commands.Fixtures.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.Executer;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Button;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import landmarkminer.commands.Commands;
import landmarkminer.commands.Fixtures;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StatusBar;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The menu, dialogs and recorder of a real ImageJ. It needs a display, which may be virtual. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DesktopTest {
  private static final String FIND = "Find Landmarks";

  @TempDir static Path home;
  @TempDir Path folder;
  private ImagePlus stack;

  @BeforeAll
  static void startImageJ() throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless());
    System.setProperty("plugins.dir", Fixtures.installMenu(home).toString());
    new ImageJ(ImageJ.EMBEDDED);
  }

  /** ImageJ's own way to quit would save the tests' choices among the user's. */
  @AfterAll
  static void stopImageJ() throws ReflectiveOperationException {
    if (IJ.getInstance() != null) {
      IJ.getInstance().dispose();
      Method cleanup = IJ.class.getDeclaredMethod("cleanup");
      cleanup.setAccessible(true);
      cleanup.invoke(null);
    }
    System.clearProperty("plugins.dir");
  }

  @BeforeEach
  void openStack() {
    Commands.all().forEach(command -> new LastChoices(command).save(Map.of()));
    stack = Fixtures.stack();
    stack.show();
  }

  @AfterEach
  void closeWindows() {
    IJ.resetEscape();
    IJ.runMacro("close('*'); close('Landmarks'); close('Image Fit'); close('ROI Manager');");
    WindowManager.setTempCurrentImage(null);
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
  void reviewMarksWhatIsAcceptedAndKeepsTheRoisInOrder() throws Exception {
    stack.setRoi(Fixtures.clicksOnFirstWing());
    IJ.run(stack, "Transfer Landmarks...", Fixtures.QUICK);
    Thread command = choose("Review Landmarks");
    Dialog review = dialog("Review Landmarks");
    String accepted = stack.getRoi().getName();
    click(review, "Accept");
    click(review, "Skip");
    press(review, "Done");
    await(() -> !command.isAlive());
    assertEquals(
        Set.of("wing01.jpg", accepted), Fixtures.markedImages(Fixtures.landmarksOn(stack)));
    List<String> names = Fixtures.WINGS.truth().images();
    assertEquals(names, Stream.of(stack.getOverlay().toArray()).map(Roi::getName).toList());
    assertEquals(
        names, Stream.of(RoiManager.getInstance().getRoisAsArray()).map(Roi::getName).toList());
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

  /** As a click in the menu does. */
  private static Thread choose(String entry) {
    Thread thread = new Thread(new Executer(entry));
    thread.start();
    return thread;
  }

  private static Dialog dialog(String title) {
    Supplier<Optional<Dialog>> showing =
        () ->
            Stream.of(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .map(Dialog.class::cast)
                .filter(dialog -> dialog.getTitle().equals(title))
                .findFirst();
    await(() -> showing.get().isPresent());
    Dialog dialog = showing.get().orElseThrow();
    // AWT never wakes the thread of a modal dialog that closes before that thread sleeps.
    await(() -> !dialog.isModal() || aThreadSleepsInADialog());
    return dialog;
  }

  private static boolean aThreadSleepsInADialog() {
    return Thread.getAllStackTraces().values().stream()
        .filter(calls -> calls.length > 0 && calls[0].getMethodName().startsWith("wait"))
        .flatMap(Stream::of)
        .anyMatch(call -> call.getClassName().equals(Dialog.class.getName()));
  }

  private static TextField field(GenericDialog dialog, int index) {
    return (TextField) dialog.getStringFields().get(index);
  }

  /** For a button that closes its dialog. */
  private static void press(Dialog dialog, String label) throws Exception {
    click(dialog, label);
    await(() -> !dialog.isShowing());
  }

  private static void click(Dialog dialog, String label) throws Exception {
    Button button =
        buttons(dialog)
            .filter(each -> each.getLabel().trim().equals(label))
            .findFirst()
            .orElseThrow();
    EventQueue.invokeAndWait(
        () -> button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label)));
  }

  private static Stream<Button> buttons(Component component) {
    if (component instanceof Container container) {
      return Stream.of(container.getComponents()).flatMap(DesktopTest::buttons);
    }
    return component instanceof Button button ? Stream.of(button) : Stream.empty();
  }
}
