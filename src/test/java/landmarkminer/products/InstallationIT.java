package landmarkminer.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImgLibImages;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.JavaProcess;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each product does the main job in a folder of its own, with nothing else of the checkout. */
class InstallationIT {
  private static final SampleWings WINGS = SampleWings.generate(8, 1, 320);
  private static final String MACRO =
      "run('Transfer Landmarks...', 'images=wings points=wings/marked.csv quality=fast out=out');";

  @TempDir Path scratch;
  private Path folder;

  @BeforeEach
  void layOutTheImages() throws IOException {
    folder = Files.createDirectory(scratch.resolve("far away"));
    SampleFolder.write(WINGS, folder.resolve("wings"));
    // A CMYK JPEG needs the relocated TwelveMonkeys, and a cut one must not stop the job.
    Files.copy(
        Path.of("src/test/resources/image-kinds/colour/cmyk.jpg"),
        folder.resolve("wings/cmyk.jpg"));
    Files.write(folder.resolve("wings/cut.jpg"), new byte[] {(byte) 0xff, (byte) 0xd8});
    Files.writeString(folder.resolve("job.ijm"), MACRO);
  }

  /** This Java, and those that {@code -DotherJavas} lists. */
  static Stream<Path> javas() {
    return Stream.concat(
        Stream.of(JavaProcess.ownHome()),
        Stream.of(System.getProperty("otherJavas", "").split(File.pathSeparator))
            .filter(home -> !home.isEmpty())
            .map(Path::of));
  }

  private String run(Path java, String... arguments) throws Exception {
    return new JavaProcess(java, folder, List.of(arguments)).finish().succeeded();
  }

  private static String classPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private void assertTheJobIsDone(String output) throws IOException {
    Path table = folder.resolve("out/landmarks.csv");
    assertTrue(Files.exists(table), output);
    List<String[]> rows = Files.readAllLines(table).stream().map(line -> line.split(",")).toList();
    double[] errors =
        rows.stream()
            .filter(row -> row[0].matches("wing0[2-8].jpg"))
            .mapToDouble(
                row ->
                    new Point(Double.parseDouble(row[2]), Double.parseDouble(row[3]))
                        .distance(WINGS.truth().get(row[0], row[1]).position()))
            .sorted()
            .toArray();
    assertEquals(7 * SampleWings.LANDMARKS, errors.length);
    assertEquals(0, errors[errors.length / 2], 2);
    assertTrue(rows.stream().anyMatch(row -> row[0].equals("cmyk.jpg")), output);
    assertTrue(
        Files.readString(folder.resolve("out/images.csv")).contains("cut.jpg cannot be read"));
    assertFalse(output.contains("\tat ") || output.contains("WARNING"), output);
  }

  @ParameterizedTest
  @MethodSource("javas")
  void theCommandLineStandsAlone(Path java) throws Exception {
    String jar = Product.CLI.install(folder).get(0).getFileName().toString();
    assertTrue(
        run(java, "-jar", jar, "--version").matches("Landmark Miner \\d+\\.\\d+\\.\\d+\\s*"));
    String job = " transfer wings --points wings/marked.csv --quality fast --out out";
    String output = run(java, ("-jar " + jar + job).split(" "));
    assertTheJobIsDone(output);
    assertTrue(output.contains("cut.jpg"), output);
  }

  @Test
  void plainImageJFindsThePluginAndItsLibraries() throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Plain ImageJ needs a display.");
    Product.IMAGEJ.install(folder);
    Files.copy(Product.libraries("ij").get(0), folder.resolve("ij.jar"));
    assertTheJobIsDone(
        run(
            JavaProcess.ownHome(),
            "-Dplugins.dir=" + folder,
            "-jar",
            "ij.jar",
            "-batch",
            "job.ijm"));
  }

  /** Fiji puts its jars and plugins on the class path, and patches ImageJ to run headless. */
  @Test
  void headlessFijiRunsItWithItsOwnLibraries() throws Exception {
    List<Path> jars = fiji();
    jars.addAll(Product.libraries("javassist"));
    assertTheJobIsDone(
        run(
            JavaProcess.ownHome(),
            "-Djava.awt.headless=true",
            "-Dplugins.dir=" + folder,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-javaagent:" + Product.libraries("ij1-patcher").get(0) + "=init",
            "-cp",
            classPath(jars),
            "ij.ImageJ",
            "-batch",
            "job.ijm"));
  }

  @Test
  void imgLibImagesAreReadUnderBothOfFijisImgLibs() throws Exception {
    List<Path> jars = fiji();
    jars.add(Path.of("target/test-classes").toAbsolutePath());
    for (Path imgLib : List.of(Product.libraries("imglib2").get(0), Product.NEXT_IMGLIB)) {
      jars.removeIf(jar -> jar.getFileName().toString().startsWith("imglib2"));
      jars.add(imgLib);
      String output = run(JavaProcess.ownHome(), "-cp", classPath(jars), Script.class.getName());
      assertEquals("[10.0, 20.0, 30.0, 40.0]", output.strip());
    }
  }

  private List<Path> fiji() throws IOException {
    List<Path> jars = new ArrayList<>(Product.fijisLibraries());
    jars.addAll(Product.FIJI.install(folder));
    return jars;
  }

  /** What a Fiji script would do with an ImgLib2 image. */
  static final class Script {
    private Script() {}

    public static void main(String[] arguments) {
      ImageCollection images =
          ImgLibImages.of(Map.of("a", ArrayImgs.unsignedBytes(new byte[] {10, 20, 30, 40}, 2, 2)));
      System.out.println(Arrays.toString(images.read(0, 2).grey()));
    }
  }
}
