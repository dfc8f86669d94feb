package landmarkminer.products;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** One of the build's three products, copied or unpacked away from the checkout. */
enum Product {
  CLI("landmark-miner-cli.jar"),
  FIJI("landmark-miner-fiji.zip"),
  IMAGEJ("landmark-miner-imagej.zip");

  /** The libraries that we use and Fiji ships, by the start of their jars' names. */
  private static final String FIJIS_OWN =
      "(ij|imglib2|scijava-common|parsington|ejml-\\w+|commons-(csv|io|codec|math3)|gson|protobuf-java)";

  /** The ImgLib2 of newer Fijis, which the build fetches. */
  static final Path NEXT_IMGLIB = Path.of("target/dependency/imglib2-8.jar").toAbsolutePath();

  final Path file;

  Product(String name) {
    file = Path.of("target", name).toAbsolutePath();
  }

  /** Installs it into {@code folder}, and returns its jars. */
  List<Path> install(Path folder) throws IOException {
    if (this == CLI) {
      return List.of(Files.copy(file, folder.resolve(file.getFileName())));
    }
    List<Path> jars = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path target = folder.resolve(entry.getName());
        Files.createDirectories(target.getParent());
        Files.copy(zip.getInputStream(entry), target);
        if (entry.getName().endsWith(".jar")) {
          jars.add(target);
        }
      }
    }
    return jars;
  }

  static List<Path> fijisLibraries() {
    return libraries(FIJIS_OWN);
  }

  /** The jars on the tests' class path whose names, before the version, match a pattern. */
  static List<Path> libraries(String pattern) {
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(jar -> jar.getFileName().toString().matches(pattern + "-\\d.*\\.jar"))
            .toList();
    assertFalse(jars.isEmpty(), pattern);
    return jars;
  }
}
