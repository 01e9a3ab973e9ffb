package org.strobe.cli;

import java.util.Optional;
import org.strobe.Monitor;
import org.strobe.json.JsonObject;
import org.strobe.log.LogException;
import org.strobe.source.Lexicon;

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
      terminal.result(
          new JsonObject()
              .with("verdict", "violation")
              .with("line", line)
              .withOptional("key", key)
              .with("letter", violation.letter())
              .with("value", violation.value())
              .with("previous", violation.previous())
              .with("allowed", violation.allowed()));
    } else {
      String text = log + ":" + line + ": violation" + ofKey(key) + ": " + violation;
      terminal.result(CheckReport.fitted(text, terminal));
    }
    terminal.out().flush();
  }

  void incomplete(Optional<String> key) {
    incomplete++;
    if (json) {
      terminal.result(new JsonObject().with("verdict", "incomplete").withOptional("key", key));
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
      terminal.result(
          new JsonObject()
              .with(
                  "summary",
                  new JsonObject()
                      .with("events", events)
                      .with("traces", traces)
                      .with("violations", violations)
                      .with("incomplete", incomplete)
                      .with("skipped", skipped)));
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

  private static String ofKey(Optional<String> key) {
    return key.map(name -> " for key " + Lexicon.label(name)).orElse("");
  }

  private static String counted(long count, String noun) {
    return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
  }
}
