package org.strobe.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.machine.Word;
import org.strobe.translate.Compilation;

/**
 * Runs one word on the automata of expressions, each by itself and apart from the engines: no
 * product, no merged states, no antichain.
 */
final class Replay {
  /** A word of at most this many events is run on the automaton as it was written. */
  private static final BigInteger SHORT_WORD = BigInteger.valueOf(2_000);

  /** Unless its events times the silent moves, which are searched for each, are more than this. */
  private static final long MAX_SILENT_WORK = 200_000;

  private static final int MAX_REASONS = 4;

  private final Word word;
  private final Compilation compilation;
  private final Budget budget;
  private final IdentityHashMap<Automaton, Optional<Decision.Rejection>> runs =
      new IdentityHashMap<>();
  private final IdentityHashMap<Expression, Boolean> verdicts = new IdentityHashMap<>();

  Replay(Word word, Compilation compilation, Budget budget) {
    this.word = word;
    this.compilation = compilation;
    this.budget = budget;
  }

  boolean accepts(Expression expression) {
    Boolean verdict = verdicts.get(expression);
    if (verdict == null) {
      verdict = evaluate(expression);
      verdicts.put(expression, verdict);
    }
    return verdict;
  }

  /** The first few rejections that make the expression's verdict what it is. */
  List<Decision.Rejection> reasons(Expression expression) {
    List<Decision.Rejection> reasons = new ArrayList<>();
    collect(expression, Collections.newSetFromMap(new IdentityHashMap<>()), reasons);
    return reasons;
  }

  private void collect(Expression expression, Set<Object> seen, List<Decision.Rejection> reasons) {
    if (reasons.size() == MAX_REASONS || !seen.add(expression)) {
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
      return isOver(Set.copyOf(complement.alphabet()), word) && !accepts(complement.operand());
    } else if (expression instanceof Expression.Difference difference) {
      return accepts(difference.left()) && !accepts(difference.right());
    } else if (expression instanceof Expression.Union) {
      return expression.operands().stream().anyMatch(this::accepts);
    }
    return expression.operands().stream().allMatch(this::accepts);
  }

  private static boolean isOver(Set<String> alphabet, Word word) {
    return word.items().stream()
        .allMatch(
            item ->
                item instanceof Word.Repeat repeat
                    ? repeat.count() == 0 || isOver(alphabet, repeat.body())
                    : alphabet.contains(((Word.Event) item).letter()));
  }

  private Optional<Decision.Rejection> run(Automaton automaton) {
    return runs.computeIfAbsent(
        automaton, unused -> budget.during("replaying", () -> runAfresh(automaton)));
  }

  private Optional<Decision.Rejection> runAfresh(Automaton automaton) {
    long silent =
        automaton instanceof Oca oca
            ? oca.transitions().stream().filter(Oca.Transition::isSilent).count()
            : 0;
    BigInteger length = word.length();
    if (length.compareTo(SHORT_WORD) <= 0 && length.longValue() * silent <= MAX_SILENT_WORK) {
      try {
        return LiteralRun.of(automaton, word.unrolled(), compilation, budget);
      } catch (TooComplexException irregularSilentMoves) {
        return FoldedRun.of(automaton, word, compilation, budget);
      }
    }
    return FoldedRun.of(automaton, word, compilation, budget);
  }
}
