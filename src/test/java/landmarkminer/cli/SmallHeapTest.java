package landmarkminer.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import landmarkminer.commands.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large input in a JVM of its own with little memory. */
class SmallHeapTest {
  @TempDir Path folder;

  private Fixtures.Outcome run(String heap, String... words) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(heap, Main.class.getName()));
    arguments.addAll(List.of(words));
    arguments.addAll(List.of("--out", folder.resolve("out").toString()));
    return Fixtures.outcome(Fixtures.startJava(folder, arguments.toArray(new String[0])), folder);
  }

  /** A tenth of four million rows, in a tenth of a gigabyte. */
  @Test
  void aLongTableFits() throws IOException {
    StringBuilder table = new StringBuilder("image,label,x,y\n");
    for (int row = 0; row < 400_000; row++) {
      table.append(
          "wing"
              + row / 40
              + ".jpg,"
              + row % 40
              + ","
              + (100 + row % 977)
              + ".5,"
              + (100 + row % 631)
              + "\n");
    }
    Fixtures.Outcome outcome =
        run(
            "-Xmx100m",
            "convert",
            "--points",
            Files.writeString(folder.resolve("long.csv"), table).toString());
    assertTrue(outcome.out().contains("40 landmarks in 10000 images"), outcome.err());
  }

  @Test
  void aPngThatDoesNotFitIsNotCalledDamaged() throws IOException {
    Path images = Files.createDirectory(folder.resolve("images"));
    ImageIO.write(
        new BufferedImage(8000, 8000, BufferedImage.TYPE_BYTE_GRAY),
        "png",
        images.resolve("huge.png").toFile());
    Fixtures.Outcome outcome = run("-Xmx48m", "sample", images.toString());
    assertTrue(outcome.err().contains("Memory is short: huge.png"), outcome.err());
  }
}
