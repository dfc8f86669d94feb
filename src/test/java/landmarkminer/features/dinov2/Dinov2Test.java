package landmarkminer.features.dinov2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import landmarkminer.image.Picture;
import landmarkminer.samples.SampleWings;
import landmarkminer.support.Progress;
import landmarkminer.support.Vectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Dinov2Test {
  private static final int COLUMNS = 20;

  private static float[][] describe(Function<SafeTensors, byte[]> network, Picture picture) {
    byte[] weights = RealWeights.bytes();
    try (Dinov2 exact = Dinov2.load(() -> network.apply(new SafeTensors(weights)))) {
      return exact.describe(picture);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 3df1562e25b691d091c6d5b5608ae9caa2927e4e8984bb40b26417c05d8639db",
    "4, c67e3ab7a3f9d8891615807c56526b8cbd03a3716a59e79a5841adfac96bc1eb"
  })
  void aGraphDoesNotChangeUnderItsIdentity(int revision, String hash) {
    byte[] graph =
        Dinov2Graph.build(Network.of(revision), new SafeTensors(RealWeights.bytes()), true);
    assertEquals(
        hash,
        DigestUtils.sha256Hex(graph),
        "Another graph needs another Network, or it meets stale caches and models.");
  }

  /** The file holds four patches' outputs from PyTorch for this picture. */
  @Test
  void theFloatNetworkAgreesWithPyTorch() throws IOException {
    int[] rgb = new int[280 * 168];
    Arrays.setAll(
        rgb,
        i -> {
          int x = i % 280;
          int y = i / 280;
          return (3 * x + y) % 256 << 16 | (x + 5 * y) % 256 << 8 | x * y / 16 % 256;
        });
    float[][] patches = describe(Dinov2Graph::asPublished, new Picture(280, 168, rgb));

    List<String> lines =
        Files.readAllLines(
            Path.of("src/test/resources/landmarkminer/features/dinov2-reference.csv"));
    assertEquals(5, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      float[] expected = new float[Dinov2Graph.WIDTH];
      for (int i = 0; i < expected.length; i++) {
        expected[i] = Float.parseFloat(cells[2 + i]);
      }
      int patch = Integer.parseInt(cells[0]) * COLUMNS + Integer.parseInt(cells[1]);
      assertArrayEquals(expected, patches[patch], 1e-3f);
    }
  }

  @Test
  void theQuantisedNetworkAgreesWithTheFloatOneOnThisProcessor() {
    Picture wing = SampleWings.generate(1, 1, 336).pictures().get("wing01.jpg");
    float[][] expected =
        describe(weights -> Dinov2Graph.build(Network.SHORT, weights, false), wing);
    try (Dinov2 quantised =
        Dinov2.load(
            () ->
                new Weights(System.getenv())
                    .quantisedGraph(Network.SHORT, null, Progress.SILENT))) {
      float[][] actual = quantised.describe(wing);
      double[] cosines = new double[expected.length];
      for (int patch = 0; patch < cosines.length; patch++) {
        Vectors.normalise(expected[patch]);
        Vectors.normalise(actual[patch]);
        cosines[patch] = Vectors.dot(expected[patch], actual[patch]);
      }
      var summary = Arrays.stream(cosines).summaryStatistics();
      assertTrue(summary.getAverage() > 0.97 && summary.getMin() > 0.75, summary.toString());
    }
  }
}
