package org.strobe.examples.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the job and the command both say of a violation. */
record Reported(long line, String key, String letter, long value, long previous) {
  static Reported of(KeyedViolation violation) {
    Event event = violation.event();
    return new Reported(
        event.line(), event.key(), event.letter(), event.value(), violation.previous());
  }

  /** Runs {@code strobe monitor} as a process, and gives its violations in the log's order. */
  static List<Reported> byCommand(Path spec, String expression, Path log) throws Exception {
    String launcher = System.getProperty("strobe.launcher", "../../../strobe");
    Path output = log.resolveSibling("violations.jsonl");
    Path errors = log.resolveSibling("errors.txt");
    Process process =
        new ProcessBuilder(
                launcher,
                "monitor",
                spec.toString(),
                expression,
                log.toString(),
                "--key",
                "key",
                "--open",
                "--json")
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertEquals(1, process.waitFor(), Files.readString(errors));
    } finally {
      process.destroy();
    }
    List<Reported> violations = new ArrayList<>();
    for (String json : Files.readAllLines(output)) {
      Map<String, String> members = members(json);
      if ("violation".equals(members.get("verdict"))) {
        violations.add(
            new Reported(
                Long.parseLong(members.get("line")),
                members.get("key"),
                members.get("letter"),
                Long.parseLong(members.get("value")),
                Long.parseLong(members.get("previous"))));
      }
    }
    return violations;
  }

  private static Map<String, String> members(String json) throws IOException {
    Map<String, String> members = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, parser.getText());
        parser.skipChildren();
      }
    }
    return members;
  }
}
