package org.strobe.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.strobe.Learner;
import org.strobe.Learnt;
import org.strobe.LogLearning;
import org.strobe.cli.io.Output;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.LogArguments;
import org.strobe.cli.options.OptionValues;
import org.strobe.cli.options.ProgramArguments;
import org.strobe.learn.Numerals;
import org.strobe.source.Digits;
import org.strobe.strategy.ProgramLearningStrategy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe learn}: prints the spec of a log, or of a running program. */
final class LearnCommand implements Command {
  private static final List<String> PROGRAM_OPTIONS =
      List.of("--letters", "--depth", "--patience", "--max-states");

  /** A screen gets no more exceptions than this. */
  private static final int MOST_SHOWN = 50;

  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "learn",
                "Print a spec that a log keeps, or that a running program follows.",
                "strobe learn specs/learning/pool.csv --key pool --open",
                "strobe learn rtp.csv --value seq --key camera --tolerate 0.01",
                "strobe learn --run 'java specs/learning/QueueDriver.java' --letters offer,poll,clear")
            .addPositional(
                Command.positional(
                    "0..*",
                    "0..*",
                    String[].class,
                    "LOG",
                    "Tables, JSON, logfmt or text, read in order as one log; - is standard input."))
            .addOption(
                Command.option("--as", "NAME", "The name of the result (default Learnt).").build())
            .addOption(
                Command.option("-o", "OUTPUT", "Write to this file; - is standard output.").build())
            .addOption(
                Command.option(
                        "--tolerate",
                        "SHARE",
                        "Leave out up to this share of events, such as 0.01, and list them.")
                    .build());
    return LogArguments.withFieldOptions(command)
        .addOption(
            Command.flag("The log may be cut off, so a trace may end anywhere.", "--open").build())
        .addOption(ProgramArguments.run().build())
        .addOption(
            Command.option("--letters", "A,B,C", "The letters that the program may be given.")
                .build())
        .addOption(
            Command.option(
                    "--depth", "STEPS", "How far from its start it is tested (default 100000).")
                .build())
        .addOption(Command.option("--seed", "S", "Draws its random tests (default 1).").build())
        .addOption(ProgramArguments.patience())
        .addOption(
            Command.option(
                    "--max-states", "COUNT", "Give up on a program with more states (default 200).")
                .build())
        .addOption(
            Command.option(
                    "--timeout", "SECONDS", "Give up after this long, apart from reading a log.")
                .build());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    List<String> logs = List.of(arguments.matchedPositionalValue(0, new String[0]));
    Watcher watcher = new Watcher(arguments, terminal);
    Learner learner = Learner.defaults().withOptions(watcher.options());
    learner = OptionValues.name(arguments, "--as").map(learner::withName).orElse(learner);
    learner =
        OptionValues.number(arguments, "--seed", Long.MIN_VALUE, Long.MAX_VALUE)
            .map(learner::withSeed)
            .orElse(learner);
    if (!arguments.hasMatchedOption("--run")) {
      refuse(arguments, PROGRAM_OPTIONS.stream(), " is about a running program, and needs --run");
      return fromLogs(LogArguments.files(logs), learner, watcher, arguments, terminal);
    }
    refuse(
        arguments,
        Stream.concat(LogArguments.FIELD_OPTIONS.stream(), Stream.of("--open", "--tolerate")),
        " is about logs, and does not go with --run");
    if (!logs.isEmpty()) {
      throw new UsageException(
          "--run takes no log, but there is '"
              + logs.get(0)
              + "'\n  help: the whole command goes in quotes, as in --run 'python3 queue.py'");
    }
    return fromProgram(learner, arguments, terminal);
  }

  private static int fromProgram(Learner usual, ParseResult arguments, Terminal terminal) {
    List<String> command = ProgramArguments.command(arguments);
    List<String> letters = ProgramArguments.letters(arguments);
    Output output =
        Output.of(OptionValues.text(arguments, "-o"), terminal)
            .sparing(filesAmong(command), "it is part of the command, and would be lost");
    LogProgress progress = new LogProgress(terminal);
    Learner learner =
        ProgramArguments.withPatience(usual, arguments)
            .withProgress(line -> progress.show(() -> line));
    learner =
        OptionValues.number(arguments, "--depth", 1, ProgramLearningStrategy.GREATEST_DEPTH)
            .map(Long::intValue)
            .map(learner::withDepth)
            .orElse(learner);
    Learnt learnt;
    try {
      learnt = learner.learnProgram(command, letters);
    } finally {
      progress.clear();
    }
    output.write(learnt.text());
    return ExitCode.OK;
  }

  private static int fromLogs(
      List<String> logs, Learner usual, Watcher watcher, ParseResult arguments, Terminal terminal) {
    Learner learner =
        OptionValues.share(arguments, "--tolerate").map(usual::withTolerance).orElse(usual);
    Output output =
        Output.of(OptionValues.text(arguments, "-o"), terminal)
            .sparing(filesAmong(logs), "it is one of the logs, and would be lost");
    LogProgress progress = new LogProgress(terminal);
    Consumer<String> notes =
        text -> {
          progress.clear();
          terminal.note(text);
        };
    try (LogLearning learning = learner.startLog(LogArguments.options(arguments), notes)) {
      progress.read(logs, learning::read, () -> Numerals.counted(learning.events(), "event"));
      AtomicLong count = new AtomicLong();
      Consumer<LogLearning.LeftOut> listing =
          event -> {
            if (count.incrementAndGet() <= MOST_SHOWN || !terminal.errIsScreen()) {
              watcher.note(event.toString());
            }
          };
      Learnt learnt =
          watcher
              .watch("learning", () -> learning.finish(listing))
              .orElseThrow(() -> new UsageException("there is nothing to learn from"));
      if (count.get() > MOST_SHOWN && terminal.errIsScreen()) {
        terminal.note(
            "and " + Digits.grouped(count.get() - MOST_SHOWN) + " more; 2>FILE keeps them all");
      }
      output.write(learnt.text());
      return ExitCode.OK;
    }
  }

  private static List<Path> filesAmong(List<String> words) {
    return words.stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }

  private static void refuse(ParseResult arguments, Stream<String> options, String reason) {
    Optional<String> given = options.filter(arguments::hasMatchedOption).findFirst();
    if (given.isPresent()) {
      throw new UsageException(given.get() + reason);
    }
  }
}
