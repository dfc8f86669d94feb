package landmarkminer.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiExampleTest {
  @TempDir Path folder;

  @Test
  void theExampleLabelsNewWings() throws IOException {
    Path wings =
        SampleFolder.write(
            SampleWings.generate(2, 1), Files.createDirectory(folder.resolve("old")));
    Path later =
        SampleFolder.write(
            SampleWings.generate(3, 1), Files.createDirectory(folder.resolve("new")));
    LandmarkTable found =
        ApiExample.run(wings, wings.resolve("marked.csv"), later, folder.resolve("model.lmm"));
    assertEquals(3, found.images().size());
    assertTrue(Wings.error(found) < 0.02, "error " + Wings.error(found));
  }

  @Test
  void theManualShowsThisVeryCode() throws IOException {
    String manual = Files.readString(Path.of("docs/api.md"));
    String shown = manual.split("```java")[1].split("```")[0].replaceAll("\\s", "");
    String source =
        Files.readString(Path.of("src/test/java/landmarkminer/pipeline/ApiExample.java"));
    assertTrue(
        shown.contains("miner.transfer") && source.replaceAll("\\s", "").contains(shown), shown);
  }
}
