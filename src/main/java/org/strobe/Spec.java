package org.strobe;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.mso.Formula;
import org.strobe.report.Explanation;
import org.strobe.report.WarningMessages;
import org.strobe.spec.Declaration;
import org.strobe.spec.DeepStack;
import org.strobe.spec.InvalidSpecException;
import org.strobe.spec.Span;
import org.strobe.spec.Specification;
import org.strobe.translate.Compilation;

/** A spec that has been read without errors: its languages, its checks and its names. */
public final class Spec {
  private final Specification specification;
  private final Compilation compilation;
  private final Options options;
  private final Set<String> patterns = new HashSet<>();

  private Spec(Specification specification, Compilation compilation, Options options) {
    this.specification = specification;
    this.compilation = compilation;
    this.options = options;
    for (Declaration declaration : specification.automata()) {
      if (declaration.isPattern()) {
        patterns.add(declaration.automaton().name());
      }
    }
  }

  /**
   * Reads a file, and the files that it imports.
   *
   * @param file a spec in UTF-8, UTF-16 or Windows-1252
   * @return the spec, with the default options
   * @throws SpecException if a file cannot be read or has errors
   */
  public static Spec load(Path file) {
    return new Spec(read(() -> Specification.load(file)), new Compilation(), Options.defaults());
  }

  /**
   * Reads a spec from a string. This touches no file, so an {@code import} is an error.
   *
   * @param text the declarations
   * @return the spec, with the default options
   * @throws SpecException if the text has errors
   */
  public static Spec parse(String text) {
    return new Spec(
        read(() -> Specification.parse("<spec>", text)), new Compilation(), Options.defaults());
  }

  /**
   * The same spec under other options.
   *
   * @param options what applies to all that is got from the result
   * @return a spec that shares this one's compiled formulas
   */
  public Spec with(Options options) {
    return new Spec(specification, compilation, options);
  }

  /** {@return the letters, in the order of their declaration, or else of their first use} */
  public List<String> alphabet() {
    return specification.alphabet();
  }

  /** {@return the names of the automata, patterns and lets, in the order of their declaration} */
  public List<String> languageNames() {
    return specification.languageNames();
  }

  /**
   * A language of this spec.
   *
   * @param expression a name, or a combination such as {@code Machine & !Spec}
   * @return the language
   * @throws SpecException if the expression has errors
   */
  public Language language(String expression) {
    Expression read = read(() -> specification.expression("<expression>", expression));
    return new Language(this, read, expression.strip(), alphabet());
  }

  /** {@return the spec's own checks, in order, and not those of the files that it imports} */
  public List<Check> checks() {
    return specification.queries().stream().map(query -> new Check(this, query)).toList();
  }

  /**
   * Reads one more check, as if it stood at the end of the spec.
   *
   * @param question such as {@code A <= B under visibly}
   * @return the check, not yet run
   * @throws SpecException if the question has errors
   */
  public Check check(String question) {
    return new Check(this, read(() -> specification.query("<check>", question)));
  }

  /**
   * Reads a word.
   *
   * @param text such as {@code [req(2) repeat 2 step -1 [prod(1)]]}; it may use the spec's
   *     constants
   * @return the word
   * @throws SpecException if the text has errors
   */
  public Word word(String text) {
    Semantics semantics = Semantics.OBSERVABILITY;
    return new Word(read(() -> specification.word("<word>", text, semantics)), semantics);
  }

  /**
   * Compiles a formula.
   *
   * @param formula a formula in x and x'; it may use the spec's constants and predicates
   * @return the pairs of values that satisfy it
   * @throws SpecException if the formula has errors
   * @throws LimitExceededException if a limit stops the compiler
   */
  public Relation relation(String formula) {
    Formula read = read(() -> specification.relation("<formula>", formula));
    return run(budget -> new Relation(this, read, new Compilation().relation(read, budget)));
  }

  /**
   * Looks for what is almost surely a mistake: a guard that nothing satisfies, a transition that
   * can never fire, a state that cannot be reached.
   *
   * @return at most ten warnings; a limit only makes the list shorter
   */
  public List<Diagnostic> warnings() {
    try {
      return run(budget -> WarningMessages.of(specification, compilation, budget)).stream()
          .map(Diagnostic::new)
          .toList();
    } catch (LimitExceededException stopped) {
      return List.of();
    }
  }

  Specification specification() {
    return specification;
  }

  Compilation compilation() {
    return compilation;
  }

  /** Answers a question about the languages that are written as {@code operands}. */
  Verdict decide(Question question, List<String> operands, Span place) {
    try {
      return run(
          budget -> {
            Decision decision = Decider.decide(question, options.engine(), compilation, budget);
            return Verdict.of(
                decision,
                Explanation.semanticsOf(question),
                Explanation.of(question, operands, decision, patterns),
                decision.vacuous()
                    ? List.of(new Diagnostic(WarningMessages.vacuous(question, operands, place)))
                    : List.of());
          });
    } catch (LimitExceededException limit) {
      return new Verdict.Unknown(String.valueOf(limit.getMessage()));
    }
  }

  /** Does one job on a deep stack, under a budget of its own. */
  <T> T run(Function<Budget, T> job) {
    Budget budget = options.start();
    try {
      return DeepStack.call(
          () -> {
            budget.check();
            return job.apply(budget);
          });
    } catch (LimitException limit) {
      throw new LimitExceededException(String.valueOf(limit.getMessage()));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new LimitExceededException(
          "ran out of memory at " + megabytes + " MB; STROBE_OPTS=-Xmx8g, say, raises the limit");
    } catch (StackOverflowError e) {
      throw new LimitExceededException("nests too deeply once its definitions are written out");
    }
  }

  private static <T> T read(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidSpecException invalid) {
      throw new SpecException(invalid);
    }
  }
}
