package org.strobe.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.strobe.Monitor;
import org.strobe.log.LogException;
import org.strobe.spec.SpecText;

/** Prints what {@code monitor} finds, for people or as JSON Lines. */
final class MonitorReport {
  private final Terminal terminal;
  private final String log;
  private final boolean json;
  private long violations;
  private long incomplete;

  MonitorReport(Terminal terminal, String log, boolean json) {
    this.terminal = terminal;
    this.log = log;
    this.json = json;
  }

  /** Prints at once, since the log may be a pipe that stays silent from here on. */
  void violation(long line, Optional<String> key, Monitor.Violation violation) {
    violations++;
    if (json) {
      Json.line(
          terminal,
          out -> {
            out.writeStringField("verdict", "violation");
            out.writeNumberField("line", line);
            writeKey(out, key);
            out.writeStringField("letter", violation.letter());
            out.writeNumberField("value", violation.value());
            out.writeNumberField("previous", violation.previous());
            out.writeObjectFieldStart("allowed");
            for (Map.Entry<String, String> allowed : violation.allowed().entrySet()) {
              out.writeStringField(allowed.getKey(), allowed.getValue());
            }
            out.writeEndObject();
          });
    } else {
      String text = log + ":" + line + ": violation" + ofKey(key) + ": " + violation;
      terminal.result(CheckReport.fitted(text, terminal));
    }
    terminal.out().flush();
  }

  void incomplete(Optional<String> key) {
    incomplete++;
    if (json) {
      Json.line(
          terminal,
          out -> {
            out.writeStringField("verdict", "incomplete");
            writeKey(out, key);
          });
    } else {
      terminal.result(log + ": incomplete" + ofKey(key) + ": the log ends where the trace may not");
    }
  }

  void noEvents(Optional<LogException> firstSkipped) {
    terminal.note(log + ": warning: the log has no events, so nothing was checked");
    firstSkipped.ifPresent(
        why ->
            terminal.note(
                "  help: line " + why.line() + " was skipped because " + why.getMessage()));
  }

  void summary(long events, long traces, long skipped) {
    if (json) {
      Json.line(
          terminal,
          out -> {
            out.writeObjectFieldStart("summary");
            out.writeNumberField("events", events);
            out.writeNumberField("traces", traces);
            out.writeNumberField("violations", violations);
            out.writeNumberField("incomplete", incomplete);
            out.writeNumberField("skipped", skipped);
            out.writeEndObject();
          });
    } else {
      terminal.result(
          counted(events, "event")
              + (events == 0
                  ? ""
                  : " in " + counted(traces, "trace") + ": " + counted(violations, "violation"))
              + (incomplete == 0 ? "" : ", " + incomplete + " incomplete")
              + (skipped == 0 ? "" : ", " + counted(skipped, "record") + " skipped"));
    }
  }

  boolean isClean() {
    return violations == 0 && incomplete == 0;
  }

  private static void writeKey(JsonGenerator out, Optional<String> key) throws IOException {
    if (key.isPresent()) {
      out.writeStringField("key", key.get());
    }
  }

  private static String ofKey(Optional<String> key) {
    return key.map(name -> " for key " + SpecText.label(name)).orElse("");
  }

  private static String counted(long count, String noun) {
    return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
  }
}
