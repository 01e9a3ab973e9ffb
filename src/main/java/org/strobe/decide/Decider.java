package org.strobe.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.formula.Assignment;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.Problem;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Question.Containment;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.machine.VisibleMoves;
import org.strobe.machine.WordFolding;
import org.strobe.mso.FormulaCompiler;
import org.strobe.mso.GuardCache;
import org.strobe.passage.Passage;
import org.strobe.product.Operands;
import org.strobe.reach.Emptiness;
import org.strobe.replay.Rejection;
import org.strobe.replay.Replay;
import org.strobe.silent.Purpose;
import org.strobe.strategy.Engine;
import org.strobe.strategy.ProductStrategy;
import org.strobe.strategy.SizeLimits;

/** Answers questions. Every question about languages is emptiness of a Boolean combination. */
public final class Decider {

  private final Engine engine;
  private final GuardCache guardCache;
  private final Budget budget;
  private final VisibleMoves visibly;

  private Decider(Engine engine, GuardCache guardCache, Budget budget) {
    this.engine = engine;
    this.guardCache = guardCache;
    this.budget = budget;
    this.visibly = new VisibleMoves(budget);
  }

  /**
   * A verdict that holds for all values.
   *
   * @throws LimitException if the verdict is unknown
   * @throws IllegalStateException if a witness fails its replay, which is a bug
   */
  public static Decision decide(
      Question question, Engine engine, GuardCache guardCache, Budget budget) {
    return new Decider(engine, guardCache, budget).decide(question);
  }

  private Decision decide(Question question) {
    if (question instanceof Question.Not not) {
      return decide(not.operand()).negated();
    } else if (question instanceof Question.Valid valid) {
      return satisfiable(new Formula.Not(valid.formula()), valid.lowest()).negated();
    } else if (question instanceof Question.Satisfiable satisfiable) {
      return satisfiable(satisfiable.formula(), satisfiable.lowest());
    } else if (question instanceof Question.Posed posed) {
      return posed.validity()
          ? solvable(posed.problem(), false).negated()
          : solvable(posed.problem(), true);
    } else if (question instanceof Question.Accepts accepts) {
      return accepts(accepts);
    } else if (question instanceof Question.Empty empty) {
      return empty(under(empty.semantics(), empty.language()));
    } else if (question instanceof Question.Universal universal) {
      Expression others = new Expression.Complement(universal.language(), universal.alphabet());
      return empty(under(decidable(universal.semantics()), others));
    }
    return compare((Question.Compare) question);
  }

  private Expression under(Semantics semantics, Expression language) {
    return semantics == Semantics.VISIBLY ? visibly.of(language) : language;
  }

  private static Semantics decidable(Semantics semantics) {
    if (semantics == Semantics.CLASSICAL) {
      throw new IllegalArgumentException("undecidable under the classical semantics");
    }
    return semantics;
  }

  private Decision satisfiable(Formula formula, long lowest) {
    return confirmed(
        formula, () -> FormulaCompiler.satisfy(formula, lowest, budget), values -> values);
  }

  private Decision solvable(Problem problem, boolean truth) {
    return confirmed(
        problem.where(truth), () -> guardCache.solve(problem, truth, budget), problem::named);
  }

  private Decision confirmed(
      Formula formula, Supplier<Optional<Assignment>> search, UnaryOperator<Assignment> shown) {
    Optional<Assignment> values = budget.during("compiling formulas", search);
    if (values.isPresent() && !DirectEvaluation.holds(formula, values.get(), budget).orElse(true)) {
      throw bug("the assignment does not satisfy the formula as it was written");
    }
    return new Decision(values.isPresent(), Optional.empty(), values.map(shown), List.of(), false);
  }

  private Decision empty(Expression language) {
    return withOperands(
        List.of(language),
        operands ->
            search(operands, language)
                .orRaise()
                .map(found -> refuted(language, found, replay -> Optional.empty()))
                .orElse(Decision.of(true)));
  }

  /**
   * Irregular silent moves are searched. Only if that leads nowhere, or the engine cannot, are they
   * closed at any cost.
   */
  private Decision withOperands(List<Expression> languages, Function<Operands, Decision> decision) {
    Supplier<Decision> thoroughly =
        () -> decision.apply(Operands.of(languages, Purpose.WRITING, guardCache, budget));
    if (engine == Engine.SUMMARIES) {
      return thoroughly.get();
    }
    Operands operands = Operands.of(languages, Purpose.SEARCHING, guardCache, budget);
    return Outcome.of(() -> decision.apply(operands))
        .orElseGet(
            obstacle -> {
              if (operands.hasSearchedEdges() || obstacle.equals(Passage.IRREGULAR)) {
                return thoroughly.get();
              }
              throw obstacle.raised();
            });
  }

