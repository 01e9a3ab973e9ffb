package org.strobe.dfa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.bdd.Ints;
import org.strobe.bdd.LeafSearch;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

/**
 * Looks for an accepting state by breadth and by depth in turn, and asks about no more states than
 * it must.
 */
final class WordSearch {
  private final Deterministic automaton;
  private final LeafSearch successors;
  private final Ints cameFrom = new Ints();

  /**
   * All states in the order of their discovery, and those that the search by depth has yet to
   * leave.
   */
  private final Ints found = new Ints();

  private final Ints stack = new Ints();

  WordSearch(Deterministic automaton, Meter meter) {
    this.automaton = automaton;
    successors = new LeafSearch(automaton.diagram(), track -> false, meter);
    cameFrom.put(automaton.initial(), -1);
    found.add(automaton.initial());
  }

  Optional<Lasso> run() {
    int tested = 0;
    for (int next = 0; next < found.size(); next++) {
      for (; tested < found.size(); tested++) {
        if (automaton.accepts(found.get(tested))) {
          return Optional.of(pathTo(found.get(tested)));
        }
      }
      leave(found.get(next));
      if (found.size() > FormulaStrategy.STATES_BY_BREADTH) {
        int before = found.size();
        leave(stack.size() == 0 ? found.get(before - 1) : stack.removeLast());
        for (int index = found.size() - 1; index >= before; index--) {
          stack.add(found.get(index));
        }
      }
    }
    return Optional.empty();
  }

  private void leave(int state) {
    successors.forEachNew(
        automaton.root(state),
        target -> {
          if (cameFrom.find(target) == Ints.ABSENT) {
            cameFrom.put(target, state);
            found.add(target);
          }
        });
  }

  private Lasso pathTo(int end) {
    List<Set<Integer>> letters = new ArrayList<>(List.of(Set.of()));
    for (int state = end; cameFrom.get(state) >= 0; state = cameFrom.get(state)) {
      int wanted = state;
      successors.forEach(
          automaton.root(cameFrom.get(state)),
          target -> {
            if (target == wanted) {
              letters.add(Lasso.letter(successors.letter()));
            }
          });
    }
    Collections.reverse(letters);
    return new Lasso(letters, letters.size() - 1);
  }
}
