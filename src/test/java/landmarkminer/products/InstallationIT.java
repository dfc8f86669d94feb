package landmarkminer.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.gson.JsonParser;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import landmarkminer.features.dinov2.RealWeights;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.ImgLibImages;
import landmarkminer.samples.SampleFolder;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.JavaProcess;
import net.imglib2.img.array.ArrayImgs;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each product does the main job in a folder of its own, with nothing else of the checkout. */
class InstallationIT {
  private static final SampleWings WINGS = SampleWings.generate(3, 1, 320);
  private static final int FOUND = 6;
  private static final String TRANSFER =
      "run('Transfer Landmarks...', 'images=wings points=wings/marked.csv quality=fast out=out');";
  private static final String EXPORT_AND_FIND =
      """
      run('Export Landmarks...', 'images=wings points=out to=tps out=exported');
      run('Find Landmarks...', 'images=wings landmarks=%d quality=fast out=found');
      """
          .formatted(FOUND);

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
    Files.writeString(folder.resolve("transfer.ijm"), TRANSFER);
    Files.writeString(folder.resolve("all.ijm"), TRANSFER + EXPORT_AND_FIND);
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

  private void assertTheJobIsDone(String output) throws IOException {
    Path table = folder.resolve("out/landmarks.csv");
    assertTrue(Files.exists(table), output);
    List<String[]> rows = Files.readAllLines(table).stream().map(line -> line.split(",")).toList();
    double[] errors =
        rows.stream()
            .filter(row -> row[0].matches("wing0[23].jpg"))
            .mapToDouble(
                row ->
                    new Point(Double.parseDouble(row[2]), Double.parseDouble(row[3]))
                        .distance(WINGS.truth().get(row[0], row[1]).position()))
            .sorted()
            .toArray();
    assertEquals(2 * SampleWings.LANDMARKS, errors.length);
    assertEquals(0, errors[errors.length / 2], 2);
    assertTrue(rows.stream().anyMatch(row -> row[0].equals("cmyk.jpg")), output);
    assertTrue(
        Files.readString(folder.resolve("out/images.csv")).contains("cut.jpg cannot be read"));
    assertFalse(output.contains("\tat ") || output.contains("WARNING"), output);
  }

  private void assertAllThreeJobsAreDone(String output) throws IOException {
    assertTheJobIsDone(output);
    Path tps = folder.resolve("exported/landmarks.tps");
    Path table = folder.resolve("found/landmarks.csv");
    assertTrue(Files.exists(tps) && Files.exists(table), output);
    List<String> exported = Files.readAllLines(tps);
    List<String> found = Files.readAllLines(table);
    for (String wing : WINGS.truth().images()) {
      int end = exported.indexOf("IMAGE=" + wing);
      assertEquals("LM=" + SampleWings.LANDMARKS, exported.get(end - SampleWings.LANDMARKS - 1));
      assertEquals(
          FOUND, found.stream().filter(row -> row.matches(wing + ",\\w+,\\d.*")).count(), wing);
    }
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
            "transfer.ijm"));
  }

  /** Fiji puts its jars and plugins on the class path. */
  @Test
  void aFijiNeedsNoLibraryButImageJSciJavaAndImgLib() throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Unpatched ImageJ needs a display.");
    assertAllThreeJobsAreDone(
        run(
            JavaProcess.ownHome(),
            "-Dplugins.dir=" + folder,
            "-cp",
            Product.classPath(fiji()),
            "ij.ImageJ",
            "-batch",
            "all.ijm"));
  }

  /** The cache holds only the weights, because preparing the network needs Gson and Protobuf. */
  @Test
  void aFirstRunInHeadlessFijiIgnoresClashingLibraries() throws Exception {
    assertLacks(Product.OLD_CSV, CSVFormat.class.getMethod("builder"));
    assertLacks(Product.OLD_GSON, JsonParser.class.getMethod("parseString", String.class));
    List<Path> jars = new ArrayList<>(List.of(Product.OLD_CSV, Product.OLD_GSON));
    jars.addAll(fiji());
    jars.addAll(Product.libraries("javassist"));
    Path cache = Files.createDirectories(scratch.resolve("landmark-miner"));
    Files.write(cache.resolve("dinov2-small.safetensors"), RealWeights.bytes());

    List<String> arguments =
        List.of(
            "-Djava.awt.headless=true",
            "-Dplugins.dir=" + folder,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-javaagent:" + Product.libraries("ij1-patcher").get(0) + "=init",
            "-cp",
            Product.classPath(jars),
            "ij.ImageJ",
            "-batch",
            "all.ijm");
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", scratch.toString());
    assertAllThreeJobsAreDone(
        new JavaProcess(JavaProcess.ownHome(), folder, environment, arguments)
            .finish()
            .succeeded());
    assertEquals(1, cache.toFile().list((parent, name) -> name.endsWith(".graph")).length);
  }

  /** The jar has the class of a method that we call, but not the method. */
  private static void assertLacks(Path jar, Method needed) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Class<?> old = loader.loadClass(needed.getDeclaringClass().getName());
      assertThrows(
          NoSuchMethodException.class,
          () -> old.getMethod(needed.getName(), needed.getParameterTypes()));
    }
  }

  @Test
  void imgLibImagesAreReadUnderBothOfFijisImgLibs() throws Exception {
    List<Path> jars = fiji();
    jars.add(Path.of("target/test-classes").toAbsolutePath());
    for (Path imgLib : List.of(Product.libraries("imglib2").get(0), Product.NEXT_IMGLIB)) {
      jars.removeIf(jar -> jar.getFileName().toString().startsWith("imglib2"));
      jars.add(imgLib);
      String output =
          run(JavaProcess.ownHome(), "-cp", Product.classPath(jars), Script.class.getName());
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
