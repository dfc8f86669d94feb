package landmarkminer.features.dinov2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import landmarkminer.features.cache.CheckedFile;
import landmarkminer.features.download.Download;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.support.SetupException;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads a small stand-in for the weights, and in one case the real ones, from this machine. */
class WeightsTest {
  private final byte[] content = new byte[300_000];
  private final Map<String, String> environment = new HashMap<>();
  @TempDir Path cache;
  private LocalServer server;

  @BeforeEach
  void startServer() throws IOException {
    new Random(1).nextBytes(content);
    server = new LocalServer(LocalServer.sending(content));
    environment.put("XDG_CACHE_HOME", cache.toString());
    environment.put("HF_ENDPOINT", server.address() + "/mirror/");
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  private Weights weights() {
    return new Weights(
        environment,
        new Download(Weights.address(environment), content.length, DigestUtils.sha256Hex(content)));
  }

  private byte[] load() {
    return weights().cachedOrDownloaded(Progress.SILENT);
  }

  private Path stored() {
    return cache.resolve("landmark-miner/dinov2-small.safetensors");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(cache)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void downloadsOnceFromTheEndpointWithProgress() throws IOException {
    List<String> stages = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void update(String stage, int done, int total) {
            stages.add(stage);
          }
        };
    assertArrayEquals(content, weights().cachedOrDownloaded(listener));
    assertArrayEquals(content, load());

    assertTrue(stages.get(0).startsWith("Downloading"));
    assertEquals(1, server.requests.size());
    assertTrue(server.requests.get(0).startsWith("/mirror/facebook/dinov2-small/resolve/"));
    assertEquals(List.of(stored()), files());
  }

  @ParameterizedTest
  @CsvSource({
    "interrupted,",
    "corrupt,wrong checksum",
    "absent,404",
    "circular,too many redirects"
  })
  void aFailureLeavesNothingGivesAdviceAndIsMendedByTheNextTry(String fault, String cause)
      throws IOException {
    Map<String, HttpHandler> faults =
        Map.of(
            "interrupted", LocalServer.breakingOff(content),
            "corrupt", LocalServer.sending(new byte[content.length]),
            "absent", exchange -> exchange.sendResponseHeaders(404, -1),
            "circular", LocalServer.redirecting("/again"));
    server.answerWith(faults.get(fault));
    String advice = assertThrows(SetupException.class, this::load).getMessage();
    for (String part :
        List.of(
            Objects.toString(cause, ""),
            Weights.address(environment),
            "--weights",
            "" + stored())) {
      assertTrue(advice.contains(part), advice);
    }
    assertEquals(List.of(), files());

    server.answerWith(LocalServer.sending(content));
    assertArrayEquals(content, load());
  }

  @ParameterizedTest
  @ValueSource(strings = {"no address", "file:///absent"})
  void anEndpointThatIsNoWebAddressGivesAdvice(String endpoint) {
    environment.put("HF_ENDPOINT", endpoint);
    assertTrue(assertThrows(SetupException.class, this::load).getMessage().contains("by hand"));
  }

  @Test
  void followsARedirectToAnotherServer() throws IOException {
    try (LocalServer store = new LocalServer(LocalServer.sending(content))) {
      server.answerWith(LocalServer.redirecting(store.address() + "/blob"));
      assertArrayEquals(content, load());
      assertEquals(List.of("/blob"), store.requests);
    }
  }

  @Test
  void aDamagedCopyInTheCacheIsDownloadedAgain() throws IOException {
    load();
    Files.write(stored(), new byte[content.length]);
    assertArrayEquals(content, load());
    assertArrayEquals(content, Files.readAllBytes(stored()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"http_proxy", "HTTP_PROXY"})
  void goesThroughTheEnvironmentsProxy(String variable) throws IOException {
    try (LocalServer proxy = new LocalServer(LocalServer.sending(content))) {
      environment.put(variable, proxy.address());
      assertArrayEquals(content, load());
      assertEquals(List.of(Weights.address(environment)), proxy.requests);
      assertEquals(List.of(), server.requests);
    }
  }

  @Test
  void goesPastTheProxyToAnExemptHost() throws IOException {
    try (LocalServer proxy = new LocalServer(LocalServer.sending(content))) {
      environment.put("http_proxy", proxy.address());
      environment.put("no_proxy", "localhost, 127.0.0.1");
      assertArrayEquals(content, load());
      assertEquals(List.of(), proxy.requests);
    }
  }

  @Test
  void aDeclinedDownloadAsksNoServer() throws IOException {
    Progress declining =
        new Progress() {
          @Override
          public boolean allowDownload(String question) {
            assertTrue(question.contains(cache.toString()), question);
            return false;
          }
        };
    assertThrows(CancelledException.class, () -> weights().cachedOrDownloaded(declining));
    assertEquals(List.of(), server.requests);
    assertEquals(List.of(), files());
  }

  @Test
  void aCancelledDownloadLeavesNothing() throws IOException {
    Progress cancelling =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(CancelledException.class, () -> weights().cachedOrDownloaded(cancelling));
    assertEquals(List.of(), files());
  }

  @Test
  void aWrongOrMissingWeightsFileIsAnInputError() throws IOException {
    Path wrong = Files.write(cache.resolve("wrong.safetensors"), new byte[content.length]);
    Map.of(wrong, "SHA-256", cache.resolve("absent"), "no such weights file")
        .forEach(
            (file, cause) -> {
              String message =
                  assertThrows(
                          InputException.class,
                          () -> weights().quantisedGraph(Network.SHORT, file, Progress.SILENT))
                      .getMessage();
              assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
            });
    assertEquals(List.of(), server.requests);
  }

  @Test
  void theUsersOwnFileNeedsNoServerAndADamagedGraphIsBuiltAgain() throws IOException {
    byte[] real = RealWeights.bytes();
    Path own = Files.write(cache.resolve("model.safetensors"), real);
    byte[] graph = new Weights(environment).quantisedGraph(Network.SHORT, own, Progress.SILENT);
    Path kept = files().stream().filter(file -> !file.equals(own)).findFirst().orElseThrow();
    Files.write(kept, new byte[64], StandardOpenOption.WRITE);

    assertArrayEquals(
        graph, new Weights(environment).quantisedGraph(Network.SHORT, own, Progress.SILENT));
    assertArrayEquals(graph, CheckedFile.read(kept));
    assertEquals("dinov2-small-int8-4.graph", kept.getFileName().toString());
    assertEquals(List.of(), server.requests);
  }
}
