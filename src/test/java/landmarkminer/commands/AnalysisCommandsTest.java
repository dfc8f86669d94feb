package landmarkminer.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import landmarkminer.analysis.shape.ShapeTables;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageFolder;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleFolder;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Align, flow, evaluate and reconstruct, from files to files. */
class AnalysisCommandsTest {
  private static final LandmarkTable TRUTH = Fixtures.WINGS.truth();

  @TempDir Path folder;
  private Path wings;
  private Path truth;
  private Path out;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void writeWings() throws IOException {
    wings = SampleFolder.write(Fixtures.WINGS, folder.resolve("wings"));
    truth = wings.resolve("truth.csv");
    out = folder.resolve("out");
  }

  @Test
  void alignPutsAllLandmarksOnTheReferencesAndNamesAnUnmarkedImage() throws IOException {
    Files.copy(wings.resolve("wing01.jpg"), wings.resolve("extra.jpg"));
    run(
        AlignByLandmarks.class,
        Map.of("images", wings, "points", truth, "transform", "spline", "reference", "wing02"));
    LandmarkTable aligned = Fixtures.landmarksIn(out.resolve("aligned.csv"));
    assertEquals(TRUTH.images(), aligned.images());
    TRUTH
        .of("wing02.jpg")
        .forEach(
            (label, goal) ->
                assertEquals(
                    0,
                    aligned.get("wing04.jpg", label).position().distance(goal.position()),
                    0.02));
    ImagePlus stack = IJ.openImage(out.resolve("aligned.tif").toString());
    assertEquals(TRUTH.images(), Arrays.asList(stack.getStack().getSliceLabels()).subList(0, 4));
    assertEquals(stack.getWidth(), IJ.openImage(out.resolve("mean.tif").toString()).getWidth());
    assertEquals(List.of("Left out 1 image without landmarks, starting with extra.jpg."), warnings);
  }

  @Test
  void flowAndMasksFollowTheTrueLandmarks() throws IOException {
    Point centre = TRUTH.get("wing02.jpg", "8").position();
    OvalRoi disc = new OvalRoi(centre.x - 12, centre.y - 12, 24, 24);
    Path mask = Files.write(folder.resolve("disc.roi"), RoiEncoder.saveAsByteArray(disc));
    run(
        DenseFlow.class,
        Map.of(
            "images",
            wings,
            "from",
            "2",
            "mask",
            mask,
            "quality",
            "fast",
            "cache",
            Fixtures.CACHE));
    assertFalse(Files.exists(out.resolve("flow/wing02.jpg.flo")));
    for (String image : List.of("wing01.jpg", "wing03.jpg", "wing04.jpg")) {
      ByteBuffer flow =
          ByteBuffer.wrap(Files.readAllBytes(out.resolve("flow/" + image + ".flo")))
              .order(ByteOrder.LITTLE_ENDIAN);
      assertEquals(202021.25f, flow.getFloat(0));
      assertEquals(12 + 8 * flow.getInt(4) * flow.getInt(8), flow.limit());
      int at = 12 + 8 * ((int) centre.y * flow.getInt(4) + (int) centre.x);
      Point there = TRUTH.get(image, "8").position();
      assertEquals(
          0, centre.plus(new Point(flow.getFloat(at), flow.getFloat(at + 4))).distance(there), 10);
      var carried = ImageIO.read(out.resolve("masks/" + image + ".png").toFile()).getRaster();
      assertEquals(255, carried.getSample((int) there.x, (int) there.y, 0));
      assertEquals(0, carried.getSample((int) there.x, (int) there.y - 30, 0));
    }
  }

  @Test
  void anUnknownSourceIsRefusedBeforeAnyWork() {
    Throwable refusal =
        assertThrows(
            InputException.class, () -> run(DenseFlow.class, Map.of("images", wings, "from", "5")));
    assertTrue(
        refusal.getMessage().matches("--from.*\"5\".*wing01.jpg.*1 to 4."), refusal.getMessage());
    assertFalse(Files.exists(out));
  }

  @Test
  void evaluateCountsAMisplacedLandmarkForItsLabelAndItsImage() throws IOException {
    String moved = Files.readString(truth).replaceFirst("wing03.jpg,5,[^,]*", "wing03.jpg,5,900");
    Path points = Files.writeString(folder.resolve("found.csv"), moved);
    String summary = run(EvaluateLandmarks.class, Map.of("points", points, "truth", truth));
    assertTrue(
        summary.contains("over 4 images: PCK 0.979, recall 0.958, precision 0.958."), summary);
    String table = Files.readString(out.resolve("evaluation.csv"));
    assertTrue(table.contains("\nlabel,,5,4,0,0.75,"), table);
    assertTrue(table.contains("\nimage,wing03.jpg,,12,0,0.9167,"), table);
    assertNotNull(ImageIO.read(out.resolve("pck.png").toFile()));
  }

  @Test
  void reconstructColoursTheShapeFromTheFirstImage() throws IOException {
    run(ReconstructShape.class, Map.of("points", truth, "images", wings));
    List<String> cameras = Files.readAllLines(out.resolve("cameras.csv"));
    assertEquals(
        List.of(
            "image,r11,r12,r13,r21,r22,r23,r31,r32,r33,scale", "wing01.jpg,1,0,0,0,1,0,0,0,1,1"),
        cameras.subList(0, 2));
    assertEquals(5, cameras.size());
    List<String> ply = Files.readAllLines(out.resolve("shape.ply"));
    assertTrue(ply.contains("element vertex 12"));
    List<String> vertices = ply.subList(ply.indexOf("end_header") + 1, ply.size());
    assertEquals(12, vertices.size());
    Point at = TRUTH.get("wing01.jpg", "8").position();
    int red = ImageFolder.open(wings, 0).read(0, 320).colourAt(at.x, at.y) >> 16 & 0xff;
    assertEquals(red, Integer.parseInt(vertices.get(7).split(" ")[3]));
    assertNotNull(ImageIO.read(out.resolve("shape.png").toFile()));
  }

  private String run(Class<? extends MinerCommand> type, Map<String, ?> options) {
    Map<String, String> values = new HashMap<>(Map.of("out", out.toString()));
    options.forEach((key, value) -> values.put(key, value.toString()));
    StringBuilder summary = new StringBuilder();
    new Declaration(type)
        .create(values)
        .runOnFiles(ShapeTables.warningsInto(warnings), summary::append);
    return summary.toString();
  }
}
