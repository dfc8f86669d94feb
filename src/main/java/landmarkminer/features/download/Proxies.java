package landmarkminer.features.download;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.Locale;
import java.util.Map;

/**
 * Connects through the proxy that Java is set up with (ImageJ's Proxy Settings, or the system's),
 * else through the one in {@code https_proxy} or {@code http_proxy}, which Java itself ignores.
 */
public final class Proxies {
  private static final int DEFAULT_PORT = 80;

  private final Map<String, String> environment;

  public Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  URLConnection open(URI uri) throws IOException {
    String setting = variable(uri.getScheme() + "_proxy");
    if (setting.isEmpty()
        || System.getProperty(uri.getScheme() + ".proxyHost") != null
        || isExempt(String.valueOf(uri.getHost()))) {
      return uri.toURL().openConnection();
    }
    URI proxy = URI.create(setting.contains("://") ? setting : "http://" + setting);
    int port = proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort();
    return uri.toURL()
        .openConnection(new Proxy(Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), port)));
  }

  private boolean isExempt(String host) {
    for (String entry : variable("no_proxy").split(",", -1)) {
      String domain = entry.trim().replaceFirst("^\\*?\\.", "");
      if (domain.equals("*") || host.equals(domain) || host.endsWith("." + domain)) {
        return true;
      }
    }
    return false;
  }

  private String variable(String name) {
    return environment.getOrDefault(
        name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
  }
}
