package landmarkminer.features.cache;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;

/** Where this user's system keeps what may be deleted at any time. */
public final class CacheHome {
  private CacheHome() {}

  /** Our own folder there. */
  public static Path of(Map<String, String> environment) {
    String home = System.getProperty("user.home");
    String system = System.getProperty("os.name");
    String base = environment.getOrDefault("XDG_CACHE_HOME", "");
    if (base.isEmpty() && system.startsWith("Windows")) {
      base = environment.getOrDefault("LOCALAPPDATA", "");
    }
    if (base.isEmpty()) {
      base = home + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache");
    }
    return Paths.get(base, "landmark-miner");
  }
}
