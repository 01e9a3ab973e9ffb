package org.strobe.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.strobe.arith.Block;
import org.strobe.arith.PairSet;
import org.strobe.arith.Partition;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.strategy.ProductStrategy;

/**
 * The subset construction where guards look at x' alone, so that values are just symbols. The
 * naturals are cut once into the classes that no such guard tells apart, and each subset's
 * successor is found once for each class, by table.
 */
final class Minterms implements SubsetSplitter {

  private record Symbol(String letter, int minterm) {}

  /** A relation's symbols, and its parts for the sets of them that were asked for. */
  private static final class Symbols {
    final List<Integer> minterms = new ArrayList<>();
    final List<Integer> symbols = new ArrayList<>();
    final Map<BitSet, PeriodicRelation> parts = new HashMap<>();
  }

  private final StraightEoca eoca;
  private final Budget budget;
  private final List<PeriodicSet> minterms;
  private final Numbering<Symbol> symbols = new Numbering<>();
  private final Map<String, Map<PeriodicRelation, Symbols>> spellings = new HashMap<>();
  private final int[][][] successors;
  private final Map<StateSet, StateSet[]> known = new HashMap<>();
  private final Map<StateSet, StateSet> shared = new HashMap<>();
  private final BitSet scratch = new BitSet();

  private Minterms(
      StraightEoca eoca, int size, List<PeriodicSet> minterms, Set<String> letters, Budget budget) {
    budget.credit(ProductStrategy.Shortcut.TABLE);
    this.eoca = eoca;
    this.budget = budget;
    this.minterms = minterms;
    this.successors = new int[size][][];
    for (String letter : letters) {
      for (int minterm = 0; minterm < minterms.size(); minterm++) {
        symbols.of(new Symbol(letter, minterm));
      }
    }
  }

  /** Nothing unless every edge ignores the previous value, and the classes are few. */
  static Optional<SubsetSplitter> of(Eoca raw, StraightEoca eoca, Budget budget) {
    Set<PeriodicSet> sets = new LinkedHashSet<>();
    Set<String> letters = new LinkedHashSet<>();
    for (List<Edge> edges : raw.graph().outgoing()) {
      for (Edge edge : edges) {
        List<Block> blocks = edge.relation().blocks();
        if (!edge.relation().ignoresPrevious()
            || blocks.size() > 1
            || !blocks.get(0).to().isFlat()) {
          return Optional.empty();
        }
        sets.add(blocks.get(0).to());
        letters.add(edge.letter());
      }
    }
    if (sets.size() > ProductStrategy.TABLE_GUARDS) {
      return Optional.empty();
    }
    List<PeriodicSet> minterms =
        List.copyOf(Partition.of(PeriodicSet.ALL, List.copyOf(sets), budget).values());
    return (long) raw.size() * letters.size() * minterms.size() > ProductStrategy.TABLE_ENTRIES
        ? Optional.empty()
        : Optional.of(new Minterms(eoca, raw.size(), minterms, letters, budget));
  }

  /** The relation must be made of the automaton's own. */
  @Override
  public void split(
      StateSet subset, String letter, PairSet pairs, BiConsumer<StateSet, PairSet> part) {
    PeriodicRelation relation = (PeriodicRelation) pairs;
    budget.tick();
    Symbols spelling = spell(letter, relation);
    StateSet[] after = known.computeIfAbsent(subset, unused -> new StateSet[symbols.size()]);
    Map<StateSet, BitSet> groups = new LinkedHashMap<>();
    for (int index = 0; index < spelling.symbols.size(); index++) {
      int symbol = spelling.symbols.get(index);
      StateSet next = after[symbol];
      if (next == null) {
        next = successor(subset, symbol);
        after[symbol] = next;
      }
      groups.computeIfAbsent(next, unused -> new BitSet()).set(spelling.minterms.get(index));
    }
    for (Map.Entry<StateSet, BitSet> group : groups.entrySet()) {
      part.accept(
          group.getKey(),
          groups.size() == 1
              ? relation
              : spelling.parts.computeIfAbsent(group.getValue(), this::relationOf));
    }
  }

  private PeriodicRelation relationOf(BitSet members) {
    return PeriodicRelation.to(
        PeriodicSet.unionOf(members.stream().mapToObj(minterms::get).toList()));
  }

  private Symbols spell(String letter, PeriodicRelation relation) {
    Map<PeriodicRelation, Symbols> byRelation =
        spellings.computeIfAbsent(letter, unused -> new HashMap<>());
    Symbols spelling = byRelation.get(relation);
    if (spelling == null) {
      budget.check();
      spelling = new Symbols();
      for (int minterm = 0; minterm < minterms.size(); minterm++) {
        if (relation.contains(0, minterms.get(minterm).min())) {
          spelling.minterms.add(minterm);
          spelling.symbols.add(symbols.of(new Symbol(letter, minterm)));
        }
      }
      byRelation.put(relation, spelling);
    }
    return spelling;
  }

  private StateSet successor(StateSet subset, int symbol) {
    budget.tick();
    for (int index = 0; index < subset.size(); index++) {
      int[] targets = successorsOf(subset.get(index))[symbol];
      for (int at = 0; targets != null && at < targets.length; at++) {
        scratch.set(targets[at]);
      }
    }
    StateSet next = StateSet.of(scratch);
    scratch.clear();
    StateSet same = shared.putIfAbsent(next, next);
    return same == null ? next : same;
  }

  private int[][] successorsOf(int state) {
    int[][] bySymbol = successors[state];
    if (bySymbol == null) {
      bySymbol = new int[symbols.size()][];
      for (Edge edge : eoca.edges(state)) {
        for (int symbol : spell(edge.letter(), edge.relation()).symbols) {
          int[] before = bySymbol[symbol];
          bySymbol[symbol] = before == null ? new int[1] : Arrays.copyOf(before, before.length + 1);
          bySymbol[symbol][bySymbol[symbol].length - 1] = edge.target();
        }
      }
      successors[state] = bySymbol;
    }
    return bySymbol;
  }
}
