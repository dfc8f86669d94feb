package landmarkminer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import landmarkminer.commands.Fixtures;
import landmarkminer.commands.Fixtures.Outcome;
import landmarkminer.samples.SampleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a JVM of the command line's own. */
class ProcessTest {
  private static final String MAIN = Main.class.getName();

  @TempDir Path folder;

  @Test
  void aRunStartsNeitherSciJavaNorImageJ() throws IOException {
    String wings = SampleFolder.write(Fixtures.WINGS, folder.resolve("wings")).toString();
    Outcome outcome = run("-verbose:class", MAIN, "find", wings, "--descriptor=hog", out());
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.out().contains(" landmarkminer.commands.FindLandmarks "));
    for (String heavy : List.of("org.scijava.Context", "ij.Menus", "ai.onnxruntime.OnnxRuntime")) {
      assertFalse(outcome.out().contains(" " + heavy + " "), heavy);
    }
  }

  @Test
  void tooLittleMemoryGivesAdviceAndStatus1() throws IOException {
    Outcome outcome = run("-Xmx16m", MAIN, "find", "test-images", out());
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains("-Xmx"), outcome.err());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Process.destroy sends no signal there")
  void aSignalCancelsAndKeepsTheEarlierResult() throws IOException {
    Path earlier = Files.createDirectory(folder.resolve("out")).resolve("landmarks.csv");
    Files.writeString(earlier, "earlier");
    Path cache = folder.resolve("cache");
    Process process =
        Fixtures.startJava(
            folder, temporary(), MAIN, "find", "test-images", "--cache=" + cache, out());
    Fixtures.await(() -> Files.exists(cache) || !process.isAlive());
    process.destroy();
    Outcome outcome = Fixtures.outcome(process, folder);
    assertNotEquals(0, outcome.status());
    assertEquals("Cancelled.", outcome.err().strip());
    assertEquals(List.of("landmarks.csv"), List.of(folder.resolve("out").toFile().list()));
    assertEquals("earlier", Files.readString(earlier));
    assertNothingTemporaryIsLeft();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A loaded library cannot be deleted there")
  void aRunWithTheNetworkLeavesNoTemporaryFiles() throws IOException {
    String wings = SampleFolder.write(Fixtures.WINGS, folder.resolve("wings")).toString();
    Outcome outcome = run(temporary(), MAIN, "find", wings, "--quality=fast", out());
    assertEquals(0, outcome.status(), outcome.err());
    assertNothingTemporaryIsLeft();
  }

  private String temporary() throws IOException {
    return "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("temporary"));
  }

  private void assertNothingTemporaryIsLeft() {
    assertEquals(List.of(), List.of(folder.resolve("temporary").toFile().list()));
  }

  private String out() {
    return "--out=" + folder.resolve("out");
  }

  private Outcome run(String... arguments) throws IOException {
    return Fixtures.outcome(Fixtures.startJava(folder, arguments), folder);
  }
}
