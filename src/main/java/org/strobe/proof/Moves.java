package org.strobe.proof;

import java.util.List;
import org.strobe.machine.Move;

/**
 * What the automata can do as they were written, within one query. x is the last value, and y the
 * next.
 */
final class Moves {
  final Smt smt;
  final SmtFormulas formulas;
  final String x;
  final String y;
  private final Guards guards;

  Moves(Guards guards) {
    this.guards = guards;
    smt = new Smt(guards.lowest());
    formulas = new SmtFormulas(smt, guards.quantifiers, false);
    x = smt.value("x");
    y = smt.value("y");
  }

  /** That a transition can take the counter, or the events, from one value to another. */
  String leads(Party.Step step, String from, String to) {
    String guard =
        formulas.at(guards.plain(step.guard()), from, step.move().isPresent() ? from : to);
    if (step.move().isEmpty()) {
      return guard;
    }
    Move move = step.move().get();
    String base = move.sets() ? "0" : from;
    return Smt.and(
        guard,
        smt.isAValue(to),
        Smt.apply("<=", Smt.plus(base, move.least()), to, Smt.plus(base, move.most())));
  }

  /** That some transition between two states reads y with a letter. */
  String reads(Party party, int source, String from, String letter, int target) {
    return Smt.any(
        party.leaving(source).stream()
            .filter(step -> step.target() == target && step.letters().contains(letter))
            .map(step -> leads(step, from, y))
            .toList());
  }

  String moves(Party party, int source, String from, int target, String to) {
    return Smt.any(
        party.leaving(source).stream()
            .filter(step -> step.target() == target && step.letters().isEmpty())
            .map(step -> leads(step, from, to))
            .toList());
  }

  String isFinal(Party party, int state, String value) {
    return Smt.any(
        party.finalGuards(state).stream()
            .map(guard -> formulas.at(guards.plain(guard), value, value))
            .toList());
  }

  /** Adds that a formula must be unsatisfiable, unless its form shows that. */
  void refute(String formula, String failure, List<Obligation> obligations) {
    if (!formula.equals(Smt.FALSE)) {
      obligations.add(new Obligation(failure, smt.asserting(formula), false));
    }
  }
}
