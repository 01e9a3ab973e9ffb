package org.strobe.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strobe.jobs.Settings;
import org.strobe.json.JsonObject;
import org.strobe.source.Lexicon;

class PlaygroundTest {
  private static final String SPEC =
      """
      strong Up { initial q; final q; q -> q on a when x' > x }
      oca One { initial q; final q; q -> q inc on a }
      check One <= Up
      check Up <= One
      """;

  private Playground playground;
  private Client client;

  @BeforeEach
  void start() throws IOException {
    start(Settings.DEFAULT.withTimeout(Duration.ofMinutes(1)).withMaxStates(100_000));
  }

  private void start(Settings limits) throws IOException {
    playground = Playground.start(0, limits);
    client = new Client(playground);
  }

  @AfterEach
  void stop() {
    playground.close();
  }

  private static JsonObject about(String text) {
    return new JsonObject().with("text", text);
  }

  private static void assertAnswer(int status, String part, Client.Answer answer) {
    assertEquals(status, answer.status(), answer.body());
    assertTrue(answer.body().contains(part), answer.body());
  }

  @Test
  void monitorsAPastedLogAndListsOnlyTheFirstViolations() {
    Function<String, Client.Answer> monitor =
        log -> client.post("monitor", about(SPEC).with("expression", "Up").with("log", log));
    assertAnswer(200, "\"events\":2,\"traces\":1,\"violations\":0", monitor.apply("a 1\na 2"));
    assertAnswer(200, "log:2: violation", monitor.apply("a 2\na 1"));
    assertAnswer(200, "\"more\":49", monitor.apply("a 1\n".repeat(250)));
    assertAnswer(422, "log:2:", monitor.apply("a 1\na one"));
    assertAnswer(
        200,
        ", under One",
        client.post(
            "monitor",
            about(SPEC + "monitor Both { expect Up, One }")
                .with("expression", "Both")
                .with("log", "a 5")));
  }

  @Test
  void learnsFromAPastedLogUnderANameThatIsFree() {
    JsonObject spec = about("pattern Learnt { a }");
    Client.Answer learnt = client.post("learn", spec.with("log", "a 1\na 2\na 3\na 4\na 5"));
    assertAnswer(200, "pattern Learnt2", learnt);
    assertAnswer(200, "x' = x + 1", learnt);
    assertAnswer(422, "no events", client.post("learn", about("").with("log", "")));
    assertAnswer(
        400, "below 100", client.post("learn", about("").with("log", "a 1").with("tolerate", 100)));
  }

  @Test
  void listensOnLoopbackOnly() {
    assertTrue(playground.socket().getAddress().isLoopbackAddress());
  }

