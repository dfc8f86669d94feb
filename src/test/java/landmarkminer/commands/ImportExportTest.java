package landmarkminer.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.PointRoi;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Import, Export and convert, from their options to the user's files and ROIs. */
class ImportExportTest {
  private static final String HEADER = "image,label,x,y,confidence,source,radius,marked_as\n";
  private static final String FIRST =
      "a,tip,10.5,20,1,marked,,placed\na,base,30,40.25,1,marked,,placed\n";
  private static final String SECOND = "b,tip,,,,,,\nb,base,50,60,1,marked,,placed\n";
  private static final String TPS =
      "LM=2\n10.5 80\n30 59.75\nIMAGE=a\nID=0\nCOMMENT=labels:tip,base\n"
          + "LM=2\n-1 -1\n50 40\nIMAGE=b\nID=1\nCOMMENT=labels:tip,base\n";

  @TempDir Path folder;

  @AfterEach
  void deactivate() {
    WindowManager.setTempCurrentImage(null);
  }

  @Test
  void importedPointsLieOnTheirSlicesAndExportAsTheyCame() throws IOException {
    ImagePlus stack = stack();
    WindowManager.setTempCurrentImage(stack);
    command(ImportLandmarks.class, "points", file("in.tps", TPS)).run();
    PointRoi second = (PointRoi) stack.getOverlay().get(1);
    assertEquals(2, second.getPointPosition(0));
    assertEquals(60, second.getFloatPolygon().ypoints[0]);

    command(ExportLandmarks.class, "to", "tps", "out", folder).run();
    assertEquals(TPS, Files.readString(folder.resolve("landmarks.tps")));
  }

  @Test
  void theUsersOwnSelectionIsExported() throws IOException {
    ImagePlus stack = stack();
    WindowManager.setTempCurrentImage(stack);
    stack.setSlice(2);
    stack.setRoi(new PointRoi(7.5, 8));
    assertThrows(InputException.class, command(ExportLandmarks.class)::run);
    command(ExportLandmarks.class, "out", folder).run();
    assertEquals(HEADER + "b,1,7.5,8,1,marked,,placed\n", landmarksIn(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tps", "roi", "bigwarp"})
  void convertReadsBackWhatItWrote(String format) throws IOException {
    Path images = folder.resolve("stack.tif");
    new FileSaver(stack()).saveAsTiff(images.toString());
    Path other = folder.resolve("other");
    Path points = file("in.csv", HEADER + FIRST + SECOND);
    convert("points", points, "images", images, "to", format, "out", other);
    convert("points", other, "images", images, "out", folder);
    assertEquals(
        (HEADER + FIRST + SECOND).lines().sorted().toList(),
        landmarksIn(folder).lines().sorted().toList());
  }

  @Test
  void tpsNeedsAHeightAndLeavesNothingWithoutOne() throws IOException {
    Path points = file("in.csv", HEADER + FIRST + SECOND);
    Path out = folder.resolve("out");
    InputException refusal =
        assertThrows(
            InputException.class, () -> convert("points", points, "to", "tps", "out", out));
    assertTrue(refusal.getMessage().contains("--height"), refusal.getMessage());
    assertFalse(Files.exists(out));
    convert("points", points, "to", "tps", "height", 100, "out", out);
    assertEquals(TPS, Files.readString(out.resolve("landmarks.tps")));
  }

  @Test
  void shardsMergeIntoTheirOwnFolderByteForByte() throws IOException {
    String columns = "image,score,angle,mirrored,flagged,reason\n";
    String fits = "a,0.9123,-12.5,true,false,\n";
    String skipped = "c,0,0,false,true,\"It is damaged, or cut short.\"\n";
    String predicted = "b,tip,,,,,,\nb,base,50.125,60.001,0.7501,predicted,,\n";
    file("shard-1-of-2/landmarks.csv", HEADER + FIRST);
    file("shard-1-of-2/images.csv", columns + fits);
    file("shard-2-of-2/landmarks.csv", HEADER + predicted + "c,tip,,,,,,\nc,base,,,,,,\n");
    file("shard-2-of-2/images.csv", columns + skipped);
    convert("points", folder, "out", folder);
    assertEquals(HEADER + FIRST + predicted + "c,tip,,,,,,\nc,base,,,,,,\n", landmarksIn(folder));
    assertEquals(columns + fits + skipped, Files.readString(folder.resolve("images.csv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"landmarks.csv", ""})
  void anInputIsNotOverwrittenWhetherItOrItsFolderIsNamed(String name) throws IOException {
    String mine = "image;x;y\na;1;2\n";
    file("landmarks.csv", mine);
    InputException refusal =
        assertThrows(
            InputException.class, () -> convert("points", folder.resolve(name), "out", folder));
    assertTrue(refusal.getMessage().contains("would overwrite"), refusal.getMessage());
    assertEquals(mine, landmarksIn(folder));
  }

  private static void convert(Object... options) {
    command(ExportLandmarks.class, options).runOnFiles(Progress.SILENT, outcome -> {});
  }

  /** With keys and values in turn. */
  private static MinerCommand command(Class<? extends MinerCommand> type, Object... options) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      values.put(options[i].toString(), options[i + 1].toString());
    }
    return new Declaration(type).create(values);
  }

  private static ImagePlus stack() {
    ImageStack slices = new ImageStack();
    slices.addSlice("a", new ByteProcessor(200, 100));
    slices.addSlice("b", new ByteProcessor(200, 100));
    return new ImagePlus("wings", slices);
  }

  private static String landmarksIn(Path out) throws IOException {
    return Files.readString(out.resolve("landmarks.csv"));
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
