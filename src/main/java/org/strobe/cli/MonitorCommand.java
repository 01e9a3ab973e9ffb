package org.strobe.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.Language;
import org.strobe.Monitor;
import org.strobe.Spec;
import org.strobe.log.LogException;
import org.strobe.log.LogReader;
import org.strobe.log.Selection;
import org.strobe.source.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe monitor}: checks a log against a language, one monitor a key. */
final class MonitorCommand implements Command {
  private static final String STANDARD_INPUT = "-";

  @Override
  public CommandSpec spec() {
    PositionalParamSpec log =
        PositionalParamSpec.builder()
            .index("2")
            .arity("0..1")
            .type(String.class)
            .paramLabel("LOG")
            .description("CSV, TSV, JSON Lines or plain lines (default: standard input).")
            .build();
    CommandSpec command =
        Command.describe(
                "monitor",
                "Check a log against a language, and report where each trace breaks it.",
                "strobe monitor specs/production.strobe Spec orders.csv --key order",
                "tail -f orders.log | strobe monitor specs/production.strobe Spec --open")
            .addPositional(Command.parameter(0, "FILE", "A spec."))
            .addPositional(
                Command.parameter(1, "EXPRESSION", "A language of it, such as 'A & !B'."))
            .addPositional(log)
            .addOption(
                Command.option("--letter", "FIELD", "The letter's field (default letter).").build())
            .addOption(
                Command.option("--value", "FIELD", "The value's field (default value).").build())
            .addOption(
                Command.option(
                        "--key", "FIELD", "A field that tells traces apart; may be repeated.")
                    .type(String[].class)
                    .build())
            .addOption(
                Command.flag("The log may be cut off, so no trace is incomplete.", "--open")
                    .build())
            .addOption(
                Command.flag(
                        "Pass over records that lack a field or carry a foreign letter.",
                        "--skip-other")
                    .build())
            .addOption(Command.flag("Print JSON Lines.", "--json").build());
    return Watcher.withOptions(command, "compiling the language");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    Watcher watcher = new Watcher(arguments, terminal);
    Spec spec = watcher.load(Optional.of(arguments.matchedPositionalValue(0, "")));
    Language language = spec.language(arguments.matchedPositionalValue(1, ""));
    Selection selection =
        new Selection(
            spec.alphabet(),
            spec.hasOpenAlphabet(),
            spec.lowestValue(),
            OptionValues.text(arguments, "--letter"),
            OptionValues.text(arguments, "--value"),
            List.of(arguments.matchedOptionValue("--key", new String[0])),
            OptionValues.flag(arguments, "--skip-other"));
    String file = arguments.matchedPositionalValue(2, STANDARD_INPUT);
    boolean piped = file.equals(STANDARD_INPUT);
    String name = piped ? "<stdin>" : file;
    MonitorReport report =
        new MonitorReport(terminal, name, OptionValues.flag(arguments, "--json"));
    try (InputStream in = piped ? terminal.in() : Files.newInputStream(Path.of(file))) {
      Monitor start = watcher.watch("compiling", language::monitor);
      LogReader log = new LogReader(in, selection);
      return follow(log, start, OptionValues.flag(arguments, "--open"), report);
    } catch (LogException bad) {
      terminal.note(
          Message.renderError(
              name,
              bad.line(),
              bad.column(),
              bad.text(),
              String.valueOf(bad.getMessage()),
              bad.help()));
      return ExitCode.BAD_INPUT;
    } catch (NoSuchFileException e) {
      throw new UsageException("cannot read " + name + ": there is no such file");
    } catch (AccessDeniedException e) {
      throw new UsageException("cannot read " + name + ": permission denied");
    } catch (IOException e) {
      throw new UsageException("cannot read " + name + ": " + e.getMessage());
    }
  }

  private static int follow(LogReader log, Monitor start, boolean open, MonitorReport report) {
    List<Monitor> monitors = new ArrayList<>();
    long events = 0;
    while (log.next()) {
      events++;
      if (log.trace() == monitors.size()) {
        monitors.add(start.fresh());
      }
      Optional<Monitor.Violation> violation =
          monitors.get(log.trace()).observe(log.letter(), log.value());
      if (violation.isPresent()) {
        report.violation(log.line(), log.key(log.trace()), violation.get());
      }
    }
    for (int trace = 0; trace < monitors.size() && !open; trace++) {
      Monitor monitor = monitors.get(trace);
      if (monitor.violation().isEmpty() && !monitor.isComplete()) {
        report.incomplete(log.key(trace));
      }
    }
    if (events == 0) {
      report.noEvents(log.firstSkipped());
    }
    report.summary(events, monitors.size(), log.skipped());
    return report.isClean() ? ExitCode.OK : ExitCode.FAILS;
  }
}
