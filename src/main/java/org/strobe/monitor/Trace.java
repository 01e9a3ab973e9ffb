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
import org.strobe.phrase.SetFormula;

/**
 * One word's way through a {@link Program}: its live states and its last value. An event costs a
 * membership test for each move that leaves those states, whatever its value.
 */
public final class Trace {
  private final Program program;
  private final ActiveStates live;
  private final ActiveStates[] followers;
  private long events;

  /** The distance of x from the lowest value. */
  private long previous;

  Trace(Program program, ActiveStates live, ActiveStates[] followers, long events, long previous) {
    this.live = live;
    this.followers = followers;
    this.events = events;
    this.program = program;
    this.previous = previous - program.domain().lowest();
  }

  /**
   * Reads an event, unless no continuation of the trace could then be accepted: in that case it
   * returns false and stays as it is.
   */
  public boolean read(int letter, long value) {
    long distance = value - program.domain().lowest();
    long kept = program.isTransient(letter) ? previous : distance;
    if (!live.tryStep(letter, previous, distance, kept)) {
      return false;
    }
    for (ActiveStates follower : followers) {
      follower.step(letter, previous, distance, kept);
    }
    previous = kept;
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

  /** The last value that it read with a letter that is not transient, or 0. */
  public long previous() {
    return previous + program.domain().lowest();
  }

  /**
   * For each letter that {@link #read} would take with some value, a formula in x' for just those
   * values. Where arithmetic cannot give them, near 2^63, the formula speaks of x as well.
   */
  public SortedMap<Integer, Formula> allowed() {
    SortedMap<Integer, Formula> allowed = new TreeMap<>();
    live.moves()
        .forEach(
            (letter, moves) ->
                valuesOf(program.isTransient(letter) ? asSeenFromHere(moves) : moves)
                    .ifPresent(values -> allowed.put(letter, values)));
    return allowed;
  }

  /** For each of the user's automata, the states that it may be in just after the last letter. */
  List<List<String>> states() {
    return followers.length == 0
        ? List.of(live.names())
        : Stream.of(followers).map(ActiveStates::names).toList();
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
    Formula guard = RelationFormula.of(move.pairs(), lowest, Budget.unlimited());
    return move.live().isAll()
        ? guard
        : new Formula.And(List.of(guard, SetFormula.of(move.live(), Term.X_NEXT, lowest)));
  }
}
