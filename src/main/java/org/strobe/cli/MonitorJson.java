package org.strobe.cli;

import java.util.Optional;
import org.strobe.LogRun;
import org.strobe.LogViolation;
import org.strobe.Monitor;
import org.strobe.cli.io.Terminal;
import org.strobe.json.JsonObject;

/** Every finding of {@code monitor}, as JSON Lines. */
final class MonitorJson extends MonitorReport {
  private final boolean severalFiles;

  MonitorJson(Terminal terminal, LogProgress progress, boolean severalFiles) {
    super(terminal, progress);
    this.severalFiles = severalFiles;
  }

  @Override
  public void violation(LogViolation violation) {
    Monitor.Violation event = violation.event();
    print(
        new JsonObject()
            .with("verdict", "violation")
            .withOptional(
                "file", Optional.of(violation.place().file()).filter(file -> severalFiles))
            .with("line", violation.place().line())
            .withOptional("key", violation.key())
            .with("letter", event.letter())
            .with("value", event.value())
            .with("previous", event.previous())
            .with("allowed", event.allowed())
            .with("rule", violation.rule())
            .withOptional(
                "previousFile",
                violation
                    .previousPlace()
                    .map(LogViolation.Place::file)
                    .filter(file -> severalFiles))
            .withOptional("previousLine", violation.previousPlace().map(LogViolation.Place::line))
            .with("text", violation.text()));
  }

  @Override
  public void incomplete(String rule, Optional<String> key) {
    print(
        new JsonObject().with("verdict", "incomplete").withOptional("key", key).with("rule", rule));
  }

  @Override
  void summary(LogRun.Summary summary) {
    print(
        new JsonObject()
            .with(
                "summary",
                new JsonObject()
                    .with("events", summary.events())
                    .with("traces", summary.traces())
                    .with("violations", summary.violations())
                    .with("incomplete", summary.incomplete())
                    .with("skipped", summary.skipped())));
  }

  /** Leaves flushing to the next read, as a flood would cost a system call a line. */
  private void print(JsonObject object) {
    cleared().out().append(object.text()).append('\n');
  }
}
