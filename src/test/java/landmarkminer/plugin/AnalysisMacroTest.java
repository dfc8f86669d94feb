package landmarkminer.plugin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import landmarkminer.commands.Fixtures;
import landmarkminer.commands.Fixtures.Outcome;
import landmarkminer.samples.SampleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What align, flow, evaluate and reconstruct leave in headless ImageJ. */
class AnalysisMacroTest {
  private static final String MACRO =
      """
      truth = getArgument() + "/truth.csv";
      File.openSequence(getArgument(), " filter=.jpg");
      wings = getImageID();
      run("Import Landmarks...", "points=[" + truth + "]");
      run("Evaluate Landmarks...", "truth=[" + truth + "]");
      print("pck " + getResult("pck", 0));
      run("Align by Landmarks...", "transform=affine");
      print(getTitle() + " " + nSlices + " " + Overlay.size + " " + nResults + " " + isOpen("Aligned Mean"));
      selectImage(wings);
      run("Reconstruct 3D Shape...", "");
      print(getTitle() + " " + nResults);
      for (again = 0; again < 2; again++) {
        selectImage(wings);
        setSlice(3);
        makeOval(140, 80, 40, 40);
        run("Dense Semantic Flow...", "QUICK");
      }
      selectImage("Flow from wing03.jpg");
      getDimensions(width, height, channels, slices, frames);
      print("flow " + bitDepth() + " " + channels + " " + slices);
      selectImage("Warped onto wing03.jpg");
      print("warped " + nSlices);
      selectImage(wings);
      print("overlay " + Overlay.size);
      Overlay.activateSelection(Overlay.size - 1);
      print(Roi.getName + " on " + getSliceNumber());
      """;

  @TempDir Path folder;

  @Test
  void eachCommandWorksOnTheActiveStack() throws IOException {
    Path wings = SampleFolder.write(Fixtures.WINGS, folder.resolve("wings"));
    Path macro =
        Files.writeString(folder.resolve("uses.ijm"), MACRO.replace("QUICK", Fixtures.QUICK));
    Outcome outcome = HeadlessMacroTest.run(folder, macro, wings.toString());
    for (String line :
        List.of(
            "pck 1",
            "Aligned 4 4 48 1",
            "3D Shape 4",
            "flow 32 2 3",
            "warped 4",
            "overlay 8",
            "mask wing04.jpg on 4")) {
      assertTrue(outcome.out().lines().anyMatch(line::equals), line + " in " + outcome);
    }
  }
}
