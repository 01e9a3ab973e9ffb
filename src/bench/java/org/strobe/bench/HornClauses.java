package org.strobe.bench;

import static org.strobe.bench.SmtText.all;
import static org.strobe.bench.SmtText.any;
import static org.strobe.bench.SmtText.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;

/**
 * A comparison of two automata without silent moves, as Horn clauses that are satisfiable exactly
 * if it holds.
 *
 * <p>Both sides then always hold the last value read. So there is one predicate for each state of
 * the smaller language's automaton, over that value and one Boolean for each state of the other:
 * the subset construction, left symbolic. The text is polynomial in the automata, and constants
 * stay numerals.
 */
final class HornClauses {
  private record Move(int source, int target, List<String> letters, String condition) {}

  private record Exit(int state, String condition) {}

  private record Side(int states, List<Integer> initial, List<Move> moves, List<Exit> exits) {}

  private final String prefix;
  private final Side left;
  private final Side right;

  private HornClauses(String prefix, Side left, Side right) {
    this.prefix = prefix;
    this.left = left;
    this.right = right;
  }

  /** The declarations and assertions, or nothing for another kind of question. */
  static Optional<String> of(Question question) {
    if (question instanceof Question.Compare compare
        && compare.semantics() == Semantics.OBSERVABILITY) {
      return side(compare.left())
          .flatMap(
              left ->
                  side(compare.right()).map(right -> script(left, compare.containment(), right)));
    }
    return Optional.empty();
  }

  private static String script(Side left, Question.Containment containment, Side right) {
    String forward = new HornClauses("L", left, right).inclusion();
    String backward = new HornClauses("R", right, left).inclusion();
    return "(set-logic HORN)\n(set-option :fp.engine spacer)\n"
        + switch (containment) {
          case SUBSET -> forward;
          case SUPERSET -> backward;
          case EQUAL -> forward + backward;
        };
  }

  private static Optional<Side> side(Expression expression) {
    if (!(expression.unnamed() instanceof Expression.Leaf leaf)) {
      return Optional.empty();
    }
    if (leaf.automaton() instanceof StrongAutomaton strong) {
      return Optional.of(side(strong));
    }
    Oca oca = (Oca) leaf.automaton();
    return oca.transitions().stream().anyMatch(Oca.Transition::isSilent)
        ? Optional.empty()
        : Optional.of(side(oca));
  }

  private static Side side(StrongAutomaton strong) {
    return new Side(
        strong.states().size(),
        strong.initial(),
        strong.transitions().stream()
            .map(
                move ->
                    new Move(
                        move.source(), move.target(), move.letters(), SmtText.of(move.guard())))
            .toList(),
        strong.accepting().stream().map(state -> new Exit(state, "true")).toList());
  }

  private static Side side(Oca oca) {
    List<Move> moves = new ArrayList<>();
    for (Oca.Transition move : oca.transitions()) {
      String moved = apply("=", "y", apply("+", "x", SmtText.of(move.move().least())));
      moves.add(
          new Move(
              move.source(),
              move.target(),
              move.letters(),
              apply("and", SmtText.of(move.guard()), moved)));
    }
    return new Side(
        oca.states().size(),
        oca.initial(),
        moves,
        oca.accepting().stream()
            .map(exit -> new Exit(exit.state(), SmtText.of(exit.guard())))
            .toList());
  }

  private String inclusion() {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    for (int state = 0; state < left.states; state++) {
      text.add(
          apply(
              "declare-fun", prefix + state, "(Int" + " Bool".repeat(right.states) + ")", "Bool"));
    }
    for (int state : left.initial) {
      text.add(
          apply(
              "assert",
              reached(state, "0", other -> String.valueOf(right.initial.contains(other)))));
    }
    for (Move move : left.moves) {
      move.letters.forEach(letter -> text.add(step(move, letter)));
    }
    String accepted =
        any(
            right.exits.stream()
                .map(exit -> apply("and", "b" + exit.state, exit.condition))
                .toList());
    for (Exit exit : left.exits) {
      text.add(clause(exit.state, List.of(exit.condition, apply("not", accepted)), "false"));
    }
    return text.toString();
  }

  private String step(Move move, String letter) {
    List<String> conditions = new ArrayList<>(List.of("(>= y 0)", move.condition));
    for (int state = 0; state < right.states; state++) {
      conditions.add(apply("=", "c" + state, entered(state, letter)));
    }
    return clause(move.source, conditions, reached(move.target, "y", state -> "c" + state));
  }

  private String entered(int state, String letter) {
    return any(
        right.moves.stream()
            .filter(move -> move.target == state && move.letters.contains(letter))
            .map(move -> apply("and", "b" + move.source, move.condition))
            .toList());
  }

  /** b and c are the right side's states before and after a letter. */
  private String clause(int source, List<String> conditions, String head) {
    String variables =
        "((x Int) (y Int) " + each(state -> "(b%1$d Bool) (c%1$d Bool)".formatted(state)) + ")";
    String body = apply("and", reached(source, "x", state -> "b" + state), all(conditions));
    return apply("assert", apply("forall", variables, apply("=>", body, head)));
  }

  private String reached(int state, String value, IntFunction<String> member) {
    return apply(prefix + state, value, each(member));
  }

  private String each(IntFunction<String> text) {
    return IntStream.range(0, right.states).mapToObj(text).collect(Collectors.joining(" "));
  }
}
