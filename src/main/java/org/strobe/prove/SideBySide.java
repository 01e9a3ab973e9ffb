package org.strobe.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.product.BooleanProduct;
import org.strobe.product.MergedAutomata;
import org.strobe.silent.Purpose;

/**
 * The product of one case, over an eOCA that has the states of its automata in their order, the
 * accepting ones first.
 */
final class SideBySide {
  final Eoca eoca;
  final MergedAutomata merged;
  final BooleanProduct product;
  final List<List<Integer>> acceptingStarts = new ArrayList<>();
  final int firstRejecting;

  SideBySide(EocaBuilder all, List<Eoca> automata, int accepting, Budget budget) {
    List<Integer> rejectingStarts = new ArrayList<>();
    int offset = 0;
    for (Eoca automaton : automata) {
      int first = offset;
      List<Integer> starts = automaton.initial().stream().map(state -> first + state).toList();
      if (acceptingStarts.size() < accepting) {
        acceptingStarts.add(starts);
      } else {
        rejectingStarts.addAll(starts);
      }
      offset += automaton.size();
    }
    firstRejecting = automata.subList(0, accepting).stream().mapToInt(Eoca::size).sum();
    eoca =
        all.build(
            Stream.concat(acceptingStarts.stream().flatMap(List::stream), rejectingStarts.stream())
                .toList());
    merged = new MergedAutomata(eoca, Purpose.SEARCHING, budget);
    product = merged.product();
    merged.start(product, acceptingStarts, rejectingStarts);
  }
}
