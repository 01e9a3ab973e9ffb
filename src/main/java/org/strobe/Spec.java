package org.strobe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.jobs.Job;
import org.strobe.jobs.Workspace;
import org.strobe.machine.Expression;
import org.strobe.machine.Semantics;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.resolve.Query;

/** A spec that has been read without errors: its languages, its checks and its names. */
public final class Spec {
  private final Workspace workspace;
  private final Options options;

  private Spec(Workspace workspace, Options options) {
    this.workspace = workspace;
    this.options = options;
  }

  /**
   * Reads a file, and the files that it imports.
   *
   * @param file a spec in UTF-8, UTF-16 or Windows-1252
   * @return the spec, with the default options
   * @throws SpecException if a file cannot be read or has errors
   */
  public static Spec load(Path file) {
    return load(file, Map.of());
  }

  /**
   * Reads a file with other values for some of its constants, as {@code -D} does.
   *
   * @param file a spec in UTF-8, UTF-16 or Windows-1252
   * @param constants values by the names of {@code const} declarations
   * @return the spec, with the default options
   * @throws SpecException if a file cannot be read or has errors, or lacks one of the constants
   */
  public static Spec load(Path file, Map<String, Long> constants) {
    return new Spec(read(() -> Workspace.load(file, constants)), Options.defaults());
  }

  /**
   * Reads a spec from a string. This touches no file, so an {@code import} is an error.
   *
   * @param text the declarations
   * @return the spec, with the default options
   * @throws SpecException if the text has errors
   */
  public static Spec parse(String text) {
    return parse(text, Map.of());
  }

  /**
   * Reads a spec from a string, with other values for some of its constants.
   *
   * @param text the declarations
   * @param constants values by the names of {@code const} declarations
   * @return the spec, with the default options
   * @throws SpecException if the text has errors, or lacks one of the constants
   */
  public static Spec parse(String text, Map<String, Long> constants) {
    return new Spec(read(() -> Workspace.parse("<spec>", text, constants)), Options.defaults());
  }

  /**
   * The same spec under other options.
   *
   * @param options what applies to all that is got from the result
   * @return a spec that shares this one's compiled formulas
   */
  public Spec with(Options options) {
    return new Spec(workspace, options);
  }

  /** {@return the files that the spec was read from, imported ones first; none for a string} */
  public List<Path> files() {
    return workspace.specification().files();
  }

  /** {@return the letters, in the order of their declaration, or else of their first use} */
  public List<String> alphabet() {
    return domain().named(workspace.specification().alphabet());
  }

  /** {@return whether words may also hold letters that the spec does not name} */
  public boolean hasOpenAlphabet() {
    return domain().open().isPresent();
  }

  /** {@return the least value that an event may have: 0, or what <code>values from</code> says} */
  public long lowestValue() {
    return domain().lowest();
  }

  /**
   * {@return the names of the automata, patterns and lets without parameters, in the order of their
   * declaration}
   */
  public List<String> languageNames() {
    return workspace.specification().languageNames();
  }

  /**
   * A language of this spec.
   *
   * @param expression a name, or a combination such as {@code Ring(4) & !always[x' > 0]}
   * @return the language
   * @throws SpecException if the expression has errors
   */
  public Language language(String expression) {
    Expression read = read(() -> workspace.expression(expression));
    return new Language(this, read, expression.strip(), workspace.specification().alphabet());
  }

  /** {@return the names of the monitors, in the order of their declaration} */
  public List<String> monitorNames() {
    return workspace.specification().monitorNames();
  }

  /**
   * Compiles a monitor for logs, with the default options.
   *
   * @param nameOrRule the name of a {@code monitor}, or else a language that each trace must keep
   * @return the monitor
   * @throws SpecException if the text has errors
   * @throws LimitExceededException if a limit stops the compiler
   */
  public LogMonitor monitor(String nameOrRule) {
    return monitor(List.of(nameOrRule), LogOptions.defaults());
  }

  /**
   * Compiles a monitor for logs.
   *
   * @param nameOrRules the name of one {@code monitor}, or else languages that each trace must keep
   * @param logOptions how the log is read
   * @return the monitor
   * @throws SpecException if a text has errors, or an option says what the declaration says too
   * @throws LimitExceededException if a limit stops the compiler
   * @throws IllegalArgumentException if the list is empty
   */
  public LogMonitor monitor(List<String> nameOrRules, LogOptions logOptions) {
    if (nameOrRules.isEmpty()) {
      throw new IllegalArgumentException("a monitor needs a rule");
    }
    return new LogMonitor(
        run(job -> workspace.logMonitor(nameOrRules, logOptions.events, job)), logOptions.handling);
  }

  /** {@return the spec's own checks, in order, and not those of the files that it imports} */
  public List<Check> checks() {
    return workspace.specification().queries().stream()
        .map(query -> new Check(this, query))
        .toList();
  }

  /**
   * Reads one more check, as if it stood at the end of the spec.
   *
   * @param question such as {@code A <= B under visibly}
   * @return the check, not yet run
   * @throws SpecException if the question has errors
   */
  public Check check(String question) {
    return new Check(this, read(() -> workspace.query(question)));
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
    return new Word(read(() -> workspace.word(text)), Semantics.OBSERVABILITY);
  }

  /**
   * Makes a word whose values may be as low as this spec's.
   *
   * @param events the events in order
   * @return the word
   * @throws IllegalArgumentException if a value is below {@link #lowestValue}, or a letter holds
   *     the character NUL
   */
  public Word word(List<Word.Event> events) {
    return Word.of(events, lowestValue());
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
    Formula read = read(() -> workspace.guard("<formula>", formula));
    return new Relation(this, read, run(job -> workspace.compile(read, job)));
  }

  /**
   * Looks for what is almost surely a mistake: a guard that nothing satisfies, a transition that
   * can never fire, a state that cannot be reached.
   *
   * @return at most ten warnings; a limit only makes the list shorter
   */
  public List<Diagnostic> warnings() {
    return workspace.warnings(options.start()).stream().map(Diagnostic::new).toList();
  }

  /**
   * Reads a proof file.
   *
   * @param file as {@code strobe check --proof} writes it
   * @return its proofs, for {@link Check#verify}
   * @throws SpecException if it cannot be read, or is not in the format
   */
  public List<Proof> loadProofs(Path file) {
    return read(() -> workspace.proofs().load(file)).stream()
        .map(content -> new Proof(this, content))
        .toList();
  }

  /**
   * Reads proofs from a string.
   *
   * @param text as {@link Proof#text} writes it
   * @return its proofs, for {@link Check#verify}
   * @throws SpecException if it is not in the format
   */
  public List<Proof> parseProofs(String text) {
    return read(() -> workspace.proofs().read("<proof>", text)).stream()
        .map(content -> new Proof(this, content))
        .toList();
  }

  Domain domain() {
    return workspace.specification().domain();
  }

  Workspace workspace() {
    return workspace;
  }

  Verdict decide(Query query) {
    return workspace
        .decide(query, options.start())
        .map(Verdict::of)
        .orElseGet(obstacle -> new Verdict.Unknown(obstacle.reason()));
  }

  /** Does one job under this spec's options. */
  <T> T run(Function<Job, Outcome<T>> work) {
    return read(() -> work.apply(options.start())).orElseThrow(LimitExceededException::new);
  }

  static <T> T read(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidSpecException invalid) {
      throw new SpecException(invalid);
    }
  }
}
