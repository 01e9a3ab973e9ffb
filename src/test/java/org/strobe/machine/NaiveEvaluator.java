package org.strobe.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.strobe.budget.Budget;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;

/** Membership by the definitions, one configuration at a time. For small words and automata. */
public final class NaiveEvaluator {
  /** No silent run of the small test automata needs to go this far above the word's values. */
  private static final int HEADROOM = 60;

  /** A state and a counter value. */
  public record Configuration(int state, long value) {}

  private final IdentityHashMap<Formula, Map<List<Long>, Boolean>> truths = new IdentityHashMap<>();
  private final IdentityHashMap<Oca, Map<List<Object>, Set<Configuration>>> closures =
      new IdentityHashMap<>();

  /** All words over a and b of up to {@code length} events with values below {@code bound}. */
  public static List<List<DataWord.Event>> words(int length, int bound) {
    List<List<DataWord.Event>> words = new ArrayList<>(List.of(List.of()));
    for (int index = 0; words.get(index).size() < length; index++) {
      for (String letter : RandomSpecs.ALPHABET) {
        for (int value = 0; value < bound; value++) {
          List<DataWord.Event> longer = new ArrayList<>(words.get(index));
          longer.add(new DataWord.Event(letter, value));
          words.add(longer);
        }
      }
    }
    return words;
  }

  public boolean accepts(Expression expression, List<DataWord.Event> word) {
    if (expression instanceof Expression.Leaf leaf) {
      return leaf.automaton() instanceof Oca oca
          ? accepts(oca, word)
          : accepts((StrongAutomaton) leaf.automaton(), word);
    }
    List<Boolean> parts = expression.operands().stream().map(part -> accepts(part, word)).toList();
    if (expression instanceof Expression.Complement) {
      return !parts.get(0);
    }
    if (expression instanceof Expression.Difference) {
      return parts.get(0) && !parts.get(1);
    }
    return expression instanceof Expression.Union ? parts.contains(true) : !parts.contains(false);
  }

  private boolean accepts(StrongAutomaton strong, List<DataWord.Event> word) {
    Set<Integer> states = new HashSet<>(strong.initial());
    long previous = 0;
    for (DataWord.Event event : word) {
      String letter = strong.domain().readAs(event.letter());
      Set<Integer> next = new HashSet<>();
      for (StrongAutomaton.Transition step : strong.transitions()) {
        if (states.contains(step.source())
            && step.letters().contains(letter)
            && holds(step.guard(), previous, event.value())) {
          next.add(step.target());
        }
      }
      states = next;
      previous = strong.domain().transients().contains(letter) ? previous : event.value();
    }
    return !Collections.disjoint(states, strong.accepting());
  }

  private boolean accepts(Oca oca, List<DataWord.Event> word) {
    long ceiling =
        HEADROOM * (2 + word.stream().mapToLong(DataWord.Event::value).max().orElse(0) / HEADROOM);
    Set<Configuration> now = new HashSet<>();
    oca.initial().forEach(state -> now.addAll(silently(oca, new Configuration(state, 0), ceiling)));
    for (DataWord.Event event : word) {
      Set<Configuration> before = Set.copyOf(now);
      now.clear();
      for (Oca.Transition move : oca.transitions()) {
        for (Configuration at : before) {
          if (move.letters().contains(oca.domain().readAs(event.letter()))
              && at.state == move.source()
              && holds(move.guard(), at.value, 0)
              && after(move.move(), at.value).anyMatch(next -> next == event.value())) {
            now.addAll(silently(oca, new Configuration(move.target(), event.value()), ceiling));
          }
        }
      }
    }
    return oca.accepting().stream()
        .anyMatch(
            end ->
                now.stream()
                    .anyMatch(at -> at.state == end.state() && holds(end.guard(), at.value, 0)));
  }

  /** All that silent moves reach without passing the ceiling. */
  public Set<Configuration> silently(Oca oca, Configuration start, long ceiling) {
    return closures
        .computeIfAbsent(oca, unused -> new HashMap<>())
        .computeIfAbsent(List.of(start, ceiling), unused -> search(oca, start, ceiling));
  }

  private Set<Configuration> search(Oca oca, Configuration start, long ceiling) {
    Set<Configuration> seen = new HashSet<>(Set.of(start));
    Deque<Configuration> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Configuration at = pending.pop();
      for (Oca.Transition move : oca.transitions()) {
        if (move.isSilent() && move.source() == at.state && holds(move.guard(), at.value, 0)) {
          after(move.move(), at.value)
              .filter(next -> next >= oca.domain().lowest() && next <= ceiling)
              .mapToObj(next -> new Configuration(move.target(), next))
              .filter(seen::add)
              .forEach(pending::push);
        }
      }
    }
    return seen;
  }

  private static LongStream after(Move move, long value) {
    return LongStream.rangeClosed(move.least(), move.most())
        .map(amount -> move.sets() ? amount : value + amount);
  }

  public boolean holds(Formula guard, long value, long next) {
    return truths
        .computeIfAbsent(guard, unused -> new HashMap<>())
        .computeIfAbsent(
            List.of(value, next),
            pair -> DirectEvaluation.holds(guard, value, next, Budget.unlimited()).orElseThrow());
  }
}