  private Decision compare(Question.Compare question) {
    Expression left = under(decidable(question.semantics()), question.left());
    Expression right = under(question.semantics(), question.right());
    List<Expression> surplus = new ArrayList<>();
    if (question.containment() != Containment.SUPERSET) {
      surplus.add(new Expression.Difference(left, right));
    }
    if (question.containment() != Containment.SUBSET) {
      surplus.add(new Expression.Difference(right, left));
    }
    Expression either = new Expression.Union(surplus);
    Expression smaller = surplus.get(0).operands().get(0);
    Function<Replay, Optional<Decision.Side>> side =
        replay -> Optional.of(replay.accepts(left) ? Decision.Side.LEFT : Decision.Side.RIGHT);
    return withOperands(
        List.of(either, smaller),
        operands -> {
          Optional<Emptiness.Found> found = searchUnion(operands, either);
          if (found.isPresent()) {
            return refuted(either, found.get(), side);
          }
          boolean vacuous = surplus.size() == 1 && isPlainlyEmpty(operands, smaller);
          return new Decision(true, Optional.empty(), Optional.empty(), List.of(), vacuous);
        });
  }

  /** If the searches give up on a union, its operands are searched one by one. */
  private Optional<Emptiness.Found> searchUnion(Operands operands, Expression union) {
    Outcome<Optional<Emptiness.Found>> whole = search(operands, union);
    if (whole.isDone() || union.operands().size() == 1) {
      return whole.orRaise();
    }
    boolean allEmpty = true;
    for (Expression part : union.operands()) {
      Outcome<Optional<Emptiness.Found>> outcome = search(operands, part);
      Optional<Emptiness.Found> found = outcome.orElse(Optional.empty());
      if (found.isPresent()) {
        return Optional.of(new Emptiness.Found(found.get().word(), false));
      }
      allEmpty &= outcome.isDone();
    }
    return allEmpty ? Optional.empty() : whole.orRaise();
  }

  /** Only a warning hangs on this, so it may not cost the verdict. */
  private boolean isPlainlyEmpty(Operands operands, Expression language) {
    return Outcome.evenIfStopped(
            () ->
                operands
                    .searchByTable(language)
                    .map(Optional::isEmpty)
                    .orElseGet(
                        unsuited -> Emptiness.isPlainlyEmpty(operands.product(language), budget)))
        .orElse(false);
  }

  private Outcome<Optional<Emptiness.Found>> search(Operands operands, Expression language) {
    return Outcome.flat(
        () -> {
          Outcome<Optional<DataWord>> byTable =
              budget.during("searching", () -> operands.searchByTable(language));
          if (byTable.isDone()) {
            budget.credit(ProductStrategy.Shortcut.SEARCH_FIRST);
            return byTable.map(
                found ->
                    found.map(word -> new Emptiness.Found(WordFolding.fold(word, budget), true)));
          }
          CounterGraph product = operands.product(language);
          return budget.during(
              "searching", () -> Emptiness.decide(product, engine.searches(), budget));
        });
  }

  private Decision refuted(
      Expression language, Emptiness.Found found, Function<Replay, Optional<Decision.Side>> side) {
    Replay replay = new Replay(found.word(), guardCache, budget);
    if (!replay.accepts(language)) {
      throw bug("the witness fails its replay on the original automata");
    }
    Decision.Witness witness =
        new Decision.Witness(found.word(), found.shortest(), side.apply(replay));
    return new Decision(
        false, Optional.of(witness), Optional.empty(), replay.reasons(language), false);
  }

  private IllegalStateException bug(String what) {
    return new IllegalStateException(what + "; it was found by " + budget.credited());
  }

  private Decision accepts(Question.Accepts question) {
    Domain domain = question.language().domain();
    if (question.semantics() == Semantics.CLASSICAL) {
      Expression spelled = new Expression.Leaf(spelling(question.word(), domain));
      Expression runs = new Expression.Intersection(List.of(question.language(), spelled));
      return Decision.of(!empty(runs).holds());
    }
    Optional<DataWord> word =
        question.semantics() == Semantics.VISIBLY
            ? VisibleMoves.withValues(question.word(), domain)
            : Optional.of(question.word());
    if (word.isEmpty()) {
      return Decision.of(false);
    }
    if (domain.lowest() < 0
        && !word.get().isOver(letter -> true, domain.lowest(), domain.highest())
        && word.get().isOver(letter -> true, domain.lowest(), Long.MAX_VALUE)) {
      throw Checked.overflow();
    }
    Expression language = under(question.semantics(), question.language());
    Replay replay = new Replay(word.get(), guardCache, budget);
    boolean holds = replay.accepts(language);
    List<Rejection> reasons = holds ? List.of() : replay.reasons(language);
    return new Decision(holds, Optional.empty(), Optional.empty(), reasons, false);
  }

  /** Accepts the word's letters with any values. */
  private static StrongAutomaton spelling(DataWord word, Domain domain) {
    if (word.length().compareTo(BigInteger.valueOf(SizeLimits.CLASSICAL_WORD)) > 0) {
      throw Obstacle.tooLarge(
              "under classical a word is spelled out, and may have at most "
                  + SizeLimits.CLASSICAL_WORD
                  + " letters")
          .raised();
    }
    List<StrongAutomaton.Transition> steps = new ArrayList<>();
    for (DataWord.Event event : word.unrolled()) {
      int at = steps.size();
      steps.add(
          new StrongAutomaton.Transition(
              at, at + 1, List.of(domain.readAs(event.letter())), Formula.TRUE));
    }
    List<String> states = IntStream.rangeClosed(0, steps.size()).mapToObj(String::valueOf).toList();
    return new StrongAutomaton(
        "word", states, List.of(0), List.of(steps.size()), steps, domain, true);
  }
}
