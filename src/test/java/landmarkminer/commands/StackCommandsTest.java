package landmarkminer.commands;

import static landmarkminer.commands.Fixtures.landmarksOn;
import static landmarkminer.commands.Fixtures.markedImages;
import static landmarkminer.commands.Fixtures.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.plugin.ChannelSplitter;
import ij.plugin.RGBStackMerge;
import ij.process.FloatPolygon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import landmarkminer.features.cache.FeatureMemory;
import landmarkminer.geometry.Point;
import landmarkminer.imagej.OpenStack;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.Specimen;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** The commands on a stack in ImageJ, without windows. */
class StackCommandsTest {
  @TempDir Path folder;
  private ImagePlus stack = activate(Fixtures.stack());

  @AfterEach
  void deactivate() {
    WindowManager.setTempCurrentImage(null);
  }

  @Test
  void findPutsOneRoiOnEachSliceAndReplacesOnlyItsOwn() {
    Roi users = new Roi(1, 2, 3, 4);
    stack.setOverlay(new Overlay(users));
    run(FindLandmarks.class, "landmarks", "7");
    run(FindLandmarks.class, "landmarks", "5");
    assertEquals(1 + 4, stack.getOverlay().size());
    assertSame(users, stack.getOverlay().get(0));
    for (int slice = 1; slice <= 4; slice++) {
      PointRoi roi = (PointRoi) stack.getOverlay().get(slice);
      assertEquals(5, roi.size());
      assertEquals(slice, roi.getPointPosition(4));
      assertArrayEquals(
          (int[]) Fixtures.stack().getStack().getPixels(slice),
          (int[]) stack.getStack().getPixels(slice));
    }
  }

  @Test
  void commandServiceGivesTheSameOverlayAndTheSameChecks() throws Exception {
    run(FindLandmarks.class, "landmarks", "5");
    ImagePlus scripted = Fixtures.stack();
    try (Context context = new Context(CommandService.class)) {
      CommandService commands = context.service(CommandService.class);
      Map<String, Object> inputs =
          new HashMap<>(Map.of("stack", scripted, "landmarks", 5, "quality", "fast"));
      inputs.put("cache", Fixtures.CACHE.toFile());
      commands.run(FindLandmarks.class, true, inputs).get();
      assertEquals(landmarksOn(stack), landmarksOn(scripted));

      assertThrows(
          ExecutionException.class,
          () -> commands.run(FindLandmarks.class, true, "stack", scripted, "height", 5).get());

      for (String[] wrong : new String[][] {{"landmarks", "0"}, {"quality", "fsat"}}) {
        Throwable inMacro =
            assertThrows(InputException.class, () -> run(FindLandmarks.class, wrong));
        Throwable inScript =
            assertThrows(
                ExecutionException.class,
                () -> commands.run(FindLandmarks.class, true, wrong[0], wrong[1]).get());
        while (inScript.getCause() != null) {
          inScript = inScript.getCause();
        }
        assertEquals(inMacro.getMessage(), inScript.getMessage());
      }
    }
  }

  @Test
  void roisKeepSliceAndLabelThroughASavedTiff() throws IOException {
    Path points =
        Files.writeString(
            folder.resolve("points.csv"),
            "image,label,x,y\nwing02.jpg,tip,250,90\nwing02.jpg,\"hinge, left\",70,60\n");
    run(TransferLandmarks.class, "points", points.toString());
    LandmarkTable before = landmarksOn(stack);
    assertEquals(List.of("tip", "hinge, left"), before.labels());
    saveAndReopen();
    assertEquals(before, landmarksOn(stack));
    assertEquals(3, ((PointRoi) stack.getOverlay().get(2)).getPointPosition(0));
  }

  @Test
  void transferLeavesTheUsersSelectionAsItWas() {
    PointRoi clicks = transferFromClicks();
    assertSame(clicks, stack.getRoi());
    assertArrayEquals(
        Fixtures.clicksOnFirstWing().getFloatPolygon().xpoints, clicks.getFloatPolygon().xpoints);
    LandmarkTable table = landmarksOn(stack);
    assertEquals(Set.of("wing01.jpg"), markedImages(table));
    assertEquals(clicks.getFloatPolygon().xpoints[2], table.get("wing01.jpg", "3").position().x);
    Point truth = Fixtures.WINGS.truth().get("wing03.jpg", "10").position();
    assertTrue(truth.distance(table.get("wing03.jpg", "10").position()) < 8);
  }

