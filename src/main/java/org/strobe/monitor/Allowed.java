package org.strobe.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.phrase.RelationFormula;
import org.strobe.phrase.SetFormula;

/** Says which events could come next. */
public final class Allowed {
  /** Values of up to 18 digits are tried as the rest of one that is cut off. */
  private static final long LAST_SCALE = 1_000_000_000_000_000_000L;

  private final Program program;

  /** The distance of x from the lowest value. */
  private final long previous;

  private Allowed(Program program, long previous) {
    this.program = program;
    this.previous = previous;
  }

  /**
   * For each letter that the runs would take with some value after x = {@code previous}, a formula
   * in x' for just those values. Where arithmetic cannot give them, near 2^63, the formula speaks
   * of x as well.
   */
  public static SortedMap<Integer, Formula> after(
      Program program, ActiveStates runs, long previous) {
    Allowed here = new Allowed(program, previous - program.domain().lowest());
    SortedMap<Integer, Formula> allowed = new TreeMap<>();
    runs.moves()
        .forEach(
            (letter, moves) ->
                here.valuesOf(program.isTransient(letter) ? here.asSeenFromHere(moves) : moves)
                    .ifPresent(values -> allowed.put(letter, values)));
    return allowed;
  }

  /**
   * False only if the runs take the letter with no value whose digits start with the given one's,
   * and go on.
   */
  public static boolean mayTakeMoreDigits(
      Program program, ActiveStates runs, long previous, int letter, long value) {
    List<PeriodicSet> longer = new ArrayList<>();
    for (long scale = 10; Math.abs(value) < LAST_SCALE / scale; scale *= 10) {
      long least =
          (value > 0 ? value * scale : value * scale - scale + 1) - program.domain().lowest();
      if (least + scale > 0) {
        longer.add(PeriodicSet.range(Math.max(0, least), least + scale - 1));
      }
    }
    PeriodicSet values = PeriodicSet.unionOf(longer);
    PeriodicSet from = PeriodicSet.of(previous - program.domain().lowest());
    return Outcome.of(
            () ->
                runs.moves().getOrDefault(letter, List.of()).stream()
                    .anyMatch(
                        move ->
                            move.pairs()
                                .image(from)
                                .meets(
                                    program.isTransient(letter)
                                        ? values
                                        : values.intersect(move.live()))))
        .orElse(true);
  }

  /** After a transient letter x is what it is now, so a move is live for all values or for none. */
  private List<MoveTable.Arc> asSeenFromHere(List<MoveTable.Arc> moves) {
    return moves.stream()
        .filter(move -> move.live().contains(previous))
        .map(move -> new MoveTable.Arc(move.pairs(), PeriodicSet.ALL, move.target()))
        .toList();
  }

  private Optional<Formula> valuesOf(List<MoveTable.Arc> moves) {
    return Outcome.of(() -> valuesAfter(moves))
        .orElseGet(
            beyondArithmetic ->
                Optional.of(new Formula.Or(moves.stream().map(this::spelledOut).toList())));
  }

  private Optional<Formula> valuesAfter(List<MoveTable.Arc> moves) {
    PeriodicSet from = PeriodicSet.of(previous);
    PeriodicSet values =
        PeriodicSet.unionOf(
            moves.stream().map(move -> move.pairs().image(from).intersect(move.live())).toList());
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(SetFormula.of(values, Term.X_NEXT, program.domain().lowest()));
  }

  /** The move's own guard, which takes no arithmetic on x. */
  private Formula spelledOut(MoveTable.Arc move) {
    long lowest = program.domain().lowest();
    Formula guard = RelationFormula.of(move.pairs().upperBound(), lowest, Budget.unlimited());
    return move.live().isAll()
        ? guard
        : new Formula.And(List.of(guard, SetFormula.of(move.live(), Term.X_NEXT, lowest)));
  }
}
