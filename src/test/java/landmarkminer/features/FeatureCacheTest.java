package landmarkminer.features;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import landmarkminer.features.grid.FeatureGrid;
import landmarkminer.features.grid.View;
import landmarkminer.image.ImageCollection;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.InputException;
import landmarkminer.support.JavaProcess;
import landmarkminer.support.Progress;
import landmarkminer.support.SetupException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureCacheTest {
  private static final int PATCHES = 24;

  @TempDir Path folder;

  /** In another process: prints a digest of some wings' features, by way of the named cache. */
  public static void main(String[] arguments) {
    try {
      System.out.println(digestOfWings(Path.of(arguments[0])));
    } catch (SetupException e) {
      System.out.println("Advice: " + e.getMessage());
    }
  }

  private static String digestOfWings(Path cache) {
    return "Digest "
        + Arrays.deepHashCode(features(SampleWings.generate(8, 1, 80).images(), cache));
  }

  private static float[][][] features(ImageCollection images, Path cache) {
    try (FeatureExtractor extractor =
        FeatureExtractor.open(
            Descriptor.DINOV2,
            Descriptor.DINOV2.identity(Quality.STANDARD),
            null,
            cache,
            null,
            Progress.SILENT)) {
      return IntStream.range(0, images.size())
          .mapToObj(i -> extractor.extract(images, i, View.of(images.info(i).bounds(), PATCHES)))
          .map(FeatureGrid::patches)
          .toArray(float[][][]::new);
    }
  }

  private Path cache() {
    return folder.resolve("cache");
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> all = Files.list(cache())) {
      return all.sorted().toList();
    }
  }

  @Test
  void wholeEntriesAreUsedAndDamagedOnesMadeAnew() throws IOException {
    ImageCollection wings = SampleWings.generate(4, 1, 80).images();
    float[][][] expected = features(wings, null);
    assertArrayEquals(expected, features(wings, cache()));
    List<Path> entries = entries();
    byte[] whole = Files.readAllBytes(entries.get(0));
    byte[] flipped = whole.clone();
    flipped[100] ^= 1;
    Files.write(entries.get(0), flipped);
    Files.write(entries.get(1), Arrays.copyOf(Files.readAllBytes(entries.get(1)), 1000));
    Files.write(entries.get(2), new byte[0]);
    Files.setLastModifiedTime(entries.get(3), FileTime.fromMillis(0));

    assertArrayEquals(expected, features(wings, cache()));
    assertArrayEquals(whole, Files.readAllBytes(entries.get(0)));
    assertEquals(0, Files.getLastModifiedTime(entries.get(3)).toMillis());
  }

  @ParameterizedTest
  @EnumSource
  void anEntryIsNamedByItsDescriptorsIdentity(Descriptor descriptor) throws IOException {
    ImageCollection wing = SampleWings.generate(1, 1, 80).images();
    try (FeatureExtractor extractor =
        FeatureExtractor.open(
            descriptor,
            descriptor.identity(Quality.STANDARD),
            null,
            cache(),
            null,
            Progress.SILENT)) {
      extractor.extract(wing, 0, View.of(wing.info(0).bounds(), PATCHES));
    }
    String name = entries().get(0).getFileName().toString();
    assertTrue(
        name.matches(descriptor.identity(Quality.STANDARD) + "-[0-9a-f]{64}\\.features"), name);
    assertTrue(name.startsWith(descriptor.name().toLowerCase(Locale.ROOT) + "-"), name);
  }

  @Test
  void aChangedImageUnderACachedNameGetsItsOwnFeatures() {
    ImageCollection before = SampleWings.generate(1, 1, 80).images();
    ImageCollection after = SampleWings.generate(1, 2, 80).images();
    assertEquals(before.names(), after.names());
    float[][][] stale = features(before, cache());
    float[][][] fresh = features(after, cache());
    assertFalse(Arrays.deepEquals(stale, fresh));
    assertArrayEquals(features(after, null), fresh);
  }

  @Test
  void twoProcessesShareOneCache() throws Exception {
    String expected = digestOfWings(null);
    String[] command = {getClass().getName(), cache().toString()};
    JavaProcess first = JavaProcess.start(folder, command);
    JavaProcess second = JavaProcess.start(folder, command);
    for (JavaProcess.Outcome outcome : List.of(first.finish(), second.finish())) {
      assertTrue(outcome.succeeded().contains(expected), outcome.output());
    }
    assertEquals(8, entries().size());
    assertEquals(expected, digestOfWings(cache()));
  }

  @Test
  void aCacheThatIsAFileIsRefusedAtTheStart() throws IOException {
    Files.createFile(cache());
    String message = assertThrows(InputException.class, () -> digestOfWings(cache())).getMessage();
    assertTrue(message.contains("cache folder"), message);
  }

  /** A processor that ONNX Runtime does not know, and a library that does not load. */
  @ParameterizedTest
  @ValueSource(strings = {"-Dos.arch=riscv64", "-Donnxruntime.native.path=nowhere"})
  void withoutTheNativeLibraryThereIsAdvice(String platform) throws Exception {
    String output =
        JavaProcess.start(folder, platform, getClass().getName(), "cache").finish().succeeded();
    assertTrue(output.contains("Advice: ONNX Runtime's native library cannot be loaded"), output);
    assertFalse(output.contains("\tat "), output);
  }
}
