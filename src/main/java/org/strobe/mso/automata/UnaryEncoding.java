package org.strobe.mso.automata;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Track;
import org.strobe.mso.automata.UnaryAutomaton.Edge;
import org.strobe.mso.automata.UnaryAutomaton.Symbol;
import org.strobe.strategy.SizeLimits;

/**
 * Turns the automaton of a formula in x and x' into B1 and B2, and has dk.brics minimise them.
 *
 * <p>dk.brics cannot be stopped, is not thread-safe, and orders states anew on every run. So it
 * gets only deterministic automata of a capped size, under a lock, and its states are renumbered.
 */
public final class UnaryEncoding {

  private static final String LETTERS = "012";

  /** What has been read: no marker, the opening one just now, that and a □, or both. */
  private enum Phase {
    BEFORE,
    OPENING,
    BETWEEN,
    DONE
  }

  private record Place(Phase phase, int state) {}

  private final Dfa dfa;
  private final Symbol opening;
  private final Symbol closing;
  private final Map<Place, State> states = new HashMap<>();
  private final Deque<Place> open = new ArrayDeque<>();

  private UnaryEncoding(Dfa dfa, Symbol opening, Symbol closing) {
    this.dfa = dfa;
    this.opening = opening;
    this.closing = closing;
  }

  /** B1 and B2. The tracks of x and x' have the indices 0 and 1. */
  public static UnaryAutomata of(Dfa dfa, Meter meter) {
    UnaryEncoding rising = new UnaryEncoding(dfa, Symbol.FIRST, Symbol.SECOND);
    UnaryEncoding falling = new UnaryEncoding(dfa, Symbol.SECOND, Symbol.FIRST);
    return new UnaryAutomata(
        rising.run(meter), falling.run(meter), rising.isSmall() && falling.isSmall());
  }

  private boolean isSmall() {
    return states.size() <= SizeLimits.UNARY_STATES;
  }

  private UnaryAutomaton run(Meter meter) {
    State initial = stateAt(new Place(Phase.BEFORE, 0));
    while (!open.isEmpty()) {
      meter.addState(states.size());
      addTransitions(open.remove());
    }
    return numbered(isSmall() ? minimised(initial) : initial);
  }

  private static synchronized State minimised(State initial) {
    Automaton automaton = new Automaton();
    automaton.setInitialState(initial);
    automaton.setDeterministic(true);
    automaton.removeDeadTransitions();
    automaton.minimize();
    return automaton.getInitialState();
  }

  private void addTransitions(Place place) {
    int state = place.state();
    switch (place.phase()) {
      case BEFORE -> {
        add(place, Symbol.BOX, new Place(Phase.BEFORE, dfa.next(state)));
        add(place, opening, new Place(Phase.OPENING, state));
      }
      case OPENING -> {
        add(place, Symbol.BOX, new Place(Phase.BETWEEN, dfa.next(state, track(opening))));
        close(place, dfa.next(state, track(Symbol.FIRST), track(Symbol.SECOND)));
      }
      case BETWEEN -> {
        add(place, Symbol.BOX, new Place(Phase.BETWEEN, dfa.next(state)));
        close(place, dfa.next(state, track(closing)));
      }
      case DONE -> stateAt(place).setAccept(true);
    }
  }

  private void close(Place place, int reached) {
    if (dfa.accepts(reached)) {
      add(place, closing, new Place(Phase.DONE, 0));
    }
  }

  private void add(Place from, Symbol symbol, Place to) {
    stateAt(from).addTransition(new Transition(letter(symbol), stateAt(to)));
  }

  private State stateAt(Place place) {
    State state = states.get(place);
    if (state == null) {
      state = newState();
      states.put(place, state);
      open.add(place);
    }
    return state;
  }

  /** Its constructor counts in a static field. */
  private static synchronized State newState() {
    return new State();
  }

  private static UnaryAutomaton numbered(State initial) {
    List<State> order = new ArrayList<>(List.of(initial));
    Map<State, Integer> numbers = new HashMap<>(Map.of(initial, 0));
    List<Edge> edges = new ArrayList<>();
    List<Integer> finals = new ArrayList<>();
    for (int from = 0; from < order.size(); from++) {
      if (order.get(from).isAccept()) {
        finals.add(from);
      }
      for (Symbol symbol : Symbol.values()) {
        State target = order.get(from).step(letter(symbol));
        if (target != null) {
          int to = numbers.computeIfAbsent(target, unused -> order.size());
          if (to == order.size()) {
            order.add(target);
          }
          edges.add(new Edge(from, symbol, to));
        }
      }
    }
    return new UnaryAutomaton(order.size(), edges, finals);
  }

  private static char letter(Symbol symbol) {
    return LETTERS.charAt(symbol == Symbol.BOX ? 0 : symbol == Symbol.FIRST ? 1 : 2);
  }

  private static int track(Symbol marker) {
    return Track.NUMBER.at(marker == Symbol.FIRST ? 0 : 1);
  }
}
