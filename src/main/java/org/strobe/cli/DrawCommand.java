package org.strobe.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.budget.Outcome;
import org.strobe.cli.io.Output;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.ConstantOptions;
import org.strobe.cli.options.JobOptions;
import org.strobe.cli.options.OptionValues;
import org.strobe.decide.Decision;
import org.strobe.draw.Pictures;
import org.strobe.draw.svg.TooLargeToReadException;
import org.strobe.jobs.Settings;
import org.strobe.jobs.Workspace;
import org.strobe.spec.resolve.Query;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe draw}: a picture of an automaton, a relation or a witness. */
final class DrawCommand implements Command {
  private static final String WAY_OUT =
      "\n  help: -o OUT.dot writes it for Graphviz at any size; strobe sample shows its words";

  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "draw",
                "Draw an automaton, the grid of a formula, or the witness of a check.",
                "strobe draw specs/production.strobe Machine -o machine.svg",
                "strobe draw --grid \"x' = (x + 1) % 2^32\" -o grid.svg",
                "strobe draw specs/production.strobe --witness 'empty Machine' -o witness.svg")
            .addPositional(
                Command.parameter(0, "FILE", "A spec; --grid can do without.").toBuilder()
                    .arity("0..1")
                    .required(false)
                    .build())
            .addPositional(
                Command.parameter(1, "EXPRESSION", "A language of it, such as 'A & !B'.")
                    .toBuilder()
                    .arity("0..1")
                    .required(false)
                    .build())
            .addOption(
                Command.option("--grid", "FORMULA", "Draw this formula in x and x' instead.")
                    .build())
            .addOption(
                Command.option("--witness", "CHECK", "Plot this check's witness instead.").build())
            .addOption(Command.option("-o", "OUTPUT", "Write to this .svg or .dot file.").build());
    return JobOptions.withLimits(
            command.addOption(ConstantOptions.option()), "the picture", Settings.DEFAULT)
        .addOption(JobOptions.engine());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    requireOneSubject(arguments);
    boolean dot = wantsDot(arguments);
    Settings settings = JobOptions.read(arguments, Settings.DEFAULT);
    Map<String, Long> constants = ConstantOptions.read(arguments);
    Workspace workspace =
        arguments.hasMatchedPositional(0)
            ? Workspace.load(Path.of(arguments.matchedPositionalValue(0, "")), constants)
            : Workspace.parse("<spec>", "", constants);
    Output output =
        Output.of(OptionValues.text(arguments, "-o"), terminal)
            .sparingSpec(workspace.specification().files());
    try {
      Outcome<String> picture = picture(arguments, new Pictures(workspace, settings.start()), dot);
      picture.value().ifPresent(output::write);
      picture
          .obstacle()
          .ifPresent(obstacle -> terminal.note("strobe: unknown: " + obstacle.reason()));
      return picture.isDone() ? ExitCode.OK : ExitCode.UNKNOWN;
    } catch (TooLargeToReadException refused) {
      throw new UsageException(
          refused.getMessage()
              + (arguments.hasMatchedOption("--grid")
                  ? "\n  help: strobe explain --stage progressions lists them"
                  : WAY_OUT));
    }
  }

  private static void requireOneSubject(ParseResult arguments) {
    boolean grid = arguments.hasMatchedOption("--grid");
    long subjects =
        Stream.of(arguments.hasMatchedPositional(1), grid, arguments.hasMatchedOption("--witness"))
            .filter(given -> given)
            .count();
    if (subjects != 1 || !(grid || arguments.hasMatchedPositional(0))) {
      throw new UsageException(
          "draw takes one of FILE EXPRESSION, FILE --witness CHECK and [FILE] --grid FORMULA");
    }
  }

  private static boolean wantsDot(ParseResult arguments) {
    String path = OptionValues.text(arguments, "-o").orElse(".svg");
    String lower = path.toLowerCase(Locale.ROOT);
    boolean dot = lower.endsWith(".dot") || lower.endsWith(".gv");
    if (!dot && !lower.endsWith(".svg") && !Output.namesAStream(path)) {
      throw new UsageException("-o takes a name that ends in .svg or .dot, not '" + path + "'");
    }
    if (dot && !arguments.hasMatchedPositional(1)) {
      throw new UsageException(
          "only an automaton can be written as DOT; use a name ending in .svg");
    }
    return dot;
  }

  private static Outcome<String> picture(ParseResult arguments, Pictures pictures, boolean dot) {
    Workspace workspace = pictures.workspace();
    Optional<String> formula = OptionValues.text(arguments, "--grid");
    if (formula.isPresent()) {
      return pictures.grid(formula.get(), workspace.guard("<formula>", formula.get()));
    }
    Optional<Query> check = OptionValues.text(arguments, "--witness").map(workspace::query);
    if (check.isPresent()) {
      return workspace
          .decide(check.get(), pictures.job())
          .map(
              answer ->
                  pictures
                      .witness(check.get(), answer)
                      .orElseThrow(() -> noWord(check.get(), answer.decision())));
    }
    String expression = arguments.matchedPositionalValue(1, "");
    return dot ? pictures.dot(expression) : pictures.automaton(expression);
  }

  private static UsageException noWord(Query query, Decision decision) {
    return new UsageException(
        query.text()
            + (decision.holds() ? " holds" : " fails")
            + ", and has no word with values to plot"
            + "\n  help: --witness 'empty A' plots a shortest word of A");
  }
}
