package org.strobe.bench;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.StrongAutomaton;

/**
 * An inclusion of NFAs for dk.brics. It is made from two strong automata whose guards only list
 * values of x'; each pair of a letter and a value becomes one character.
 */
final class NfaPair {
  private record Symbol(String letter, long value) {}

  private final Map<Symbol, Character> characters = new HashMap<>();
  private final Automaton left;
  private final Automaton right;

  private NfaPair(StrongAutomaton left, StrongAutomaton right) {
    this.left = convert(left);
    this.right = convert(right);
  }

  static Optional<NfaPair> of(Question question) {
    if (question instanceof Question.Compare compare
        && compare.containment() == Question.Containment.SUBSET) {
      return nfa(compare.left())
          .flatMap(left -> nfa(compare.right()).map(right -> new NfaPair(left, right)));
    }
    return Optional.empty();
  }

  /** Determinises the right side in place, so only the first call is a fair measurement. */
  boolean isIncluded() {
    return left.subsetOf(right);
  }

  private static Optional<StrongAutomaton> nfa(Expression expression) {
    return expression.unnamed() instanceof Expression.Leaf leaf
            && leaf.automaton() instanceof StrongAutomaton strong
            && strong.transitions().stream().noneMatch(move -> values(move.guard()).isEmpty())
        ? Optional.of(strong)
        : Optional.empty();
  }

  /** The values that a guard lists; none if it does anything else. */
  private static List<Long> values(Formula guard) {
    if (guard instanceof Formula.Compare compare
        && compare.left().equals(Term.X_NEXT)
        && compare.comparison() == Formula.Comparison.EQUAL
        && compare.right() instanceof Term.Literal literal) {
      return List.of(literal.value());
    }
    List<Long> values = new ArrayList<>();
    if (guard instanceof Formula.InRanges list && list.element().equals(Term.X_NEXT)) {
      for (Formula.Range range : list.ranges()) {
        if (!(range.first() instanceof Term.Literal literal) || !literal.equals(range.last())) {
          return List.of();
        }
        values.add(literal.value());
      }
    }
    return values;
  }

  private Automaton convert(StrongAutomaton strong) {
    List<State> states = Stream.generate(State::new).limit(strong.states().size()).toList();
    strong.accepting().forEach(state -> states.get(state).setAccept(true));
    for (StrongAutomaton.Transition move : strong.transitions()) {
      for (String letter : move.letters()) {
        for (long value : values(move.guard())) {
          char character = character(new Symbol(letter, value));
          states
              .get(move.source())
              .addTransition(new Transition(character, states.get(move.target())));
        }
      }
    }
    Automaton nfa = new Automaton();
    nfa.setDeterministic(false);
    if (strong.initial().size() == 1) {
      nfa.setInitialState(states.get(strong.initial().get(0)));
    } else {
      State start = nfa.getInitialState();
      nfa.addEpsilons(
          strong.initial().stream().map(state -> new StatePair(start, states.get(state))).toList());
    }
    return nfa;
  }

  private char character(Symbol symbol) {
    if (characters.size() > Character.MAX_VALUE) {
      throw new IllegalArgumentException("dk.brics has only 65,536 characters");
    }
    return characters.computeIfAbsent(symbol, unseen -> (char) characters.size());
  }
}
