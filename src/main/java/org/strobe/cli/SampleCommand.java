package org.strobe.cli;

import java.util.List;
import java.util.Optional;
import org.strobe.Language;
import org.strobe.Word;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.OptionValues;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe sample}: prints words of a language. */
final class SampleCommand implements Command {
  private static final long DEFAULT_COUNT = 10;
  private static final long MOST = 1_000_000;

  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "sample",
                "Print words of a language: short ones first, and varied.",
                "strobe sample specs/production.strobe 'Sloppy - Machine' -n 5")
            .addPositional(Command.parameter(0, "FILE", "A spec."))
            .addPositional(
                Command.parameter(1, "EXPRESSION", "A language of it, such as 'A & !B'."))
            .addOption(
                Command.option("-n", "COUNT", "How many words at most (default 10).").build())
            .addOption(
                Command.option("--seed", "S", "Another seed picks other words (default 0).")
                    .build())
            .addOption(Command.flag("Print one JSON object.", "--json").build());
    return Watcher.withOptions(command, "the search");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    int count =
        Math.toIntExact(OptionValues.number(arguments, "-n", 0, MOST).orElse(DEFAULT_COUNT));
    long seed = OptionValues.number(arguments, "--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
    Watcher watcher = new Watcher(arguments, terminal);
    Language language =
        watcher
            .load(Optional.of(arguments.matchedPositionalValue(0, "")))
            .language(arguments.matchedPositionalValue(1, ""));
    List<Word> words = watcher.watch("sampling", () -> language.sample(count, seed));
    if (OptionValues.flag(arguments, "--json")) {
      terminal.result(ResultJson.words(words));
    } else {
      words.forEach(word -> terminal.result(CheckReport.fitted(word.toString(), terminal)));
    }
    if (words.isEmpty() && count > 0) {
      terminal.note("strobe: " + language + " has no words");
    }
    return ExitCode.OK;
  }
}
