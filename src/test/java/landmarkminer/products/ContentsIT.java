package landmarkminer.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the products hold. */
class ContentsIT {
  private static final int JAVA_8 = 52;

  /** Whose classes lie in which folders, relocated or not, as THIRD-PARTY.txt names them. */
  private static final Map<String, String> OWNERS =
      Map.ofEntries(
          Map.entry("ai/onnxruntime/", "ONNX Runtime"),
          Map.entry("(com|shaded)/twelvemonkeys/", "TwelveMonkeys"),
          Map.entry("(com/google|shaded)/protobuf/", "Protocol Buffers"),
          Map.entry("(com/google|shaded)/gson/", "Gson"),
          Map.entry("net/imglib2/", "ImgLib2"),
          Map.entry("org/scijava/", "SciJava"),
          Map.entry("(org|shaded)/ejml/|(shaded/)?pabeles/", "EJML"),
          Map.entry(
              "(org/apache|shaded)/commons/(csv|io|codec|math3)/",
              "Apache Commons CSV, IO, Codec, Math"),
          Map.entry(
              "(org/apache|shaded)/commons/(compress|lang3)/", "Apache Commons Compress, Lang"),
          Map.entry("(org/dhatim|shaded)/fastexcel/", "fastexcel-reader"),
          Map.entry("(com/fasterxml|shaded)/aalto/", "Aalto XML"),
          Map.entry("(org/codehaus|shaded)/stax2/", "Stax2 API"),
          Map.entry("(shaded/)?picocli/", "picocli"),
          Map.entry("ij/|MacAdapter", "ImageJ"),
          Map.entry("landmarkminer/", "Landmark Miner"));

  @TempDir Path folder;

  private static List<String> entries(List<Path> archives) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path archive : archives) {
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        zip.stream().map(ZipEntry::getName).forEach(names::add);
      }
    }
    return names;
  }

  /** Without those in META-INF and the module descriptors, which Java 8 never loads. */
  private static List<String> classes(List<Path> jars) throws IOException {
    return entries(jars).stream()
        .filter(name -> name.matches("(?!META-INF/|module-info).*\\.class"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void everyClassIsJava8Bytecode(Product product) throws IOException {
    for (Path jar : product.install(folder)) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (String name : classes(List.of(jar))) {
          try (DataInputStream in = new DataInputStream(zip.getInputStream(zip.getEntry(name)))) {
            int major = (int) (in.readLong() & 0xffff);
            assertTrue(major <= JAVA_8, jar.getFileName() + ": " + name + " has version " + major);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void itIsUnder60MegabytesWithEveryNativeLibrary(Product product) throws IOException {
    assertTrue(Files.size(product.file) < 60_000_000, Files.size(product.file) + " bytes");
    List<String> shipped = entries(product.install(folder));
    List<String> natives =
        entries(Product.libraries("onnxruntime")).stream()
            .filter(name -> name.matches(".*/native/[^/]+/[^/]+\\.(dll|so|dylib)"))
            .toList();
    assertEquals(
        Set.of("win-x64", "linux-x64", "linux-aarch64", "osx-x64", "osx-aarch64"),
        natives.stream().map(name -> name.split("/")[3]).collect(Collectors.toSet()));
    assertTrue(shipped.containsAll(natives));
  }

  @ParameterizedTest
  @EnumSource
  void everyLibraryIsCreditedAndItsLicenceIncluded(Product product) throws IOException {
    List<Path> jars = product.install(folder);
    Path licences = Path.of("src/main/resources/META-INF/licenses");
    String credits = Files.readString(licences.resolve("THIRD-PARTY.txt"));
    Pattern credited =
        Pattern.compile(
            OWNERS.keySet().stream()
                .filter(folders -> credits.contains(OWNERS.get(folders)))
                .collect(Collectors.joining("|")));
    for (String name : classes(jars)) {
      assertTrue(
          credited.matcher(name.replace("landmarkminer/shaded/", "shaded/")).lookingAt(),
          name + " is of a library that THIRD-PARTY.txt does not name");
    }
    String place = product == Product.CLI ? "META-INF/licenses/" : "licenses/landmark-miner/";
    List<String> shipped = entries(List.of(product.file));
    for (String licence : licences.toFile().list()) {
      assertTrue(shipped.contains(place + licence), licence);
    }
    assertTrue(shipped.contains(place + "LICENSE"));
    assertTrue(entries(jars).contains("ThirdPartyNotices.txt"));
  }

  @ParameterizedTest
  @EnumSource(names = {"FIJI", "IMAGEJ"})
  void noClassComesTwiceOrIsImageJs(Product product) throws IOException {
    Set<String> seen = new HashSet<>(classes(Product.libraries("ij")));
    for (String name : classes(product.install(folder))) {
      assertTrue(seen.add(name), name);
    }
  }

  @Test
  void theFijiZipHoldsNoLibraryUnderItsOwnNameButOnnxRuntime() throws IOException {
    for (String name : classes(Product.FIJI.install(folder))) {
      assertTrue(name.matches("(landmarkminer|ai/onnxruntime)/.*"), name);
    }
  }
}
