package org.strobe.replay;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.Domain;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.strategy.WitnessStrategy;

/**
 * Runs one word on the automata of expressions, each by itself and apart from the engines: no
 * product, no merged states, no antichain.
 */
public final class Replay {

  private static final Obstacle TOO_LONG = Obstacle.gaveUp("the word is too long to unroll");

  private final DataWord word;
  private final GuardCache guardCache;
  private final Budget budget;
  private final IdentityHashMap<Automaton, Optional<Rejection>> runs = new IdentityHashMap<>();
  private final IdentityHashMap<Expression, Boolean> verdicts = new IdentityHashMap<>();

  public Replay(DataWord word, GuardCache guardCache, Budget budget) {
    this.word = word;
    this.guardCache = guardCache;
    this.budget = budget;
  }

  public boolean accepts(Expression expression) {
    Boolean verdict = verdicts.get(expression);
    if (verdict == null) {
      verdict = evaluate(expression);
      verdicts.put(expression, verdict);
    }
    return verdict;
  }

  /** The first few rejections that make the expression's verdict what it is. */
  public List<Rejection> reasons(Expression expression) {
    List<Rejection> reasons = new ArrayList<>();
    collect(expression, Collections.newSetFromMap(new IdentityHashMap<>()), reasons);
    return reasons;
  }

  private void collect(Expression expression, Set<Object> seen, List<Rejection> reasons) {
    if (reasons.size() == WitnessStrategy.REJECTIONS || !seen.add(expression)) {
      return;
    }
    if (expression instanceof Expression.Leaf leaf && seen.add(leaf.automaton())) {
      run(leaf.automaton()).ifPresent(reasons::add);
    }
    List<Expression> operands = expression.operands();
    for (int index = 0; index < operands.size(); index++) {
      boolean negated =
          expression instanceof Expression.Complement
              || (expression instanceof Expression.Difference && index == 1);
      // An operand that the verdict did not need may be beyond a limit.
      Boolean verdict = verdicts.get(operands.get(index));
      if (verdict != null && (verdict != negated) == accepts(expression)) {
        collect(operands.get(index), seen, reasons);
      }
    }
  }

  private boolean evaluate(Expression expression) {
    if (expression instanceof Expression.Leaf leaf) {
      return run(leaf.automaton()).isEmpty();
    } else if (expression instanceof Expression.Complement complement) {
      Set<String> alphabet = Set.copyOf(complement.alphabet());
      Domain domain = complement.domain();
      return word.isOver(
              letter -> alphabet.contains(domain.readAs(letter)), domain.lowest(), Long.MAX_VALUE)
          && !accepts(complement.operand());
    } else if (expression instanceof Expression.Difference difference) {
      return accepts(difference.left()) && !accepts(difference.right());
    } else if (expression instanceof Expression.Union) {
      return expression.operands().stream().anyMatch(this::accepts);
    }
    return expression.operands().stream().allMatch(this::accepts);
  }

  private Optional<Rejection> run(Automaton automaton) {
    return runs.computeIfAbsent(
        automaton, unused -> budget.during("replaying", () -> runAfresh(automaton)));
  }

  private Optional<Rejection> runAfresh(Automaton automaton) {
    Outcome<Optional<Rejection>> run = Outcome.blocked(TOO_LONG);
    for (WitnessStrategy.Method method : WitnessStrategy.Method.values()) {
      run =
          switch (method) {
            case LITERAL -> isShortFor(automaton) ? literally(automaton) : run;
            case UNROLLED ->
                automaton instanceof StrongAutomaton
                        && word.length().compareTo(WitnessStrategy.UNROLLED_WORD) <= 0
                    ? literally(automaton)
                    : run;
            case FOLDED -> Outcome.of(() -> FoldedRun.of(automaton, word, guardCache, budget));
          };
      if (run.isDone()) {
        budget.credit(method);
        break;
      }
    }
    return run.orRaise();
  }

  private Outcome<Optional<Rejection>> literally(Automaton automaton) {
    return Outcome.of(() -> LiteralRun.of(automaton, word.unrolled(), guardCache, budget));
  }

  private boolean isShortFor(Automaton automaton) {
    long silent =
        automaton instanceof Oca oca
            ? oca.transitions().stream().filter(Oca.Transition::isSilent).count()
            : 0;
    BigInteger length = word.length();
    return length.compareTo(WitnessStrategy.LITERAL_WORD) <= 0
        && length.longValue() * silent <= WitnessStrategy.LITERAL_SILENT_WORK;
  }
}
