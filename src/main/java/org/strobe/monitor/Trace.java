package org.strobe.monitor;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.phrase.RelationFormula;

/**
 * One word's way through a {@link Program}: its live states and its last value. An event costs a
 * membership test for each move that leaves those states, whatever its value.
 */
public final class Trace {
  private final ActiveStates live;
  private final ActiveStates[] followers;
  private long events;
  private long previous;

  Trace(ActiveStates live, ActiveStates[] followers, long events, long previous) {
    this.live = live;
    this.followers = followers;
    this.events = events;
    this.previous = previous;
  }

  /**
   * Reads an event, unless no continuation of the trace could then be accepted: in that case it
   * returns false and stays as it is.
   */
  public boolean read(int letter, long value) {
    if (!live.tryStep(letter, previous, value)) {
      return false;
    }
    for (ActiveStates follower : followers) {
      follower.step(letter, previous, value);
    }
    previous = value;
    events++;
    return true;
  }

  /** Whether the language holds the events so far. */
  public boolean isAccepted() {
    return live.accepts(previous);
  }

  /** How many events it has read. */
  public long events() {
    return events;
  }

  /** The last value that it read, or 0. */
  public long previous() {
    return previous;
  }

  /**
   * For each letter that {@link #read} would take with some value, a formula in x' for just those
   * values. Where arithmetic cannot give them, near 2^63, the formula speaks of x as well.
   */
  public SortedMap<Integer, Formula> allowed() {
    SortedMap<Integer, Formula> allowed = new TreeMap<>();
    live.moves()
        .forEach(
            (letter, moves) -> valuesOf(moves).ifPresent(values -> allowed.put(letter, values)));
    return allowed;
  }

  /** For each of the user's automata, the states that it may be in just after the last letter. */
  List<List<String>> states() {
    return followers.length == 0
        ? List.of(live.names())
        : Stream.of(followers).map(ActiveStates::names).toList();
  }

  private Optional<Formula> valuesOf(List<MoveTable.Move> moves) {
    return Outcome.of(() -> valuesAfter(previous, moves))
        .orElseGet(
            beyondArithmetic ->
                Optional.of(new Formula.Or(moves.stream().flatMap(Trace::spelledOut).toList())));
  }

  private static Optional<Formula> valuesAfter(long previous, List<MoveTable.Move> moves) {
    PeriodicSet from = PeriodicSet.of(previous);
    PeriodicSet values =
        PeriodicSet.unionOf(
            moves.stream()
                .map(move -> move.relation().image(from).intersect(move.live()))
                .toList());
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(RelationFormula.of(values, Term.X_NEXT));
  }

  /** One formula for each block of the move, made with no arithmetic on its sets. */
  private static Stream<Formula> spelledOut(MoveTable.Move move) {
    Formula live = RelationFormula.of(move.live(), Term.X_NEXT);
    return RelationFormula.progressions(move.relation(), Budget.unlimited()).stream()
        .map(block -> move.live().isAll() ? block : new Formula.And(List.of(block, live)));
  }
}
