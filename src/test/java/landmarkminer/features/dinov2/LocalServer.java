package landmarkminer.features.dinov2;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A web server on this machine that notes what it is asked for. */
final class LocalServer implements AutoCloseable {
  final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;
  private volatile HttpHandler answer;

  LocalServer(HttpHandler first) throws IOException {
    answer = first;
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          answer.handle(exchange);
          exchange.close();
        });
    server.start();
  }

  static HttpHandler sending(byte[] content) {
    return exchange -> send(exchange, content, content.length);
  }

  /** Promises all of {@code content}, and hangs up halfway. */
  static HttpHandler breakingOff(byte[] content) {
    return exchange -> {
      send(exchange, content, content.length / 2);
      throw new IOException("hanging up");
    };
  }

  static HttpHandler redirecting(String location) {
    return exchange -> {
      exchange.getResponseHeaders().add("Location", location);
      exchange.sendResponseHeaders(302, -1);
    };
  }

  private static void send(HttpExchange exchange, byte[] content, int count) throws IOException {
    exchange.sendResponseHeaders(200, content.length);
    exchange.getResponseBody().write(content, 0, count);
    exchange.getResponseBody().flush();
  }

  void answerWith(HttpHandler next) {
    answer = next;
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
