package org.strobe.cli;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.BadLogException;
import org.strobe.BadSubjectException;
import org.strobe.LimitExceededException;
import org.strobe.SpecException;
import org.strobe.budget.Obstacle;
import org.strobe.cli.io.ParserLoading;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.OptionValues;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The {@code strobe} command: picks a subcommand, and turns every failure into an exit code. */
public final class Main {
  private static final List<String> NAMES =
      List.of(
          "check",
          "verify",
          "explain",
          "translate",
          "sample",
          "monitor",
          "learn",
          "replay",
          "draw",
          "serve",
          "fmt",
          "lsp");

  private Main() {}

  /** Only the command that is called gets loaded. */
  private static Command command(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "verify" -> new VerifyCommand();
      case "explain" -> new ExplainCommand();
      case "translate" -> new TranslateCommand();
      case "sample" -> new SampleCommand();
      case "monitor" -> new MonitorCommand();
      case "learn" -> new LearnCommand();
      case "replay" -> new ReplayCommand();
      case "fmt" -> new FormatCommand();
      case "lsp" -> new LspCommand();
      case "draw" -> new DrawCommand();
      case "serve" -> new ServeCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static void main(String[] arguments) {
    // picocli would otherwise load java.sql and java.time to register converters for them.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");

    System.exit(run(List.of(arguments), Terminal.ofProcess()));
  }

  /** The model of all commands, for the manual page and shell completion. */
  public static CommandLine commandLine() {
    return commandLine(NAMES);
  }

  private static CommandLine commandLine(List<String> names) {
    CommandSpec top =
        Command.describe(
                "strobe",
                "Decide, translate and monitor strong automata and one-counter automata.",
                "strobe check specs/production.strobe",
                "strobe check --help")
            .addOption(
                Command.flag("Show the version.", "-V", "--version").versionHelp(true).build());
    top.usageMessage().optionListHeading("%n").commandListHeading("%nCommands:%n");
    names.forEach(name -> top.addSubcommand(name, command(name).spec()));
    return new CommandLine(top).setExpandAtFiles(false);
  }

  static int run(List<String> arguments, Terminal terminal) {
    try {
      int exitCode = reportingFailures(arguments, terminal);
      terminal.out().flush();
      return exitCode;
    } catch (Terminal.OutputFailed failed) {
      if (failed.isClosedPipe()) {
        return ExitCode.CLOSED_PIPE;
      }
      terminal.err().print("strobe: error: cannot write the results: " + failed.reason() + "\n");
      return ExitCode.BAD_INPUT;
    } finally {
      terminal.err().flush();
    }
  }

  private static int reportingFailures(List<String> arguments, Terminal terminal) {
    try {
      return dispatch(arguments, terminal);
    } catch (Terminal.OutputFailed failed) {
      throw failed;
    } catch (CommandLine.ParameterException misuse) {
      terminal.note("strobe: error: " + cause(misuse) + "\n  help: " + hint(misuse));
      return ExitCode.BAD_INPUT;
    } catch (UsageException | InvalidPathException | BadSubjectException misuse) {
      terminal.note("strobe: error: " + misuse.getMessage());
      return ExitCode.BAD_INPUT;
    } catch (SpecException | InvalidSpecException | BadLogException invalid) {
      terminal.note(String.valueOf(invalid.getMessage()));
      return ExitCode.BAD_INPUT;
    } catch (LimitExceededException limit) {
      terminal.note("strobe: unknown: " + limit.getMessage());
      return ExitCode.UNKNOWN;
    } catch (OutOfMemoryError e) {
      terminal.note("strobe: unknown: " + Obstacle.outOfMemory().reason());
      return ExitCode.UNKNOWN;
    } catch (RuntimeException | AssertionError | StackOverflowError bug) {
      StackTraceElement[] trace = bug.getStackTrace();
      String place =
          trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
      terminal.note("strobe: internal error" + place + ": " + bug.getMessage());
      terminal.note("  help: this is a bug in Strobe; please report it with the input");
      return ExitCode.BUG;
    }
  }

  private static int dispatch(List<String> arguments, Terminal terminal) {
    if (!arguments.isEmpty() && arguments.get(0).equals("help")) {
      return dispatch(
          Stream.concat(arguments.stream().skip(1).limit(1), Stream.of("--help")).toList(),
          terminal);
    }
    boolean named = !arguments.isEmpty() && NAMES.contains(arguments.get(0));
    Optional<ParserLoading> loading = named ? Optional.of(ParserLoading.start()) : Optional.empty();
    CommandLine line = commandLine(named ? arguments.subList(0, 1) : NAMES);
    ParseResult all = line.parseArgs(arguments.toArray(String[]::new));
    ParseResult called = all.hasSubcommand() ? all.subcommand() : all;
    if (OptionValues.flag(all, "--version")) {
      String version = Main.class.getPackage().getImplementationVersion();
      terminal.result("strobe " + Objects.requireNonNullElse(version, "(not packaged)"));
    } else if (OptionValues.flag(all, "--help") || OptionValues.flag(called, "--help")) {
      called.commandSpec().commandLine().usage(terminal.out(), CommandLine.Help.Ansi.OFF);
    } else if (all.hasSubcommand()) {
      loading.ifPresent(ParserLoading::finish);
      return command(called.commandSpec().name()).run(called, terminal);
    } else {
      line.usage(terminal.err(), CommandLine.Help.Ansi.OFF);
      return ExitCode.BAD_INPUT;
    }
    return ExitCode.OK;
  }

  private static String cause(CommandLine.ParameterException misuse) {
    if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String first = "'" + unmatched.getUnmatched().get(0) + "'";
      if (unmatched.isUnknownOption()) {
        return "there is no option " + first;
      }
      return misuse.getCommandLine().getSubcommands().isEmpty()
          ? first + " is one argument too many; a formula or an expression goes in quotes"
          : "there is no command " + first;
    }
    return String.valueOf(misuse.getMessage());
  }

  private static String hint(CommandLine.ParameterException misuse) {
    String usage =
        misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help shows the usage";
    if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      CommandSpec command = misuse.getCommandLine().getCommandSpec();
      List<String> known = new ArrayList<>(command.subcommands().keySet());
      known.addAll(command.optionsMap().keySet());
      return Spelling.nearest(unmatched.getUnmatched().get(0), known)
          .map(meant -> "did you mean " + meant + "?")
          .orElse(usage);
    }
    return usage;
  }
}
