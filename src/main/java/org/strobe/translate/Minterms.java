package org.strobe.translate;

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
import org.strobe.arith.Partition;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.reach.Edge;
import org.strobe.reach.Numbering;

/**
 * The subset construction where guards look at x' alone, so that values are just symbols. The
 * naturals are cut once into the classes that no such guard tells apart, and each subset's
 * successor is found once for each class, by table.
 */
final class Minterms implements Subsets {
  /**
   * Past this many table entries, or this many different guards, the general construction is used.
   */
  private static final long MAX_TABLE = 8_000_000;

  private static final int MAX_SETS = 4_000;

  private record Symbol(String letter, int minterm) {}

  /** A relation's symbols, and its parts for the sets of them that were asked for. */
  private static final class Spelling {
    final List<Integer> minterms = new ArrayList<>();
    final List<Integer> symbols = new ArrayList<>();
    final Map<BitSet, Relation> parts = new HashMap<>();
  }

  private final StraightEoca eoca;
  private final Budget budget;
  private final List<PeriodicSet> minterms;
  private final Numbering<Symbol> symbols = new Numbering<>();
  private final Map<String, Map<Relation, Spelling>> spellings = new HashMap<>();
  private final int[][][] successors;
  private final Map<IntTuple, IntTuple[]> known = new HashMap<>();
  private final Map<IntTuple, IntTuple> shared = new HashMap<>();
  private final BitSet scratch = new BitSet();

  private Minterms(
      StraightEoca eoca, int size, List<PeriodicSet> minterms, Set<String> letters, Budget budget) {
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
  static Optional<Subsets> of(Eoca raw, StraightEoca eoca, Budget budget) {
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
    if (sets.size() > MAX_SETS) {
      return Optional.empty();
    }
    List<PeriodicSet> minterms =
        List.copyOf(Partition.of(PeriodicSet.ALL, List.copyOf(sets), budget).values());
    return (long) raw.size() * letters.size() * minterms.size() > MAX_TABLE
        ? Optional.empty()
        : Optional.of(new Minterms(eoca, raw.size(), minterms, letters, budget));
  }

  /** The relation must be made of the automaton's own. */
  @Override
  public void split(
      IntTuple subset, String letter, Relation relation, BiConsumer<IntTuple, Relation> part) {
    Spelling spelling = spell(letter, relation);
    IntTuple[] after = known.computeIfAbsent(subset, unused -> new IntTuple[symbols.size()]);
    Map<IntTuple, BitSet> groups = new LinkedHashMap<>();
    for (int index = 0; index < spelling.symbols.size(); index++) {
      int symbol = spelling.symbols.get(index);
      IntTuple next = after[symbol];
      if (next == null) {
        next = successor(subset, symbol);
        after[symbol] = next;
      }
      groups.computeIfAbsent(next, unused -> new BitSet()).set(spelling.minterms.get(index));
    }
    for (Map.Entry<IntTuple, BitSet> group : groups.entrySet()) {
      part.accept(
          group.getKey(),
          groups.size() == 1
              ? relation
              : spelling.parts.computeIfAbsent(group.getValue(), this::relationOf));
    }
  }

  private Relation relationOf(BitSet members) {
    return Relation.to(PeriodicSet.unionOf(members.stream().mapToObj(minterms::get).toList()));
  }

  private Spelling spell(String letter, Relation relation) {
    Map<Relation, Spelling> byRelation =
        spellings.computeIfAbsent(letter, unused -> new HashMap<>());
    Spelling spelling = byRelation.get(relation);
    if (spelling == null) {
      spelling = new Spelling();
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

  private IntTuple successor(IntTuple subset, int symbol) {
    budget.tick();
    for (int index = 0; index < subset.size(); index++) {
      int[] targets = successorsOf(subset.get(index))[symbol];
      for (int at = 0; targets != null && at < targets.length; at++) {
        scratch.set(targets[at]);
      }
    }
    IntTuple next = IntTuple.of(scratch);
    scratch.clear();
    IntTuple same = shared.putIfAbsent(next, next);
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
