package org.strobe.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.strobe.LogOptions;
import org.strobe.cli.io.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that name logs, and say how their records become events. */
public final class LogArguments {
  public static final String STANDARD_INPUT = "-";

  /** Those of {@link #withFieldOptions}. */
  public static final List<String> FIELD_OPTIONS =
      List.of("--letter", "--value", "--key", "--match", "--event", "--records", "--skip-other");

  private LogArguments() {}

  public static CommandSpec withFieldOptions(CommandSpec command) {
    return command
        .addOption(
            Command.option(
                    "--letter", "FIELD", "The letter's field or column number (default letter).")
                .build())
        .addOption(
            Command.option(
                    "--value", "FIELD", "The value's field or column number (default value).")
                .build())
        .addOption(Command.repeatable("--key", "FIELD", "A field that tells traces apart."))
        .addOption(
            Command.repeatable(
                "--match",
                "REGEX",
                "Read text: groups named letter, value and key, or one unnamed group for the value."))
        .addOption(
            Command.repeatable(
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
            Command.flag(
                    "Pass over records that lack a field or carry a foreign letter.",
                    "--skip-other")
                .build());
  }

  public static LogOptions options(ParseResult arguments) {
    LogOptions options =
        LogOptions.defaults()
            .withKeys(OptionValues.all(arguments, "--key"))
            .withMatches(OptionValues.all(arguments, "--match"))
            .withEvents(OptionValues.all(arguments, "--event"))
            .withSkipOther(OptionValues.flag(arguments, "--skip-other"))
            .withOpen(OptionValues.flag(arguments, "--open"))
            .withKeepGoing(OptionValues.flag(arguments, "--keep-going"));
    options = OptionValues.text(arguments, "--letter").map(options::withLetter).orElse(options);
    options = OptionValues.text(arguments, "--value").map(options::withValue).orElse(options);
    return OptionValues.text(arguments, "--records").map(options::withRecords).orElse(options);
  }

  /** The named logs, which must all be there, or else standard input. */
  public static List<String> files(List<String> named) {
    for (String log : named) {
      if (!log.equals(STANDARD_INPUT) && Files.notExists(Path.of(log))) {
        throw new UsageException("cannot read " + log + ": there is no such file");
      }
    }
    return named.isEmpty() ? List.of(STANDARD_INPUT) : named;
  }

  public static String nameOf(String log) {
    return log.equals(STANDARD_INPUT) ? "<stdin>" : log;
  }
}
