package org.strobe.cli.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.Learner;
import org.strobe.cli.io.UsageException;
import org.strobe.learn.process.CommandWords;
import org.strobe.learn.process.LineProtocol;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that start a program and wait for its answers. */
public final class ProgramArguments {
  private ProgramArguments() {}

  public static OptionSpec.Builder run() {
    return Command.option(
        "--run", "COMMAND", "A program that answers each letter with its value. No shell runs it.");
  }

  public static OptionSpec patience() {
    return Command.option(
            "--patience", "SECONDS", "How long the program may take for one answer (default 10).")
        .build();
  }

  public static List<String> command(ParseResult arguments) {
    try {
      return CommandWords.of(OptionValues.text(arguments, "--run").orElseThrow());
    } catch (IllegalArgumentException unfit) {
      throw new UsageException("--run: " + unfit.getMessage());
    }
  }

  public static Learner withPatience(Learner learner, ParseResult arguments) {
    return OptionValues.seconds(arguments, "--patience").map(learner::withPatience).orElse(learner);
  }

  public static List<String> letters(ParseResult arguments) {
    String listed =
        OptionValues.text(arguments, "--letters")
            .orElseThrow(
                () ->
                    new UsageException(
                        "--run needs the program's letters, as in --letters offer,poll"));
    List<String> letters = Stream.of(listed.split(",", -1)).map(String::strip).toList();
    Optional<String> flaw = LineProtocol.flawIn(letters);
    if (flaw.isPresent()) {
      throw new UsageException("--letters: " + flaw.get());
    }
    return letters;
  }
}
