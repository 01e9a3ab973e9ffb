package org.strobe.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strobe.Released;
import org.strobe.web.Playground;
import org.strobe.web.RequestLimits;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class ReleasedInterfaceTest {
  private static final String SPEC =
      """
  strong Up { initial q; final q; q -> q on a when x' = x + 1; dead -> q on a }
  oca Low { initial p; final p; p -> p inc on a when x < 100 }
  pattern Pair { a[x' = 1] a }
  strong None { initial q }
  check Low <= Up
  check Up <= Low
  check None <= Up
  check empty Low - Low | Low & Low under visibly
  check Low accepts [a(5)]
  check valid y in X
  check valid exists X: forall y: y in X and y + 1 in X => y + 10^9 not in X
  """;

  @TempDir Path folder;
  private final Set<String> offered = new TreeSet<>();

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    Map<String, CommandLine> commands = new HashMap<>(Main.commandLine().getSubcommands());
    commands.put("strobe", Main.commandLine());
    commands.forEach(
        (name, command) -> {
          for (OptionSpec option : command.getCommandSpec().options()) {
            for (String spelling : option.names()) {
              offered.add(name + " " + spelling + (option.arity().min() == 0 ? "" : " VALUE"));
              if (option.isMultiValue()) {
                offered.add(name + " " + spelling + " may be repeated");
              }
              if (!option.required()) {
                offered.add(name + " " + spelling + " may be left out");
              }
            }
          }
        });
    Released.assertKept("flags.txt", offered);
  }

  @Test
  void theJsonKeepsItsMembersAndTheCommandsTheirExitCodes() throws IOException {
    Files.writeString(folder.resolve("a.strobe"), SPEC);
    Files.writeString(folder.resolve("a.csv"), "id,letter,value\n1,a,2\n2,a,1\n");
    for (String call :
        List.of(
            "check a.strobe",
            "check a.strobe -e 'Low <= Up'",
            "check a.strobe -e 'Up <= Low' --max-states 1",
            "check a.strobe -e 'empty Nothing'",
            "sample a.strobe Up",
            "monitor a.strobe Pair a.csv --key id")) {
      Transcript shell = new Transcript(folder);
      for (String line :
          shell
              .play("$ ./strobe " + call + " --json")
              .lines()
              .filter(each -> each.startsWith("{"))
              .toList()) {
        collect(call.split(" ")[0], line);
      }
      offered.add(call + " exits with " + shell.play("$ echo $?").strip());
    }
    Files.writeString(
        folder.resolve("b.strobe"),
        "oca Once { initial p; final q; p -> q inc on a } check empty Once under visibly");
    collect("check", new Transcript(folder).play("$ ./strobe check b.strobe --json"));
    Released.assertKept("json.txt", offered);
  }

  @Test
  void theRoutesKeepTheirMembers() throws Exception {
    try (Playground playground = Playground.start(0, RequestLimits.DEFAULT)) {
      HttpClient client = HttpClient.newHttpClient();
      String text = "\"text\":\"" + SPEC.replace("\n", "\\n") + "\",";
      for (String call :
          List.of(
              "outline \"edit\":1",
              "check \"index\":1",
              "check \"index\":2",
              "check \"index\":6",
              "draw \"expression\":\"Up\"",
              "draw \"expression\":\"Nothing\"",
              "sample \"expression\":\"Up\",\"seed\":1",
              "translate \"expression\":\"Up\",\"form\":\"oca\"",
              "explain \"formula\":\"x' > x\",\"stage\":\"progressions\"",
              "gallery ")) {
        String[] parts = call.split(" ", 2);
        HttpRequest.Builder request =
            HttpRequest.newBuilder(URI.create(playground.address() + "api/" + parts[0]));
        if (!parts[1].isEmpty()) {
          request
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{" + text + parts[1] + "}"));
        }
        HttpResponse<String> response =
            client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        collect("/api/" + parts[0] + " " + response.statusCode(), response.body());
      }
    }
    Released.assertKept("routes.txt", offered);
  }

  /** Notes the path and the type of each member, and the value of those that name a case. */
  private void collect(String origin, String text) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          String path =
              json.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+", "[]");
          String type = token.isBoolean() ? "boolean" : token.isNumeric() ? "number" : "string";
          offered.add(
              origin
                  + " "
                  + path
                  + " "
                  + (path.matches(".*/(verdict|acceptedBy|severity)") ? json.getText() : type));
        }
      }
    }
  }
}
