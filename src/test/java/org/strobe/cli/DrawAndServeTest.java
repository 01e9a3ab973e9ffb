package org.strobe.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strobe.cli.io.Terminal;

class DrawAndServeTest {
  private static final String SPEC = "specs/production.strobe";

  @TempDir Path folder;

  private record Outcome(int exitCode, String out, String err) {}

  private static Outcome strobe(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            false,
            false,
            false);
    return new Outcome(Main.run(List.of(arguments), terminal), out.toString(), err.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "machine.svg; specs/production.strobe|Machine",
        "grid.svg; --grid|x < 2^32 and x' = (x + 1) % 2^32 or x' = x",
        "witness.svg; specs/production.strobe|--witness|Spec accepts [req(1000) repeat 900 step -1 [prod(999)] prod(7)]"
      })
  void thePicturesOfTheManualAreCurrent(String file, String arguments) throws IOException {
    Outcome outcome = strobe(("draw|" + arguments).split("\\|"));
    Path picture = Path.of("docs", file);
    if ("update".equals(System.getProperty("golden"))) {
      Files.writeString(picture, outcome.out());
    }
    assertEquals(new Outcome(0, Files.readString(picture).replace("\r\n", "\n"), ""), outcome);
  }

  @Test
  void theOutputsNameChoosesTheFormat() throws IOException {
    Path svg = folder.resolve("a.SVG");
    Path dot = folder.resolve("a.dot");
    assertEquals(new Outcome(0, "", ""), strobe("draw", SPEC, "Spec", "-o", svg.toString()));
    assertEquals(new Outcome(0, "", ""), strobe("draw", SPEC, "Spec", "-o", dot.toString()));
    assertEquals(strobe("draw", SPEC, "Spec").out(), Files.readString(svg));
    assertTrue(Files.readString(dot).startsWith("digraph \"Spec\" {"));
  }

  @Test
  void aRefusalNamesTheWayOutAndKeepsTheOldFile() throws IOException {
    Path spec = Files.writeString(folder.resolve("long.strobe"), "pattern Long { a{200} }");
    Path old = Files.writeString(folder.resolve("old.svg"), "old");
    Outcome outcome = strobe("draw", spec.toString(), "Long", "-o", old.toString());
    assertEquals(2, outcome.exitCode());
    assertTrue(
        outcome.err().contains("it has 201 states") && outcome.err().contains("-o OUT.dot"),
        outcome.err());
    assertEquals("old", Files.readString(old));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "2; draw takes one of; draw",
        "2; draw takes one of; draw|specs/production.strobe",
        "2; draw takes one of; draw|--witness|empty A",
        "2; draw takes one of; draw|specs/production.strobe|Spec|--grid|true",
        "2; did you mean Machine; draw|specs/production.strobe|Machin",
        "2; ends in .svg or .dot; draw|specs/production.strobe|Spec|-o|a.png",
        "2; only an automaton; draw|--grid|true|-o|a.dot",
        "2; <formula>:1:; draw|--grid|x' = 2 * x",
        "2; holds, and has no word; draw|specs/production.strobe|--witness|Spec == Machine",
        "3; --max-states raises; draw|specs/production.strobe|Sloppy - Machine|--max-states|1",
        "2; --port takes; serve|--port|70000"
      })
  void misuseIsExplained(int exitCode, String message, String arguments) {
    Outcome outcome = strobe(arguments.split("\\|"));
    assertEquals(exitCode, outcome.exitCode(), outcome.err());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void aPortInUseIsExplained() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      int port = taken.getLocalPort();
      assertEquals(
          new Outcome(
              2,
              "",
              "strobe: error: port "
                  + port
                  + " is already in use\n  help: --port N takes another, and --port 0 any free one\n"),
          strobe("serve", "--port", Integer.toString(port)));
    }
  }
}
