package landmarkminer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import landmarkminer.features.Quality;
import landmarkminer.image.ImageCollection;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.pipeline.LandmarkMiner;
import landmarkminer.pipeline.Model;
import landmarkminer.pipeline.Options;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  /** Written by release 1.0.0 from the first four standard wings. It must never be replaced. */
  private static final String RELEASED = "/models/version-1.lmm";

  /**
   * From the first four standard wings, three of them marked, at fast quality. Never replaced
   * either.
   */
  private static final String SECOND_VERSION = "/models/version-2.lmm";

  /** From the same wings and marks, at standard quality. Never replaced either. */
  private static final String THIRD_VERSION = "/models/version-3.lmm";

  @TempDir Path folder;

  private static byte[] released() throws IOException {
    return stored(RELEASED);
  }

  private static byte[] stored(String name) throws IOException {
    try (InputStream in = ModelFileTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private Model read(byte[] content) throws IOException {
    return ModelFile.read(Files.write(folder.resolve("model.lmm"), content));
  }

  private String refusal(byte[] content) {
    String message = assertThrows(InputException.class, () -> read(content)).getMessage();
    assertTrue(message.contains("model.lmm"), message);
    return message;
  }

  /** A stored model with another header, and checksums that are right. */
  private static byte[] withHeader(String name, Function<String, String> change)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(stored(name)));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(0);
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] content = in.readAllBytes();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            entry.getName().equals("model.json")
                ? change
                    .apply(new String(content, StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8)
                : content);
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] withValue(String key, String value) throws IOException {
    return withValue(RELEASED, key, value);
  }

  private static byte[] withValue(String name, String key, String value) throws IOException {
    return withHeader(
        name,
        json ->
            json.replaceFirst(
                "\"" + key + "\": (\\[[^]]*]|[^,\\n]*)", "\"" + key + "\": " + value));
  }

  /** A landmark on a plain edge slides with the processor's rounding, so one in ten may be far. */
  private static void assertMostlyWithin(
      double median, double most, LandmarkTable expected, LandmarkTable found) {
    double[] distances =
        expected.images().stream()
            .flatMapToDouble(
                image ->
                    expected.labels().stream()
                        .mapToDouble(
                            label ->
                                found
                                    .get(image, label)
                                    .position()
                                    .distance(expected.get(image, label).position())))
            .sorted()
            .toArray();
    assertTrue(distances[distances.length / 2] < median, Arrays.toString(distances));
    assertTrue(distances[distances.length * 9 / 10] < most, Arrays.toString(distances));
  }

  @Test
  void theReleasedModelStillLabelsNewWings() throws IOException {
    SampleWings wings = SampleWings.generate(3, 99);
    LandmarkTable found =
        new LandmarkMiner(Options.defaults(), Progress.SILENT)
            .apply(wings.images(), read(released()))
            .landmarks();
    assertEquals(wings.truth().labels(), found.labels());
    assertMostlyWithin(5, 30, wings.truth(), found);
  }

  @Test
  void aModelIsAppliedWithTheNetworkThatItWasLearntWith() throws IOException {
    ImageCollection wing = SampleWings.generate(1, 99).images();
    for (String name : List.of(RELEASED, THIRD_VERSION)) {
      Path cache = Files.createTempDirectory(folder, "cache");
      new LandmarkMiner(Options.defaults().withCache(cache), Progress.SILENT)
          .apply(wing, read(stored(name)));
      assertEquals(
          Set.of(name.equals(RELEASED) ? "dinov2-3" : "dinov2-4"),
          Stream.of(cache.toFile().list())
              .map(file -> file.substring(0, 8))
              .collect(Collectors.toSet()));
    }
    assertTrue(
        refusal(withValue(THIRD_VERSION, "descriptorRevision", "5"))
            .contains("no revision 5 of dinov2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {SECOND_VERSION, THIRD_VERSION})
  void aLaterVersionLabelsNewWingsAndGivesTheirRadii(String name) throws IOException {
    SampleWings wings = SampleWings.generate(3, 99);
    LandmarkTable found =
        new LandmarkMiner(Options.defaults(), Progress.SILENT)
            .apply(wings.images(), read(stored(name)))
            .landmarks();
    assertMostlyWithin(1, 20, wings.truth(), found);
    assertEquals(found, found.keeping(landmark -> landmark.radius() > 0));
  }

  @Test
  void impossibleSizesOfTheLearntPartsAreRefused() throws IOException {
    for (String key : List.of("overviewPoints", "overviewMarked", "stages", "heldOut")) {
      for (String value : List.of("-1", "1", "2147483647", "[null]", "[true]")) {
        assertTrue(isRefused(withValue(SECOND_VERSION, key, value)), key + " " + value);
      }
    }
    assertTrue(isRefused(withValue(SECOND_VERSION, "radius", "-1")));
  }

  @Test
  void aSavedModelActsLikeTheOneInMemory() throws IOException {
    SampleWings wings = SampleWings.generate(3, 5);
    LandmarkMiner miner =
        new LandmarkMiner(
            Options.defaults().withQuality(Quality.FAST).withSeed(7), Progress.SILENT);
    Model model = miner.transfer(wings.images(), wings.marked(2)).model();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelFile.write(model.withChannel(2), bytes);
    Model loaded = read(bytes.toByteArray());
    assertEquals(2, loaded.channel());
    assertEquals(7, loaded.options().seed());
    assertEquals(Quality.FAST, loaded.options().quality());
    ImageCollection other = SampleWings.generate(1, 6).images();
    LandmarkTable before = miner.apply(other, model).landmarks();
    // Rounding to bytes moves the close look a little, and with it the landmarks.
    LandmarkTable after = miner.apply(other, loaded).landmarks();
    assertMostlyWithin(0.1, 0.5, before, after);
    before
        .of(other.name(0))
        .forEach(
            (label, landmark) -> {
              Landmark again = after.get(other.name(0), label);
              assertEquals(0, again.position().distance(landmark.position()), 1, label);
              assertEquals(1, again.radius() / landmark.radius(), 0.25, label);
            });
  }

  @Test
  void truncatedForeignAndLaterFilesAreRefused() throws IOException {
    assertTrue(refusal(Arrays.copyOf(released(), released().length / 2)).contains("cut short"));
    assertTrue(
        refusal("image,label,x,y\n".getBytes(StandardCharsets.UTF_8))
            .contains("not a Landmark Miner model"));
    assertTrue(refusal(withValue("format", "\"other\"")).contains("not a Landmark Miner model"));
    assertTrue(refusal(withValue("version", "4")).contains("later release"));
  }

  @Test
  void aModelPastTheLimitsIsRefusedByItsHeader() throws IOException {
    assertTrue(
        refusal(withValue("marked", Collections.nCopies(100_000, true).toString()))
            .contains("limit"));
  }

  @Test
  void oddHeaderValuesEndInAModelOrARefusal() throws IOException {
    int refused = 0;
    for (String key :
        List.of(
            "version",
            "descriptor",
            "quality",
            "labels",
            "coarsePatches",
            "leastScore",
            "dimensions",
            "supportPoints",
            "levels",
            "marked")) {
      for (String value :
          List.of("null", "-1", "0", "2147483647", "1e99", "\"x\"", "[]", "[null]", "{}")) {
        refused += isRefused(withValue(key, value)) ? 1 : 0;
      }
    }
    assertTrue(refused > 75, refused + " refused");
  }

  @Test
  void damagedBytesEndInAModelOrARefusal() throws IOException {
    Random random = new Random(4);
    byte[] whole = released();
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] damaged = whole.clone();
      // The zip's structure lies at its two ends.
      int[] places = {
        random.nextInt(400), random.nextInt(whole.length), whole.length - 1 - random.nextInt(400)
      };
      damaged[places[trial % places.length]] ^= (byte) (1 + random.nextInt(255));
      refused += isRefused(damaged) ? 1 : 0;
    }
    assertTrue(refused > 75, refused + " refused");
  }

  private boolean isRefused(byte[] content) throws IOException {
    try {
      assertEquals(SampleWings.LANDMARKS, read(content).labels().size());
      return false;
    } catch (InputException e) {
      return true;
    }
  }
}
