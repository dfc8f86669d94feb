package landmarkminer.commands;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.process.ColorProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StackStudy;
import landmarkminer.io.PointFiles;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.samples.SampleWings;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.Progress;

/** Small inputs, and ways to run a command, for the tests of the front ends. */
public final class Fixtures {
  public static final SampleWings WINGS = SampleWings.generate(4, 7, 320);

  /** Lets the tests share the network's work. */
  public static final Path CACHE = Path.of("target", "test-features").toAbsolutePath();

  /** The macro options of a quick run. */
  public static final String QUICK = "quality=fast cache=[" + CACHE + "]";

  /** No test is timed; this only keeps one that hangs from hanging the build. */
  private static final int PATIENCE_SECONDS = 240;

  /** How a program ended. */
  public record Outcome(int status, String out, String err) {}

  private Fixtures() {}

  /** The wings, with the files' names as slice labels. */
  public static ImagePlus stack() {
    ImageStack slices = new ImageStack();
    WINGS
        .pictures()
        .forEach(
            (name, wing) ->
                slices.addSlice(
                    name, new ColorProcessor(wing.width(), wing.height(), wing.rgb().clone())));
    return new ImagePlus("wings", slices);
  }

  /** The first wing's landmarks, as a user would click them. */
  public static PointRoi clicksOnFirstWing() {
    Collection<Landmark> truth = WINGS.truth().of("wing01.jpg").values();
    float[] xs = new float[truth.size()];
    float[] ys = new float[xs.length];
    int i = 0;
    for (Landmark landmark : truth) {
      xs[i] = Math.round(landmark.position().x);
      ys[i++] = Math.round(landmark.position().y);
    }
    return new PointRoi(xs, ys);
  }

  /** Runs a command on the active stack, with keys and values in turn. */
  public static void run(Class<? extends MinerCommand> type, String... options) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      values.put(options[i], options[i + 1]);
    }
    if (new Declaration(type)
        .options().stream().anyMatch(option -> option.key().equals("quality"))) {
      values.putIfAbsent("quality", "fast");
      values.putIfAbsent("cache", CACHE.toString());
    }
    new Declaration(type).create(values).run();
  }

  /** The landmarks that a stack's ROIs hold. */
  public static LandmarkTable landmarksOn(ImagePlus stack) {
    return StudyTables.landmarks(studyOn(stack));
  }

  public static Study studyOn(ImagePlus stack) {
    return new StackStudy(new OpenStack(stack), Progress.SILENT).study();
  }

  public static LandmarkTable landmarksIn(Path file) {
    return PointFiles.read(file, null, 0, Progress.SILENT);
  }

  /** The images all of whose landmarks are marked. */
  public static Set<String> markedImages(LandmarkTable table) {
    return table.images().stream()
        .filter(image -> table.of(image).values().stream().allMatch(Landmark::isMarked))
        .collect(Collectors.toSet());
  }

  /** Makes {@code home} an ImageJ folder with our menu; the classes come from the class path. */
  public static Path installMenu(Path home) throws IOException {
    Path jar = Files.createDirectories(home.resolve("plugins")).resolve("Landmark_Miner.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("plugins.config"));
      Files.copy(Path.of("plugins.config"), zip);
    }
    return home;
  }

  /** Starts a JVM on the tests' class path; what it prints goes to files in {@code logs}. */
  public static Process startJava(Path logs, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectOutput(logs.resolve("out.log").toFile())
        .redirectError(logs.resolve("err.log").toFile())
        .start();
  }

  public static Outcome outcome(Process process, Path logs) throws IOException {
    try {
      await(() -> !process.isAlive());
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(
        process.exitValue(),
        Files.readString(logs.resolve("out.log")),
        Files.readString(logs.resolve("err.log")));
  }

  public static void await(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, "Waited in vain.");
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }
}
