package org.strobe.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.decide.Engine;
import org.strobe.draw.Diagram;
import org.strobe.draw.Diagrams;
import org.strobe.draw.RelationGrid;
import org.strobe.draw.TooLargeToReadException;
import org.strobe.draw.WitnessPlot;
import org.strobe.spec.DeepStack;
import org.strobe.spec.InvalidSpecException;
import org.strobe.spec.Query;
import org.strobe.spec.Specification;
import org.strobe.translate.Compilation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe draw}: a picture of an automaton, a relation or a witness. */
final class DrawCommand implements Command {
  private static final String WAY_OUT =
      "\n  help: -o OUT.dot writes it for Graphviz at any size; strobe sample shows its words";

  @Override
  public CommandSpec spec() {
    return Command.describe(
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
            Command.parameter(1, "EXPRESSION", "A language of it, such as 'A & !B'.").toBuilder()
                .arity("0..1")
                .required(false)
                .build())
        .addOption(
            Command.option("--grid", "FORMULA", "Draw this formula in x and x' instead.").build())
        .addOption(
            Command.option("--witness", "CHECK", "Plot this check's witness instead.").build())
        .addOption(Command.option("-o", "OUTPUT", "Write to this .svg or .dot file.").build())
        .addOption(Command.option("--timeout", "SECONDS", "Give up after this long.").build())
        .addOption(
            Command.option(
                    "--max-states", "COUNT", "Give up past this many states (default 20000000).")
                .build());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    requireOneSubject(arguments);
    boolean dot = wantsDot(arguments);
    Optional<Duration> timeout = Values.seconds(arguments, "--timeout");
    long maxStates =
        Values.number(arguments, "--max-states", 1, Long.MAX_VALUE)
            .orElse(Budget.DEFAULT_MAX_STATES);
    Path file = Path.of(arguments.matchedPositionalValue(0, ""));
    try {
      Specification spec =
          arguments.hasMatchedPositional(0)
              ? Specification.load(file)
              : Specification.parse("<spec>", "");
      Optional<OutputFile> output =
          Values.text(arguments, "-o").map(path -> new OutputFile(Path.of(path), file));
      String picture =
          DeepStack.call(() -> picture(arguments, spec, dot, Budget.of(timeout, maxStates)));
      output.ifPresentOrElse(target -> target.write(picture), () -> terminal.out().print(picture));
      return ExitCode.OK;
    } catch (InvalidSpecException invalid) {
      terminal.note(String.valueOf(invalid.getMessage()));
      return ExitCode.BAD_INPUT;
    } catch (LimitException limit) {
      terminal.note("strobe: unknown: " + limit.getMessage());
      return ExitCode.UNKNOWN;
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
    String path = Values.text(arguments, "-o").orElse(".svg");
    String lower = path.toLowerCase(Locale.ROOT);
    boolean dot = lower.endsWith(".dot") || lower.endsWith(".gv");
    if (!dot && !lower.endsWith(".svg")) {
      throw new UsageException("-o takes a name that ends in .svg or .dot, not '" + path + "'");
    }
    if (dot && !arguments.hasMatchedPositional(1)) {
      throw new UsageException(
          "only an automaton can be written as DOT; use a name ending in .svg");
    }
    return dot;
  }

  private static String picture(
      ParseResult arguments, Specification spec, boolean dot, Budget budget) {
    Compilation compilation = new Compilation();
    Optional<String> formula = Values.text(arguments, "--grid");
    if (formula.isPresent()) {
      Relation relation = compilation.relation(spec.relation("<formula>", formula.get()), budget);
      return RelationGrid.svg(formula.get(), relation, budget);
    }
    Optional<String> check = Values.text(arguments, "--witness");
    if (check.isPresent()) {
      Query query = spec.query("<check>", check.get());
      Decision decision = Decider.decide(query.question(), Engine.AUTO, compilation, budget);
      return WitnessPlot.svg(query.text(), query.question(), decision)
          .orElseThrow(() -> noWord(query, decision));
    }
    Diagram diagram =
        Diagrams.of(spec, arguments.matchedPositionalValue(1, ""), compilation, budget);
    return dot ? diagram.dot() : diagram.svg(budget);
  }

  private static UsageException noWord(Query query, Decision decision) {
    return new UsageException(
        query.text()
            + (decision.holds() ? " holds" : " fails")
            + ", and has no word with values to plot"
            + "\n  help: --witness 'empty A' plots a shortest word of A");
  }
}
