package org.strobe.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.strobe.jobs.Settings;
import org.strobe.json.JsonObject;

/** The playground's server. It listens on 127.0.0.1 alone, and reads no file of the user's. */
public final class Playground implements AutoCloseable {
  private final ExecutorService threads =
      Executors.newFixedThreadPool(3 * RequestLimits.RUNS_AT_ONCE);
  private final HttpServer server;
  private final Runs runs;
  private final Api api;

  private Playground(HttpServer server, Settings settings) {
    this.server = server;
    this.runs = new Runs(settings);
    this.api = new Api(runs);
  }

  /** Starts to serve; port 0 takes a free one. */
  public static Playground start(int port, Settings settings) throws IOException {
    // The JDK's server is set up by properties alone. It would wait for a slow request for ever,
    // and hold back each small answer for 40 ms.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    Playground playground = new Playground(server, settings);
    server.createContext("/", playground::handle);
    server.setExecutor(playground.threads);
    server.start();
    return playground;
  }

  /** Where the page is. */
  public String address() {
    return "http://127.0.0.1:" + socket().getPort() + "/";
  }

  @Override
  public void close() {
    runs.cancelAll();
    server.stop(0);
    threads.shutdownNow();
  }

  InetSocketAddress socket() {
    return server.getAddress();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response;
      try {
        new Gate(socket().getPort()).admit(exchange.getRequestHeaders());
        response = route(exchange);
      } catch (Refusal refusal) {
        response = refusal.response();
      } catch (RuntimeException | AssertionError bug) {
        response =
            Response.error(500, "this is a bug in Strobe; please report it with the text: " + bug);
      }
      response.send(exchange);
    }
  }

  private Response route(HttpExchange exchange) throws IOException {
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    if (api.serves(path)) {
      requireMethod(exchange, List.of("POST"));
      String type = String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"));
      if (!type.toLowerCase(Locale.ROOT).startsWith("application/json")) {
        throw new Refusal(415, "the Content-Type must be application/json");
      }
      return api.call(path, Request.read(exchange.getRequestBody()));
    }
    Response response =
        path.equals("/api/gallery")
            ? gallery()
            : Assets.at(path).orElseThrow(() -> new Refusal(404, "there is no such page"));
    requireMethod(exchange, List.of("GET", "HEAD"));
    return response;
  }

  private static void requireMethod(HttpExchange exchange, List<String> methods) {
    if (!methods.contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      throw new Refusal(405, "this route takes " + methods.get(0));
    }
  }

  private static Response gallery() {
    List<JsonObject> examples = new ArrayList<>();
    Gallery.examples()
        .forEach(
            (name, text) -> examples.add(new JsonObject().with("name", name).with("text", text)));
    return Response.of(new JsonObject().with("examples", examples));
  }
}
