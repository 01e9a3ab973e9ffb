package org.strobe.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.formula.Formula;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.monitor.Program;
import org.strobe.mso.FormulaCompiler;
import org.strobe.mso.GuardCache;
import org.strobe.report.Explanation;
import org.strobe.report.ObstaclePlaces;
import org.strobe.report.WarningMessages;
import org.strobe.sample.Sampler;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Message;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.Specification;
import org.strobe.spec.format.SpecLayout;
import org.strobe.spec.index.FileIndex;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.print.SpecText;
import org.strobe.spec.resolve.EventOptions;
import org.strobe.spec.resolve.MonitorDeclaration;
import org.strobe.spec.resolve.Query;
import org.strobe.translate.Form;
import org.strobe.translate.Translation;
import org.strobe.translate.Translator;
import org.strobe.watch.WatchPlan;

/**
 * A spec that has been read, with its compiled guards, and every job that can be done on it. Safe
 * across threads.
 *
 * <p>Whatever reads text throws {@link InvalidSpecException}. Whatever takes a {@link Job} returns
 * its obstacle as a value.
 */
public final class Workspace {
  private final Specification specification;
  private final GuardCache guardCache;

  private Workspace(Specification specification) {
    this.specification = specification;
    this.guardCache = new GuardCache(specification.domain().lowest());
  }

  /** Reads a file and those that it imports, with some constants replaced. */
  public static Workspace load(Path file, Map<String, Long> replaced) {
    return load(file, new SpecFiles(), replaced);
  }

  public static Workspace load(Path file, SpecFiles files, Map<String, Long> replaced) {
    return new Workspace(read(file.toString(), () -> Specification.load(file, files, replaced)));
  }

  /** Reads a text and no file. {@code origin} is the name that messages give it. */
  public static Workspace parse(String origin, String text) {
    return parse(origin, text, Map.of());
  }

  public static Workspace parse(String origin, String text, Map<String, Long> replaced) {
    return new Workspace(read(origin, () -> Specification.parse(origin, text, replaced)));
  }

  /** A text in the standard layout. Only its syntax must be right. */
  public static String format(String origin, String text) {
    return read(origin, () -> SpecLayout.of(origin, text));
  }

  /** What stands where in a text, whatever errors it has. */
  public static FileIndex index(String origin, String text) {
    return read(origin, () -> FileIndex.of(Places.source(origin, text)));
  }

  public Specification specification() {
    return specification;
  }

  public Proofs proofs() {
    return new Proofs(specification, guardCache);
  }

  /** Reads a language, such as {@code A & !B}. */
  public Expression expression(String text) {
    return read("<expression>", () -> specification.expression("<expression>", text));
  }

  /** Reads a check, as if it stood at the end of the spec. */
  public Query query(String text) {
    return read("<check>", () -> specification.query("<check>", text));
  }

  /** Reads a word with values. */
  public DataWord word(String text) {
    return read("<word>", () -> specification.word("<word>", text, Semantics.OBSERVABILITY));
  }

  /** Reads a constant expression. */
  public long constant(String origin, String text) {
    return read(origin, () -> specification.constant(origin, text));
  }

  /** Reads a formula in x and x'. */
  public Formula guard(String origin, String text) {
    return read(origin, () -> specification.relation(origin, text));
  }

  public Outcome<Answer> decide(Query query, Job job) {
    Question question = query.question();
    return placing(
        job,
        question.languages(),
        () -> {
          Decision decision = Decider.decide(question, job.engine(), guardCache, job.budget());
          List<Message> warnings = new ArrayList<>(query.warnings());
          if (decision.vacuous()) {
            warnings.add(0, WarningMessages.vacuous(question, query.operands(), query.span()));
          }
          return new Answer(
              decision,
              Explanation.semanticsOf(question),
              Explanation.of(question, query.operands(), decision),
              warnings);
        });
  }

