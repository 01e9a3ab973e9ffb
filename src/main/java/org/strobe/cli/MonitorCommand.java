package org.strobe.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.BadLogException;
import org.strobe.LogMonitor;
import org.strobe.LogOptions;
import org.strobe.LogRun;
import org.strobe.Spec;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe monitor}: checks a log against rules, one trace a key. */
final class MonitorCommand implements Command {
  private static final String STANDARD_INPUT = "-";

  /** The spec of a run that has none. */
  private static final String ANY_EVENTS = "values from -2^48; alphabet *";

  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "monitor",
                "Check a log against rules, and report where each trace breaks one.",
                "ping host | strobe monitor --steps \"x' = x + 1\" --match 'icmp_seq=(\\d+)'",
                "strobe monitor specs/production.strobe Spec orders.csv --key order",
                "tail -f broker.log | strobe monitor specs/credit.strobe Credit --open")
            .addPositional(
                positional(
                    "0",
                    "0..1",
                    String.class,
                    "FILE",
                    "A spec. With --always or --steps there is none, and all arguments are logs."))
            .addPositional(
                positional(
                    "1",
                    "0..1",
                    String.class,
                    "EXPRESSION",
                    "A monitor of it, or a language such as 'A & !B'."))
            .addPositional(
                positional(
                    "2..*",
                    "0..*",
                    String[].class,
                    "LOG",
                    "Tables, JSON, logfmt or text, read in order as one log (default: standard input)."))
            .addOption(
                repeatable(
                    "--always", "GUARD", "A rule without a spec: every event satisfies the guard."))
            .addOption(
                repeatable("--steps", "GUARD", "The same, for every event but a trace's first."))
            .addOption(
                Command.option(
                        "--letter",
                        "FIELD",
                        "The letter's field or column number (default letter).")
                    .build())
            .addOption(
                Command.option(
                        "--value", "FIELD", "The value's field or column number (default value).")
                    .build())
            .addOption(repeatable("--key", "FIELD", "A field that tells traces apart."))
            .addOption(
                repeatable(
                    "--match",
                    "REGEX",
                    "Read text: groups named letter, value and key, or one unnamed group for the value."))
            .addOption(
                repeatable(
                    "--event",
                    "LINE",
                    "An event line, such as 'tick(seconds($at)) when $type = \"beat\"'."))
            .addOption(
                Command.option(
                        "--records",
                        "PATH",
                        "The array that holds the records, inside a JSON document.")
                    .build())
            .addOption(
                Command.flag("After a violation go on from that event's value.", "--keep-going")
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
    return Watcher.withOptions(command, "compiling the rules");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    List<String> words =
        arguments.matchedPositionalsSet().stream()
            .sorted(Comparator.comparing(PositionalParamSpec::index))
            .flatMap(word -> word.originalStringValues().stream())
            .toList();
    List<String> guards =
        Stream.of("always", "steps")
            .flatMap(
                kind ->
                    Stream.of(all(arguments, "--" + kind)).map(guard -> kind + "[" + guard + "]"))
            .toList();
    if (guards.isEmpty() && words.size() < 2) {
      throw new UsageException(
          "monitor needs a spec and one of its monitors or languages, or else --always or --steps\n  help: strobe monitor --help shows the usage");
    }
    Watcher watcher = new Watcher(arguments, terminal);
    Spec spec =
        guards.isEmpty() ? watcher.load(Optional.of(words.get(0))) : watcher.parse(ANY_EVENTS);
    List<String> named = words.subList(guards.isEmpty() ? 2 : 0, words.size());
    if (!guards.isEmpty() && !named.isEmpty() && named.get(0).endsWith(".strobe")) {
      throw new UsageException(
          "--always and --steps take no spec; with one, write the rule as 'steps[...]' after its name");
    }
    List<String> logs = named.isEmpty() ? List.of(STANDARD_INPUT) : named;
    logs.stream()
        .filter(log -> !log.equals(STANDARD_INPUT) && Files.notExists(Path.of(log)))
        .findFirst()
        .ifPresent(
            log -> {
              throw new UsageException("cannot read " + log + ": there is no such file");
            });
    LogMonitor monitor =
        watcher.watch(
            "compiling",
            () ->
                spec.monitor(
                    guards.isEmpty() ? List.of(words.get(1)) : guards, options(arguments)));
    LogProgress progress = new LogProgress(terminal);
    MonitorReport report =
        OptionValues.flag(arguments, "--json")
            ? new MonitorJson(terminal, progress, logs.size() > 1)
            : new MonitorText(
                terminal, progress, nameOf(logs.get(logs.size() - 1)), monitor.rules().size() > 1);
    LogRun run = monitor.start(report);
    try {
      logs.forEach(log -> read(log, run, progress, terminal));
    } catch (BadLogException bad) {
      report.endFlood();
      terminal.note(String.valueOf(bad.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    LogRun.Summary summary = run.finish();
    report.endFlood();
    report.summary(summary);
    return summary.isClean() ? ExitCode.OK : ExitCode.FAILS;
  }

  private static LogOptions options(ParseResult arguments) {
    LogOptions options =
        LogOptions.defaults()
            .withKeys(all(arguments, "--key"))
            .withMatches(all(arguments, "--match"))
            .withEvents(all(arguments, "--event"))
            .withSkipOther(OptionValues.flag(arguments, "--skip-other"))
            .withOpen(OptionValues.flag(arguments, "--open"))
            .withKeepGoing(OptionValues.flag(arguments, "--keep-going"));
    options = OptionValues.text(arguments, "--letter").map(options::withLetter).orElse(options);
    options = OptionValues.text(arguments, "--value").map(options::withValue).orElse(options);
    return OptionValues.text(arguments, "--records").map(options::withRecords).orElse(options);
  }

  private static void read(String log, LogRun run, LogProgress progress, Terminal terminal) {
    try {
      if (log.equals(STANDARD_INPUT)) {
        run.read(nameOf(log), progress.following(terminal.in(), 0, run));
      } else {
        try (InputStream in = Files.newInputStream(Path.of(log))) {
          run.read(log, progress.following(in, Files.size(Path.of(log)), run));
        }
      }
    } catch (AccessDeniedException e) {
      throw new UsageException("cannot read " + log + ": permission denied");
    } catch (IOException e) {
      throw new UsageException("cannot read " + log + ": " + e.getMessage());
    } finally {
      progress.clear();
    }
  }

  private static String nameOf(String log) {
    return log.equals(STANDARD_INPUT) ? "<stdin>" : log;
  }

  private static String[] all(ParseResult arguments, String option) {
    return arguments.matchedOptionValue(option, new String[0]);
  }

  private static OptionSpec repeatable(String name, String label, String description) {
    return Command.option(name, label, description + " May be repeated.")
        .type(String[].class)
        .build();
  }

  private static PositionalParamSpec positional(
      String index, String arity, Class<?> type, String label, String description) {
    return PositionalParamSpec.builder()
        .index(index)
        .arity(arity)
        .type(type)
        .paramLabel(label)
        .description(description)
        .build();
  }
}
