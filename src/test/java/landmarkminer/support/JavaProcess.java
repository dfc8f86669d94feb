package landmarkminer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Another Java, for what one process cannot show: another heap, class path or working folder. */
public final class JavaProcess {
  private static final int PATIENCE_MINUTES = 8;

  private final Process process;
  private final Path log;

  /** The exit status, and standard output and error together. */
  public record Outcome(int status, String output) {
    /** The output, after checking that the status is 0. */
    public String succeeded() {
      assertEquals(0, status, output);
      return output;
    }
  }

  /** Starts the Java in {@code home}, with {@code folder} as its working folder. */
  public JavaProcess(Path home, Path folder, List<String> arguments) throws IOException {
    this(home, folder, Map.of(), arguments);
  }

  /** The same, with {@code environment} added to this process's own. */
  public JavaProcess(
      Path home, Path folder, Map<String, String> environment, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
    command.addAll(arguments);
    log = Files.createTempFile(folder, "java", ".log");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  public static Path ownHome() {
    return Path.of(System.getProperty("java.home"));
  }

  /** Starts this Java with the tests' class path. */
  public static JavaProcess start(Path folder, String... arguments) throws IOException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> all = new ArrayList<>(List.of("-cp", classPath));
    all.addAll(List.of(arguments));
    return new JavaProcess(ownHome(), folder, all);
  }

  public Outcome finish() throws IOException, InterruptedException {
    try {
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertTrue(ended, "Still running after: " + output);
      return new Outcome(process.exitValue(), output);
    } finally {
      process.destroyForcibly();
    }
  }
}
