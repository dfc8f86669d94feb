package landmarkminer.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import landmarkminer.io.points.PointFileFixture;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.SetupException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest extends PointFileFixture {
  private static final List<String> NAMES = List.of("images.csv", "landmarks.csv");
  private static final Map<String, String> EARLIER =
      Map.of("images.csv", "earlier", "landmarks.csv", "earlier");

  @Test
  void nothingShowsBeforeTheCommit() throws IOException {
    Path out = folder.resolve("new/results");
    try (OutputFolder output = OutputFolder.open(out, NAMES, List.of())) {
      output.write("flow/a.flo", stream -> stream.write('x'));
      assertFalse(Files.exists(out.resolve("flow")));
      output.commit();
    }
    assertEquals(Map.of("new/results/flow/a.flo", "x"), contents());
  }

  @Test
  void aCancelledRunLeavesNoFolderWhereThereWasNone() {
    try (OutputFolder output = OutputFolder.open(folder.resolve("a/b"), NAMES, List.of())) {
      output.write("images.csv", stream -> stream.write('x'));
    }
    assertFalse(Files.exists(folder.resolve("a")));
  }

  @Test
  void aFileThatFailedIsNotCommittedWithTheOthers() throws IOException {
    try (OutputFolder output = OutputFolder.open(folder, NAMES, List.of())) {
      output.write("whole", stream -> stream.write('x'));
      AtomicFile.Content failing =
          stream -> {
            stream.write('x');
            throw new InputException("corrupt image");
          };
      assertRefused(() -> output.write("half", failing), "corrupt image");
      output.commit();
    }
    assertEquals(Map.of("whole", "x"), contents());
  }

  @Test
  void ifOneFileCannotBeMovedInNoneIs() throws IOException {
    file("images.csv", "earlier");
    try (OutputFolder output = OutputFolder.open(folder, NAMES, List.of())) {
      for (String name : List.of("landmarks.csv", "images.csv", "other")) {
        output.write(name, stream -> stream.write('x'));
      }
      file("landmarks.csv/in the way", "kept");
      assertThrows(SetupException.class, output::commit);
    }
    assertEquals(Map.of("images.csv", "earlier", "landmarks.csv/in the way", "kept"), contents());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputUnderOneOfOurNamesIsRefusedAtTheStartEvenThroughALink() throws IOException {
    Path input = file("out/landmarks.csv", "mine");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("out"));
    assertRefused(() -> OutputFolder.open(link, NAMES, List.of(input)), "would overwrite");
    try (OutputFolder output = OutputFolder.open(link, List.of(), List.of(input))) {
      assertRefused(() -> output.write("landmarks.csv", stream -> {}), "would overwrite");
    }
    assertEquals("mine", Files.readString(input));
  }

  @Test
  void aFolderThatCannotBeMadeIsRefusedAtTheStart() throws IOException {
    Path below = file("notes.txt", "").resolve("out");
    assertRefused(() -> OutputFolder.open(below, NAMES, List.of()), "notes.txt is not a folder");
  }

  @Test
  void twoResultsOfOneNameAreRefused() {
    try (OutputFolder output = OutputFolder.open(folder, NAMES, List.of())) {
      output.write("a", stream -> {});
      assertRefused(() -> output.write("a", stream -> {}), "Two results");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "/x", "..", "", "C:\\x", "a\nb\0", "NUL.jpg", "a/b|c?"})
  void anySliceLabelIsOneFileInTheFolder(String label) throws IOException {
    try (OutputFolder output = OutputFolder.open(folder.resolve("out"), NAMES, List.of())) {
      output.write(FileNames.safeName(label), stream -> {});
      output.write(FileNames.safeName(label + "x".repeat(300) + "1"), stream -> {});
      output.write(FileNames.safeName(label + "x".repeat(300) + "2"), stream -> {});
      output.commit();
    }
    assertEquals(3, contents().keySet().stream().filter(n -> n.matches("out/[^/\\\\:]+")).count());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @DisabledOnOs(OS.WINDOWS)
  void aKilledRunLeavesTheEarlierResultWhole(boolean forcibly) throws Exception {
    Process writer = startWriter("unlimited");
    try {
      assertEquals("half written", writer.inputReader().readLine());
      // Unlike Process.destroy, these leave its input open, so that it cannot go on and finish.
      assertTrue(forcibly ? writer.toHandle().destroyForcibly() : writer.toHandle().destroy());
      writer.waitFor();
    } finally {
      writer.destroyForcibly();
    }
    Map<String, String> left = contents();
    left.keySet().removeIf(name -> forcibly && name.startsWith(".landmark-miner-"));
    assertEquals(EARLIER, left);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runningOutOfSpaceGivesAdviceAndLeavesTheEarlierResultWhole() throws Exception {
    Process writer = startWriter("100");
    writer.getOutputStream().close();
    String output = new String(writer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(1, writer.waitFor());
    assertTrue(output.contains("Free some disk space"), output);
    assertEquals(EARLIER, contents());
  }

  /** Over an earlier result, in a process to which the system allows files of so many blocks. */
  private Process startWriter(String blocks) throws IOException {
    for (String name : NAMES) {
      file(name, "earlier");
    }
    ProcessBuilder builder =
        new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f " + blocks + "; exec \"$@\"",
            "sh",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            SlowWriter.class.getName(),
            folder.toString());
    // Java would announce these on the output that the tests read.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    return builder.redirectErrorStream(true).start();
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        contents.put(name, Files.readString(file));
      }
    }
    return contents;
  }

  /** Writes one file whole, and waits for its input in the middle of the second. */
  static final class SlowWriter {
    private SlowWriter() {}

    public static void main(String[] arguments) {
      try (OutputFolder output = OutputFolder.open(Path.of(arguments[0]), List.of(), List.of())) {
        output.write("images.csv", stream -> stream.write('x'));
        output.write(
            "landmarks.csv",
            stream -> {
              stream.write(new byte[1 << 20]);
              System.out.println("half written");
              stream.write(System.in.read());
            });
        output.commit();
      }
    }
  }
}
