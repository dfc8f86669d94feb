package landmarkminer.features.dinov2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import landmarkminer.features.cache.CacheHome;
import landmarkminer.features.cache.CheckedFile;
import landmarkminer.features.download.Download;
import landmarkminer.features.download.Proxies;
import landmarkminer.support.AtomicFile;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import landmarkminer.support.SetupException;
import org.jspecify.annotations.Nullable;

/** DINOv2's weights in the user's cache folder, and the quantised graph that is built from them. */
public final class Weights {
  private static final String DEFAULT_ENDPOINT = "https://huggingface.co";
  private static final String PATH =
      "/facebook/dinov2-small/resolve/ed25f3a31f01632728cabb09d1542f84ab7b0056/model.safetensors";
  private static final int SIZE = 88_249_960;
  private static final String SHA_256 =
      "ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1";

  private final Map<String, String> environment;
  private final Download download;
  private final Path folder;

  public Weights(Map<String, String> environment) {
    this(environment, new Download(address(environment), SIZE, SHA_256));
  }

  Weights(Map<String, String> environment, Download download) {
    this.environment = environment;
    this.download = download;
    this.folder = CacheHome.of(environment);
  }

  static String address(Map<String, String> environment) {
    String endpoint = environment.getOrDefault("HF_ENDPOINT", "").trim();
    return (endpoint.isEmpty() ? DEFAULT_ENDPOINT : endpoint.replaceFirst("/+$", "")) + PATH;
  }

  /**
   * The graph, from the cache if it is there; {@code given} is the user's own copy of the weights.
   */
  public byte[] quantisedGraph(Network network, @Nullable Path given, Progress progress) {
    Path file = folder.resolve("dinov2-small-int8-" + network.identity().revision() + ".graph");
    byte[] own = given == null ? null : readGiven(given);
    byte[] graph = CheckedFile.read(file);
    if (graph != null) {
      return graph;
    }
    graph =
        Dinov2Graph.build(
            network, new SafeTensors(own != null ? own : cachedOrDownloaded(progress)), true);
    try {
      CheckedFile.write(file, graph);
    } catch (IOException e) {
      progress.warn(
          "The prepared network cannot be kept in "
              + folder
              + " ("
              + e
              + "), so each start is slower.");
    }
    return graph;
  }

  /** The checked bytes of model.safetensors. */
  public byte[] cachedOrDownloaded(Progress progress) {
    Path file = folder.resolve("dinov2-small.safetensors");
    try {
      byte[] cached = download.readCopy(file);
      if (cached != null) {
        return cached;
      }
      if (!progress.allowDownload(
          "Landmark Miner needs the DINOv2-small network ("
              + download.megabytes()
              + " MB, Apache 2.0 licence).\nDownload it once into "
              + folder
              + "?")) {
        throw new CancelledException();
      }
      Files.createDirectories(folder);
      byte[] fetched = download.fetch(new Proxies(environment), progress);
      AtomicFile.write(file, out -> out.write(fetched));
      return fetched;
    } catch (IOException e) {
      throw new SetupException(
          "The network's weights could not be downloaded into "
              + folder
              + " ("
              + e
              + "). Fetch "
              + download.address()
              + " by hand, and name the file with --weights (weights= in a macro) or save it as "
              + file
              + ".",
          e);
    }
  }

  private byte[] readGiven(Path file) {
    try {
      byte[] bytes = download.readCopy(file);
      if (bytes == null) {
        throw new InputException(
            file
                + (Files.exists(file)
                    ? " is not DINOv2-small's model.safetensors, or is damaged: its SHA-256 should be "
                        + download.sha256()
                    : ": no such weights file")
                + ". The right file is at "
                + download.address());
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + e, e);
    }
  }
}