  @Test
  void thePageMayLoadFromItsOwnServerOnly() {
    Client.Answer page = client.get("/");
    assertAnswer(200, "<title>Strobe playground</title>", page);
    assertTrue(page.head().contains("default-src 'none'; script-src 'self';"), page.head());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../Api.class",
        "/%2e%2e/Api.class",
        "/editor/../../pom.xml",
        "/missing.js",
        "/api/other",
        "/editor/"
      })
  void nothingButThePagesFilesIsServed(String path) {
    assertEquals(404, client.get(path).status());
  }

  @Test
  void aForeignHostIsRefused() {
    int port = playground.socket().getPort();
    assertEquals(200, client.send("GET /", "", "Host: localhost:" + port).status());
    for (String host :
        List.of(
            "other.invalid:" + port,
            "localhost.other.invalid:" + port,
            "localhost:1",
            "localhost")) {
      assertAnswer(403, "foreign Host", client.send("GET /", "", "Host: " + host));
    }
    assertAnswer(403, "foreign Host", client.send("GET /", ""));
  }

  @Test
  void aForeignOriginIsRefused() {
    Function<String, Client.Answer> from =
        origin ->
            client.send(
                "POST /api/outline",
                about("").text(),
                "Host: " + client.host(),
                "Content-Type: application/json",
                "Origin: " + origin);
    assertEquals(200, from.apply("http://" + client.host()).status());
    for (String origin :
        List.of("http://other.invalid", "null", "http://127.0.0.1:1", "https://" + client.host())) {
      assertAnswer(403, "foreign Origin", from.apply(origin));
    }
  }

  @Test
  void anImportReadsNoFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private.strobe"), "pattern Private { a }");
    Client.Answer answer =
        client.post("outline", about("import " + Lexicon.label(file.toString())));
    assertAnswer(200, "\"severity\":\"error\"", answer);
    assertFalse(answer.body().contains("Private"));
  }

  @Test
  void badRequestsAreExplained() {
    assertAnswer(
        413,
        "at most 1 MB",
        client.post("outline", about(" ".repeat(RequestLimits.REQUEST_BYTES))));
    assertAnswer(405, "takes POST", client.get("/api/outline"));
    assertAnswer(
        415, "application/json", client.send("POST /api/outline", "{}", "Host: " + client.host()));
    for (String body :
        List.of("", "[]", "{\"text\":", "{\"text\":null}", "{\"text\":{}}", "{} {}")) {
      assertAnswer(400, "one JSON object", client.post("outline", body));
    }
    assertAnswer(400, "text is missing", client.post("outline", "{}"));
    assertAnswer(400, "natural number", client.post("check", about(SPEC).with("index", -1)));
    assertAnswer(400, "no check number 2", client.post("check", about(SPEC).with("index", 2)));
    assertAnswer(
        400, "one of strong, mso", client.post("translate", about(SPEC).with("form", "nfa")));
    assertAnswer(
        422, "did you mean One", client.post("draw", about(SPEC).with("expression", "Onee")));
  }

  @Test
  void theOutlinePlacesGuardsAndWarnings() {
    assertAnswer(
        200,
        "\"guards\":[{\"text\":\"x' > x\",\"from\":{\"line\":1,\"column\":50},\"to\":{\"line\":1,\"column\":56}}]",
        client.post("outline", about(SPEC)));
    assertAnswer(
        200,
        "\"severity\":\"warning\"",
        client.post("outline", about(SPEC.replace("x' > x", "x' > x > x'"))));
  }

  @Test
  void aFailingCheckComesWithItsPlot() {
    assertEquals(
        "{\"verdict\":\"holds\",\"lines\":[],\"invariant\":[\"One in q, Up in q: true\"]}",
        client.post("check", about(SPEC)).body());
    Client.Answer fails = client.post("check", about(SPEC).with("index", 1));
    assertAnswer(
        200, "\"verdict\":\"fails\",\"lines\":[\"Up accepts, One rejects:  [a(2)]\"", fails);
    assertAnswer(200, "event stuck", fails);
  }

  @Test
  void aCheckPastTheTimeLimitIsUnknown() throws IOException {
    stop();
    start(Settings.DEFAULT.withTimeout(Duration.ofNanos(1)).withMaxStates(100_000));
    assertAnswer(
        200, "\"verdict\":\"unknown\",\"lines\":[\"timed out", client.post("check", about(SPEC)));
  }

  @Test
  void aFormulaGoesThroughEveryStage() {
    Function<String, Client.Answer> at =
        stage ->
            client.post("explain", about("").with("formula", "x' = x + 1").with("stage", stage));
    assertAnswer(200, "<title>B2</title>", at.apply("automata"));
    assertAnswer(200, "\"text\":\"x' = x + 1\\n\"", at.apply("progressions"));
    assertAnswer(200, "<title>Marker</title>", at.apply("marker"));
  }

  @Test
  void aLanguageIsTranslatedAndSampled() {
    assertAnswer(
        200,
        "q -> q on a when x' = x + 1",
        client.post("translate", about(SPEC).with("expression", "One").with("form", "strong")));
    assertAnswer(
        200,
        "{\"words\":[\"[]\",\"[a(1)]\",",
        client.post("sample", about(SPEC).with("expression", "One")));
  }

  @Test
  void everyExampleIsInTheGalleryAndReadsWithoutFiles() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("specs"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".strobe")).toList()) {
        String name = file.getFileName().toString().replace(".strobe", "");
        assertEquals(Files.readString(file), Gallery.examples().get(name));
        assertAnswer(
            200, "{\"problems\":[],", client.post("outline", about(Files.readString(file))));
      }
    }
    assertAnswer(200, "{\"name\":\"production\",\"text\":", client.get("/api/gallery"));
  }
}