  /** What is almost surely a mistake in the automata. A limit only makes the list shorter. */
  public List<Message> warnings(Job job) {
    return job.run(() -> WarningMessages.of(specification, guardCache, job.budget()))
        .orElse(specification.warnings());
  }

  public Outcome<List<DataWord>> sample(Expression language, int count, long seed, Job job) {
    return job.run(() -> Sampler.sample(language, count, seed, guardCache, job.budget()));
  }

  /**
   * The language as one automaton, whose predicates clash with no name of the spec. A form that
   * cannot say it is bad input, and throws.
   */
  public Outcome<Translation> translate(
      Expression language, List<String> alphabet, Form form, String name, Job job) {
    Outcome<Translation> outcome =
        job.run(
            () ->
                Translator.translate(
                    language,
                    alphabet,
                    form,
                    name,
                    specification.declaredNames(),
                    guardCache,
                    job.budget()));
    Optional<Obstacle> refusal =
        outcome.obstacle().filter(obstacle -> obstacle.kind() == Obstacle.Kind.INEXPRESSIBLE);
    if (refusal.isPresent()) {
      throw InvalidSpecException.of(
          new Mistake(
              Span.ofFile(specification.source().name()),
              "there is no "
                  + form.name().toLowerCase(Locale.ROOT)
                  + " form: "
                  + refusal.get().reason(),
              "the form strong has no such limit"));
    }
    return outcome;
  }

  /** Like {@link #translate}, as the text of a spec. */
  public Outcome<String> translateToText(
      Expression language, List<String> alphabet, Form form, String name, Job job) {
    return job.run(
        () -> SpecText.spec(translate(language, alphabet, form, name, job).orRaise(), alphabet));
  }

  /** The pairs (x, x') that satisfy a formula of the logic, as distances from the lowest value. */
  public Outcome<PeriodicRelation> compile(Formula guard, Job job) {
    return job.run(() -> FormulaCompiler.relation(guard, guardCache.lowest(), job.budget()));
  }

  /** The language, compiled for checking traces. */
  public Outcome<Program> monitor(Expression language, List<String> alphabet, Job job) {
    return placing(
        job, List.of(language), () -> new Program(language, alphabet, guardCache, job.budget()));
  }

  /** A declared monitor, or one for the given languages, compiled for reading logs. */
  public Outcome<WatchPlan> logMonitor(List<String> rules, EventOptions options, Job job) {
    MonitorDeclaration monitor =
        read("<expression>", () -> specification.monitor("<expression>", rules, options));
    return placing(
        job,
        monitor.rules().stream().map(rule -> rule.language()).toList(),
        () ->
            new WatchPlan(
                monitor.events(),
                monitor.rules().stream()
                    .map(
                        rule ->
                            new WatchPlan.Rule(
                                rule.name(),
                                new Program(
                                    rule.language(),
                                    specification.alphabet(),
                                    guardCache,
                                    job.budget())))
                    .toList()));
  }

  /**
   * Runs a job on some languages. Its obstacle, if it meets one, says which part of them is the
   * cause.
   */
  private <T> Outcome<T> placing(Job job, List<Expression> languages, Supplier<T> work) {
    Outcome<T> outcome = job.run(work);
    if (outcome.isDone()) {
      return outcome;
    }
    Obstacle obstacle = outcome.obstacle().orElseThrow();
    return Outcome.blocked(
        Job.contained(
                () ->
                    ObstaclePlaces.placed(
                        obstacle, languages, specification, guardCache, job.budget()))
            .orElse(obstacle));
  }

  static <T> T read(String origin, Supplier<T> reading) {
    return Job.contained(reading)
        .orElseThrow(
            obstacle -> {
              Span whole = Span.ofFile(origin);
              return InvalidSpecException.of(
                  obstacle.kind() == Obstacle.Kind.TOO_DEEP
                      ? ReadingLimits.tooDeep(whole, "definitions")
                      : new Mistake(
                          whole,
                          "there is not enough memory to read this spec",
                          Obstacle.MORE_MEMORY));
            });
  }
}