  @Test
  void aSelectionWithoutPositionStaysOnItsSliceWhenTheUserScrolls() {
    transferFromClicks();
    stack.setSlice(3);
    run(TransferLandmarks.class);
    assertEquals(Set.of("wing01.jpg"), markedImages(landmarksOn(stack)));
  }

  @Test
  void aSecondRunOnTheStackComputesNoFeatures() {
    // With more slices the orientation is checked on the worst, which a review may change.
    ImageStack three = stack.getStack();
    three.deleteLastSlice();
    stack.setStack(three);
    transferFromClicks();
    FeatureMemory memory = new OpenStack(stack).memory();
    int computed = memory.computed();
    assertTrue(computed >= 6);
    accept("wing02.jpg");
    run(TransferLandmarks.class);
    assertEquals(computed, memory.computed());
  }

  @Test
  void reviewedSlicesCountAsMarkedAfterReopeningTheTiffOrTheTable() {
    transferFromClicks();
    String corrected = "wing03.jpg";
    Set<String> checked = Set.of("wing01.jpg", "wing02.jpg", corrected);
    accept("wing02.jpg");
    stack.setRoi(stack.getOverlay().get(2));
    dragFirstPoint();
    LandmarkTable reviewed = landmarksOn(stack);
    assertEquals(checked, markedImages(reviewed));

    saveAndReopen();
    run(TransferLandmarks.class, "out", folder.toString());
    assertEquals(checked, markedImages(landmarksOn(stack)));
    assertEquals(reviewed.of(corrected), landmarksOn(stack).of(corrected));

    stack = activate(Fixtures.stack());
    run(TransferLandmarks.class, "points", folder.resolve("landmarks.csv").toString());
    assertEquals(checked, markedImages(landmarksOn(stack)));
  }

  @Test
  void anAreaSelectionIsTheRegion() {
    run(FindLandmarks.class, "descriptor", "hog", "region", "20,10,200,170");
    LandmarkTable typed = landmarksOn(stack);
    run(FindLandmarks.class, "descriptor", "hog");
    assertNotEquals(typed, landmarksOn(stack));
    stack = activate(Fixtures.stack());
    stack.setRoi(20, 10, 200, 170);
    run(FindLandmarks.class, "descriptor", "hog");
    assertEquals(typed, landmarksOn(stack));
  }

  @Test
  void aHyperstackGetsOneRoiForEachPositionAndKeepsThemInATiff() {
    ImagePlus[] colours = ChannelSplitter.split(Fixtures.stack());
    stack = activate(RGBStackMerge.mergeChannels(colours, false));
    run(FindLandmarks.class, "descriptor", "hog", "channel", "2", "landmarks", "3");
    LandmarkTable found = landmarksOn(stack);
    assertEquals(4, found.images().size());
    saveAndReopen();
    assertEquals(found, landmarksOn(stack));
  }

  @Test
  void whatIsMissingIsNamed() {
    assertTrue(refusal(TransferLandmarks.class).contains("Mark some with the multi-point tool"));

    deactivate();
    assertTrue(refusal(FindLandmarks.class).startsWith("No image is open"));
    assertTrue(refusal(ReviewLandmarks.class).startsWith("No image is open"));
  }

  private static String refusal(Class<? extends MinerCommand> type) {
    return assertThrows(InputException.class, () -> run(type)).getMessage();
  }

  private PointRoi transferFromClicks() {
    PointRoi clicks = Fixtures.clicksOnFirstWing();
    stack.setRoi(clicks);
    run(TransferLandmarks.class);
    return clicks;
  }

  private void dragFirstPoint() {
    PointRoi before = (PointRoi) stack.getRoi();
    FloatPolygon points = before.getFloatPolygon();
    points.xpoints[0] += 2;
    PointRoi after = new PointRoi(points);
    after.setCounters(before.getCounters());
    after.setProperties(before.getProperties());
    stack.setRoi(after);
  }

  private void accept(String image) {
    new OpenStack(stack)
        .show(Fixtures.studyOn(stack).edited(image, Specimen::withLandmarksAccepted));
  }

  private void saveAndReopen() {
    String file = folder.resolve("saved.tif").toString();
    assertTrue(new FileSaver(stack).saveAsTiff(file));
    stack = activate(new Opener().openImage(file));
  }

  private static ImagePlus activate(ImagePlus image) {
    WindowManager.setTempCurrentImage(image);
    return image;
  }
}
