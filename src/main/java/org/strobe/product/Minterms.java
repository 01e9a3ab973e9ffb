package org.strobe.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PairSet;
import org.strobe.arith.Partition;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.machine.DataWord;
import org.strobe.strategy.ProductStrategy;

/**
 * The moves of an eOCA whose guards look at x' alone, so that values are just symbols. The naturals
 * are cut once into the classes that no guard tells apart, and a symbol is a letter with a class.
 * Each state's and each subset's successors are found once for each symbol.
 */
final class Minterms implements SubsetSplitter {
  /** A set of states, of which there is one object, with its successors so far. */
  static final class Subset {
    final StateSet states;
    private Subset @Nullable [] after;

    private Subset(StateSet states) {
      this.states = states;
    }
  }

  /** The classes of a guard, and its parts for the sets of them that were asked for. */
  private static final class Classes {
    final int[] members;
    final Map<BitSet, PeriodicRelation> parts = new HashMap<>();

    Classes(int[] members) {
      this.members = members;
    }
  }

  private final Eoca eoca;
  private final Budget budget;
  private final List<PeriodicSet> minterms;
  private final Numbering<String> letters;
  private final Map<PairSet, Classes> classes = new HashMap<>();
  private final int[][][] successors;
  private final Map<StateSet, Subset> subsets = new HashMap<>();
  private final BitSet scratch = new BitSet();
  private long steps;

  private Minterms(
      Eoca eoca, List<PeriodicSet> minterms, Numbering<String> letters, Budget budget) {
    budget.credit(ProductStrategy.Shortcut.TABLE);
    this.eoca = eoca;
    this.budget = budget;
    this.minterms = minterms;
    this.letters = letters;
    this.successors = new int[eoca.size()][][];
  }

  /** Nothing unless every edge ignores the previous value, and the classes are few. */
  static Optional<Minterms> of(Eoca eoca, Budget budget) {
    Set<PairSet> guards = new HashSet<>();
    List<PeriodicSet> sets = new ArrayList<>();
    Numbering<String> letters = new Numbering<>();
    for (List<Edge> edges : eoca.graph().outgoing()) {
      if (!collect(edges, guards, sets, letters)) {
        return Optional.empty();
      }
    }
    List<PeriodicSet> minterms = List.copyOf(Partition.of(PeriodicSet.ALL, sets, budget).values());
    return (long) eoca.size() * letters.size() * minterms.size() > ProductStrategy.TABLE_ENTRIES
        ? Optional.empty()
        : Optional.of(new Minterms(eoca, minterms, letters, budget));
  }

  private static boolean collect(
      List<Edge> edges, Set<PairSet> guards, List<PeriodicSet> sets, Numbering<String> letters) {
    for (int index = 0; index < edges.size(); index++) {
      Edge edge = edges.get(index);
      letters.of(edge.letter());
      if (guards.add(edge.pairs())) {
        if (!(edge.pairs() instanceof PeriodicRelation relation
            && relation.ignoresPrevious()
            && relation.blocks().size() == 1
            && relation.blocks().get(0).to().isFlat()
            && sets.size() < ProductStrategy.TABLE_GUARDS)) {
          return false;
        }
        sets.add(relation.blocks().get(0).to());
      }
    }
    return true;
  }

  /** The states and targets that it has looked at so far. */
  long steps() {
    return steps;
  }

  private int symbols() {
    return letters.size() * minterms.size();
  }

  /** The symbol's event that is nearest to a value. */
  DataWord.Event event(int symbol, long near) {
    return new DataWord.Event(
        letters.get(symbol / minterms.size()),
        minterms.get(symbol % minterms.size()).nearest(near));
  }

  Subset subset(StateSet states) {
    Subset subset = subsets.get(states);
    if (subset == null) {
      subset = new Subset(states);
      subsets.put(states, subset);
    }
    return subset;
  }

  Subset after(Subset subset, int symbol) {
    Subset[] after = subset.after;
    if (after == null) {
      after = new Subset[symbols()];
      subset.after = after;
    }
    if (after[symbol] == null) {
      budget.tick();
      steps += subset.states.size();
      for (int index = 0; index < subset.states.size(); index++) {
        int[] targets = successorsOf(subset.states.get(index))[symbol];
        for (int at = 0; targets != null && at < targets.length; at++) {
          scratch.set(targets[at]);
          steps++;
        }
      }
      after[symbol] = subset(StateSet.of(scratch));
      scratch.clear();
    }
    return after[symbol];
  }

  /** For each symbol, a state's targets, or null. */
  int[][] successorsOf(int state) {
    int[][] bySymbol = successors[state];
    if (bySymbol == null) {
      bySymbol = new int[symbols()][];
      for (Edge edge : eoca.edges(state)) {
        int first = letters.of(edge.letter()) * minterms.size();
        for (int minterm : classesOf(edge.pairs()).members) {
          int[] before = bySymbol[first + minterm];
          int[] targets = before == null ? new int[1] : Arrays.copyOf(before, before.length + 1);
          targets[targets.length - 1] = edge.target();
          bySymbol[first + minterm] = targets;
        }
      }
      successors[state] = bySymbol;
    }
    return bySymbol;
  }

  /** The relation must be made of the automaton's own. */
  @Override
  public void split(
      StateSet subset, String letter, PairSet pairs, BiConsumer<StateSet, PairSet> part) {
    budget.tick();
    Classes own = classesOf(pairs);
    Subset before = subset(subset);
    int first = letters.of(letter) * minterms.size();
    Map<StateSet, BitSet> groups = new LinkedHashMap<>();
    for (int minterm : own.members) {
      groups
          .computeIfAbsent(after(before, first + minterm).states, unused -> new BitSet())
          .set(minterm);
    }
    for (Map.Entry<StateSet, BitSet> group : groups.entrySet()) {
      part.accept(
          group.getKey(),
          groups.size() == 1
              ? pairs
              : own.parts.computeIfAbsent(group.getValue(), this::relationOf));
    }
  }

  private PeriodicRelation relationOf(BitSet members) {
    return PeriodicRelation.to(
        PeriodicSet.unionOf(members.stream().mapToObj(minterms::get).toList()));
  }

  private Classes classesOf(PairSet pairs) {
    Classes known = classes.get(pairs);
    if (known == null) {
      budget.check();
      int[] members = new int[minterms.size()];
      int count = 0;
      for (int minterm = 0; minterm < minterms.size(); minterm++) {
        members[count] = minterm;
        count += pairs.contains(0, minterms.get(minterm).min()) ? 1 : 0;
      }
      known = new Classes(Arrays.copyOf(members, count));
      classes.put(pairs, known);
    }
    return known;
  }
}
