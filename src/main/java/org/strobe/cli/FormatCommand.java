package org.strobe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.strobe.cli.io.Output;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.LogArguments;
import org.strobe.cli.options.OptionValues;
import org.strobe.jobs.Workspace;
import org.strobe.mona.MonaFile;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.parse.SpecFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe fmt}: rewrites specs in the standard layout. */
final class FormatCommand implements Command {
  @Override
  public CommandSpec spec() {
    return Command.describe(
            "fmt",
            "Rewrite specs in the standard layout.",
            "strobe fmt specs/*.strobe",
            "strobe fmt --check specs/*.strobe")
        .addPositional(
            Command.positional(
                "0..*",
                "1..*",
                String[].class,
                "FILE",
                "A spec; - reads standard input and writes standard output."))
        .addOption(
            Command.flag("Change nothing, but name the files that would change.", "--check")
                .build());
  }

  /** A file with errors is left alone, and the others are still done. */
  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    int exitCode = ExitCode.OK;
    for (String file : arguments.matchedPositionalValue(0, new String[0])) {
      try {
        exitCode =
            Math.max(exitCode, format(file, OptionValues.flag(arguments, "--check"), terminal));
      } catch (InvalidSpecException | UsageException bad) {
        terminal.note((bad instanceof UsageException ? "strobe: error: " : "") + bad.getMessage());
        exitCode = ExitCode.BAD_INPUT;
      }
    }
    return exitCode;
  }

  private static int format(String file, boolean onlyChecks, Terminal terminal) {
    boolean isPipe = file.equals(LogArguments.STANDARD_INPUT);
    if (MonaFile.isNamedSo(Path.of(file))) {
      throw new UsageException(file + " is MONA's, and only specs have a standard layout");
    }
    String name = LogArguments.nameOf(file);
    String text =
        SpecFiles.whole(name, () -> isPipe ? terminal.in() : Files.newInputStream(Path.of(file)));
    String laidOut = Workspace.format(name, text);
    if (onlyChecks && !laidOut.equals(text)) {
      terminal.result(name);
      return ExitCode.FAILS;
    }
    if (!onlyChecks && (isPipe || !laidOut.equals(text))) {
      Output.of(Optional.of(file), terminal).rewrite(text, laidOut);
    }
    return ExitCode.OK;
  }
}
