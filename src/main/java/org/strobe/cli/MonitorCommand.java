package org.strobe.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.BadLogException;
import org.strobe.LogMonitor;
import org.strobe.LogRun;
import org.strobe.Spec;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.LogArguments;
import org.strobe.cli.options.OptionValues;
import org.strobe.jobs.Learning;
import org.strobe.source.Digits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe monitor}: checks a log against rules, one trace a key. */
final class MonitorCommand implements Command {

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
                Command.positional(
                    "0",
                    "0..1",
                    String.class,
                    "FILE",
                    "A spec. With --always or --steps there is none, and all arguments are logs."))
            .addPositional(
                Command.positional(
                    "1",
                    "0..1",
                    String.class,
                    "EXPRESSION",
                    "A monitor of it, or a language such as 'A & !B'."))
            .addPositional(
                Command.positional(
                    "2..*",
                    "0..*",
                    String[].class,
                    "LOG",
                    "Tables, JSON, logfmt or text, read in order as one log (default: standard input)."))
            .addOption(
                Command.repeatable(
                    "--always", "GUARD", "A rule without a spec: every event satisfies the guard."))
            .addOption(
                Command.repeatable(
                    "--steps", "GUARD", "The same, for every event but a trace's first."));
    LogArguments.withFieldOptions(command)
        .addOption(
            Command.flag("After a violation go on from that event's value.", "--keep-going")
                .build())
        .addOption(
            Command.flag("The log may be cut off, so no trace is incomplete.", "--open").build())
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
                    Stream.of(OptionValues.all(arguments, "--" + kind))
                        .map(guard -> kind + "[" + guard + "]"))
            .toList();
    if (guards.isEmpty() && words.size() < 2) {
      throw new UsageException(
          "monitor needs a spec and one of its monitors or languages, or else --always or --steps\n  help: strobe monitor --help shows the usage");
    }
    Watcher watcher = new Watcher(arguments, terminal);
    Spec spec =
        guards.isEmpty()
            ? watcher.load(Optional.of(words.get(0)))
            : watcher.parse(Learning.ANY_EVENTS);
    List<String> named = words.subList(guards.isEmpty() ? 2 : 0, words.size());
    if (!guards.isEmpty() && !named.isEmpty() && named.get(0).endsWith(".strobe")) {
      throw new UsageException(
          "--always and --steps take no spec; with one, write the rule as 'steps[...]' after its name");
    }
    List<String> logs = LogArguments.files(named);
    LogMonitor monitor =
        watcher.watch(
            "compiling",
            () ->
                spec.monitor(
                    guards.isEmpty() ? List.of(words.get(1)) : guards,
                    LogArguments.options(arguments)));
    LogProgress progress = new LogProgress(terminal);
    MonitorReport report =
        OptionValues.flag(arguments, "--json")
            ? new MonitorJson(terminal, progress, logs.size() > 1)
            : new MonitorText(
                terminal,
                progress,
                LogArguments.nameOf(logs.get(logs.size() - 1)),
                monitor.rules().size() > 1);
    LogRun run = monitor.start(report);
    try {
      progress.read(logs, run::read, () -> soFar(run.summary()));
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

  static String soFar(LogRun.Summary summary) {
    return Digits.grouped(summary.events())
        + " events, "
        + Digits.grouped(summary.violations())
        + " violations, "
        + Digits.grouped(summary.skipped())
        + " skipped";
  }
}
