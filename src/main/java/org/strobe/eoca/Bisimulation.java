package org.strobe.eoca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;

/**
 * Drops the states from which no edges lead to acceptance, and merges those that have the same
 * edges, relation for relation, into merged states. Each state keeps its language.
 *
 * <p>Only the predecessors of a state that changed class are looked at again, so a long chain costs
 * linear time.
 */
public final class Bisimulation {
  /** The class of the states that are dropped. */
  public static final int DEAD = -1;

  /** The merged automaton, and the state in it of each given state, or {@link #DEAD}. */
  public record Quotient(Eoca eoca, IntUnaryOperator stateOf) {}

  /** A state's class so far, then its edges as label and class of the target. */
  private static final class Signature {
    final long[] parts;

    Signature(long[] parts) {
      this.parts = parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Signature that && Arrays.equals(parts, that.parts);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long part : parts) {
        hash = (hash + part) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 32);
    }
  }

  private final Eoca eoca;
  private final Budget budget;
  private final int[][] labels;
  private final int[][] targets;
  private final int[][] sources;
  private final int[] classOf;
  private final int[] classSize;
  private int classes;

  private Bisimulation(Eoca eoca, Budget budget) {
    int size = eoca.size();
    this.eoca = eoca;
    this.budget = budget;
    this.labels = new int[size][];
    this.targets = new int[size][];
    this.sources = new int[size][];
    this.classOf = new int[size];
    this.classSize = new int[size + 1];
    Map<String, Map<PairSet, Integer>> numbers = new HashMap<>();
    int labelCount = 0;
    int[] incoming = new int[size];
    for (int state = 0; state < size; state++) {
      budget.tick();
      List<Edge> edges = eoca.edges(state);
      labels[state] = new int[edges.size()];
      targets[state] = new int[edges.size()];
      for (int index = 0; index < edges.size(); index++) {
        Edge edge = edges.get(index);
        Integer label =
            numbers
                .computeIfAbsent(edge.letter(), unused -> new HashMap<>())
                .putIfAbsent(edge.pairs(), labelCount);
        labels[state][index] = label == null ? labelCount++ : label;
        targets[state][index] = edge.target();
        incoming[edge.target()]++;
      }
    }
    Arrays.setAll(sources, state -> new int[incoming[state]]);
    for (int state = 0; state < size; state++) {
      for (int target : targets[state]) {
        sources[target][--incoming[target]] = state;
      }
    }
  }

  /** Merges nothing if refining would look at each edge more than {@code passes} times. */
  public static Quotient quotient(Eoca eoca, long passes, Budget budget) {
    Bisimulation classes = new Bisimulation(eoca, budget);
    List<Integer> alive = classes.startWithLiveStates();
    if (!classes.refine(alive, passes)) {
      alive.forEach(state -> classes.classOf[state] = state);
    }
    return classes.merged();
  }

  /** The reachable part of the full quotient. */
  public static Eoca reduce(Eoca eoca, Budget budget) {
    return quotient(eoca, Checked.UNBOUNDED, budget).eoca().reachable(budget);
  }

  private List<Integer> startWithLiveStates() {
    Arrays.fill(classOf, DEAD);
    Numbering<PeriodicSet> acceptance = new Numbering<>();
    List<Integer> alive = new ArrayList<>();
    for (int state = 0; state < eoca.size(); state++) {
      if (!eoca.accepting(state).isEmpty()) {
        classOf[state] = acceptance.of(eoca.accepting(state));
        alive.add(state);
      }
    }
    for (int index = 0; index < alive.size(); index++) {
      classSize[classOf[alive.get(index)]]++;
      for (int source : sources[alive.get(index)]) {
        if (classOf[source] == DEAD) {
          classOf[source] = acceptance.of(PeriodicSet.NONE);
          alive.add(source);
        }
      }
    }
    classes = acceptance.size();
    return alive;
  }

  private boolean refine(List<Integer> alive, long passes) {
    long edges = Arrays.stream(targets).mapToLong(row -> row.length + 1L).sum();
    Meter meter = Meter.of(budget, Checked.cappedProduct(edges, passes));
    int[] markedIn = new int[eoca.size()];
    List<Integer> dirty = alive;
    for (int round = 1; !dirty.isEmpty(); round++) {
      Map<Signature, List<Integer>> groups = new LinkedHashMap<>();
      for (int state : dirty) {
        budget.tick();
        if (classSize[classOf[state]] > 1) {
          meter.count(targets[state].length + 1L);
          groups.computeIfAbsent(signature(state), unused -> new ArrayList<>(2)).add(state);
        }
      }
      if (meter.left() < 0) {
        return false;
      }
      // A class whose members all changed is left to its largest group, which comes last.
      List<List<Integer>> bySize = new ArrayList<>(groups.values());
      bySize.sort(Comparator.comparingInt(List::size));
      dirty = new ArrayList<>();
      for (List<Integer> group : bySize) {
        int old = classOf[group.get(0)];
        if (classSize[old] > group.size()) {
          classSize[old] -= group.size();
          classSize[classes] = group.size();
          for (int state : group) {
            classOf[state] = classes;
            for (int source : sources[state]) {
              if (markedIn[source] != round) {
                markedIn[source] = round;
                dirty.add(source);
              }
            }
          }
          classes++;
        }
      }
    }
    return true;
  }

  private Signature signature(int state) {
    long[] parts = new long[targets[state].length + 1];
    int count = 0;
    parts[count++] = Long.MIN_VALUE + classOf[state];
    for (int index = 0; index < targets[state].length; index++) {
      int target = classOf[targets[state][index]];
      if (target != DEAD) {
        parts[count++] = (long) labels[state][index] << 32 | target;
      }
    }
    Arrays.sort(parts, 0, count);
    int kept = 1;
    for (int index = 1; index < count; index++) {
      if (parts[index] != parts[kept - 1]) {
        parts[kept++] = parts[index];
      }
    }
    return new Signature(Arrays.copyOf(parts, kept));
  }

  /** Each class is named after, and has the edges of, its first state. */
  private Quotient merged() {
    EocaBuilder merged = new EocaBuilder(eoca.domain());
    int[] numberOf = new int[eoca.size() + 1];
    Arrays.fill(numberOf, DEAD);
    List<Integer> firsts = new ArrayList<>();
    for (int state = 0; state < eoca.size(); state++) {
      if (classOf[state] != DEAD && numberOf[classOf[state]] == DEAD) {
        numberOf[classOf[state]] = merged.addState(eoca.states().get(state), eoca.accepting(state));
        firsts.add(state);
      }
    }
    int[] stateOf =
        Arrays.stream(classOf).map(each -> each == DEAD ? DEAD : numberOf[each]).toArray();
    for (int state : firsts) {
      budget.tick();
      for (Edge edge : eoca.edges(state)) {
        if (stateOf[edge.target()] != DEAD) {
          merged.addEdge(stateOf[state], edge.letter(), edge.pairs(), stateOf[edge.target()]);
        }
      }
    }
    List<Integer> initial =
        eoca.initial().stream()
            .map(state -> stateOf[state])
            .filter(s -> s != DEAD)
            .distinct()
            .toList();
    return new Quotient(merged.build(initial), state -> stateOf[state]);
  }
}
