package org.strobe.cli;

import java.util.Optional;
import org.strobe.LimitExceededException;
import org.strobe.Relation;
import org.strobe.Spec;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.OptionValues;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe explain}: shows what a formula becomes. */
final class ExplainCommand implements Command {
  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "explain",
                "Show what a formula in x and x' becomes: finite automata, progressions, a marker dOCA.",
                "strobe explain \"x' > x and x' % 2 = 0\" --stage progressions")
            .addPositional(Command.parameter(0, "FORMULA", "A formula in x and x'."))
            .addOption(
                Command.option("--in", "FILE", "A spec whose constants and predicates it may use.")
                    .build())
            .addOption(
                Command.option("--stage", "STAGE", "Just one of automata, progressions and marker.")
                    .build());
    return Watcher.withOptions(command, "each stage");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    Optional<Relation.Stage> only =
        OptionValues.choice(arguments, "--stage", Relation.Stage.values());
    Watcher watcher = new Watcher(arguments, terminal);
    Spec spec = watcher.load(OptionValues.text(arguments, "--in"));
    String formula = arguments.matchedPositionalValue(0, "");
    Relation relation = watcher.watch("compiling", () -> spec.relation(formula));
    if (only.isPresent()) {
      terminal.out().print(watcher.watch(title(only.get()), () -> relation.explain(only.get())));
      return ExitCode.OK;
    }
    int exitCode = ExitCode.OK;
    for (Relation.Stage stage : Relation.Stage.values()) {
      terminal
          .out()
          .print((stage == Relation.Stage.AUTOMATA ? "" : "\n") + "// " + title(stage) + "\n");
      terminal.out().flush();
      try {
        terminal.out().print(watcher.watch(title(stage), () -> relation.explain(stage)));
      } catch (LimitExceededException limit) {
        terminal.result("// unknown: " + limit.getMessage());
        exitCode = ExitCode.UNKNOWN;
      }
    }
    return exitCode;
  }

  private static String title(Relation.Stage stage) {
    return switch (stage) {
      case AUTOMATA -> "Finite automata";
      case PROGRESSIONS -> "Progressions";
      case MARKER -> "Marker dOCA";
    };
  }
}
