package org.strobe.cli;

import java.util.List;
import java.util.Optional;
import org.strobe.Learner;
import org.strobe.Spec;
import org.strobe.Word;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.ProgramArguments;
import org.strobe.learn.Numerals;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe replay}: runs a word on a program, to see whether a counterexample is real. */
final class ReplayCommand implements Command {
  private static final String ANY_ANSWERS = "values from -2^62; alphabet *";

  @Override
  public CommandSpec spec() {
    return Command.describe(
            "replay",
            "Give a running program the letters of a word, and compare its answers with the values.",
            "strobe replay --run 'java specs/learning/QueueDriver.java' '[offer(1) offer(2) clear(0)]'")
        .addPositional(Command.parameter(0, "WORD", "A word as strobe check prints it."))
        .addOption(ProgramArguments.run().required(true).build())
        .addOption(ProgramArguments.patience());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    Word word = Spec.parse(ANY_ANSWERS).word(arguments.<String>matchedPositionalValue(0, ""));
    List<String> command = ProgramArguments.command(arguments);
    Optional<String> difference;
    try {
      difference =
          ProgramArguments.withPatience(Learner.defaults(), arguments).replayProgram(command, word);
    } catch (IllegalArgumentException badLetter) {
      throw new UsageException(String.valueOf(badLetter.getMessage()));
    }
    terminal.result(
        difference.orElse(
            "the program does this word: "
                + Numerals.counted(word.length().longValue(), "event")
                + ", and it may end there"));
    return difference.isPresent() ? ExitCode.FAILS : ExitCode.OK;
  }
}
