package org.strobe.dfa;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

/**
 * Merges equivalent states by refining a partition: two states stay together while their BDDs are
 * equal with classes for leaves.
 *
 * <p>While many states move, a round is one pass over the diagram. Once few do, it revisits only
 * the nodes above them, so that a long chain does not cost its length squared.
 */
final class Minimization {

  private final Dfa dfa;
  private final Bdd diagram;
  private final Meter meter;
  private final Bdd reduced;
  private final int[] images;
  private final int[] classOf;
  private final int[] classSize;
  private final int[] signature;
  private final int[] touchedInClass;
  private final int[] largestGroup;
  private int classes = 1;
  private @Nullable StateGraph graph;

  private Minimization(Dfa dfa, Meter meter) {
    this.dfa = dfa;
    this.diagram = dfa.diagram();
    this.meter = meter;
    reduced = new Bdd(diagram.size() / 4);
    images = new int[diagram.size()];
    classOf = new int[dfa.states()];
    classSize = new int[dfa.states()];
    signature = new int[dfa.states()];
    touchedInClass = new int[dfa.states()];
    largestGroup = new int[dfa.states()];
  }

  /** The least automaton for the same finite words. */
  static Dfa of(Dfa dfa, Meter meter) {
    return new Minimization(dfa, meter).run();
  }

  /**
   * A minimal automaton for the same infinite words. Where it reads no possibly infinite set, it
   * accepts after u just when u·0^ω is in the language.
   */
  static Dfa normalize(Dfa dfa, Meter meter) {
    Dfa result = dfa;
    if (result.readsInfiniteSets()) {
      result = of(result, meter);
    }
    if (result.readsInfiniteSets()) {
      return result;
    }
    if (result.readsLassos()) {
      IntPredicate loop = track -> track == Dfa.LOOP;
      result = Copier.reachable(result.diagram(), loop, 0, result::root, result::accepts, false);
    }
    return of(result.accepting(limits(result)), meter);
  }

  /** The states from which 0^ω is accepted in the limit. */
  static BitSet limits(Dfa dfa) {
    BitSet limits = new BitSet();
    int[] walkOf = new int[dfa.states()];
    Ints path = new Ints();
    for (int start = 0; start < dfa.states(); start++) {
      int state = start;
      for (; walkOf[state] == 0; state = dfa.next(state)) {
        walkOf[state] = start + 1;
        path.add(state);
      }
      boolean limit = walkOf[state] == start + 1 ? dfa.accepts(state) : limits.get(state);
      while (path.size() > 0) {
        int passed = path.removeLast();
        if (limit) {
          limits.set(passed);
        }
      }
    }
    return limits;
  }

  private Dfa run() {
    Ints all = new Ints();
    for (int state = 0; state < dfa.states(); state++) {
      all.add(state);
      signature[state] = dfa.accepts(state) ? 1 : 0;
    }
    classSize[0] = dfa.states();
    if (split(all).size() == 0 && !dfa.readsLassos()) {
      return Dfa.constant(dfa.accepts(0));
    }
    Ints moved = all;
    while (moved.size() > 0) {
      if (moved.size() > dfa.states() / FormulaStrategy.MANY_MOVED
          || reduced.size() > 2 * diagram.size()) {
        signAll();
        moved = split(all);
      } else {
        moved = split(signAbove(moved));
      }
    }
    int[] member = new int[classes];
    for (int state = 0; state < dfa.states(); state++) {
      member[classOf[state]] = state;
    }
    return Copier.reachable(
        reduced,
        track -> false,
        classOf[0],
        merged -> signature[member[merged]],
        merged -> dfa.accepts(member[merged]),
        dfa.readsLassos());
  }

  private int image(int reference) {
    return reference < 0 ? ~classOf[~reference] : images[reference];
  }

  private void revisit(int node) {
    meter.step();
    images[node] =
        reduced.shared(diagram.track(node), image(diagram.low(node)), image(diagram.high(node)));
  }

  private void signAll() {
    reduced.clear();
    for (int node = 0; node < images.length; node++) {
      revisit(node);
    }
    for (int state = 0; state < signature.length; state++) {
      signature[state] = image(dfa.root(state));
    }
  }

  /** Renews the signatures that mention a moved state, and returns their states. */
  private Ints signAbove(Ints moved) {
    if (graph == null) {
      graph = new StateGraph(dfa, track -> false);
    }
    Ints touched = new Ints();
    BitSet stale = new BitSet();
    for (int i = 0; i < moved.size(); i++) {
      markParents(graph, moved.get(i), stale, touched);
    }
    for (int node = stale.nextSetBit(0); node >= 0; node = stale.nextSetBit(node + 1)) {
      revisit(node);
      markParents(graph, graph.vertex(node), stale, touched);
    }
    return touched;
  }

  private void markParents(StateGraph edges, int vertex, BitSet stale, Ints touched) {
    for (int edge = edges.firstInto(vertex); edge >= 0; edge = edges.nextInto(edge)) {
      int parent = edge / 2;
      if (parent >= dfa.states()) {
        stale.set(parent - dfa.states());
      } else if (signature[parent] != image(dfa.root(parent))) {
        signature[parent] = image(dfa.root(parent));
        touched.add(parent);
      }
    }
  }

  /**
   * Groups the touched states by class and signature, and returns those that get a new class. The
   * old class stays with its untouched states, or else with its largest group.
   */
  private Ints split(Ints touched) {
    PairTable groups = new PairTable(Math.min(touched.size(), 2 * classes));
    int[] groupOf = new int[touched.size()];
    int[] groupSize = new int[touched.size()];
    Ints groupClass = new Ints();
    for (int i = 0; i < groupOf.length; i++) {
      meter.step();
      int old = classOf[touched.get(i)];
      int group = groups.get(old, signature[touched.get(i)]);
      if (group == Ints.ABSENT) {
        group = groupClass.size();
        groups.put(old, signature[touched.get(i)], group);
        groupClass.add(old);
      }
      groupOf[i] = group;
      groupSize[group]++;
      if (touchedInClass[old]++ == 0 || groupSize[group] > groupSize[largestGroup[old]]) {
        largestGroup[old] = group;
      }
    }
    int[] newClass = new int[groupClass.size()];
    for (int group = 0; group < newClass.length; group++) {
      int old = groupClass.get(group);
      boolean stays = largestGroup[old] == group && touchedInClass[old] == classSize[old];
      newClass[group] = stays ? old : classes++;
    }
    Ints moved = new Ints();
    for (int i = 0; i < groupOf.length; i++) {
      int state = touched.get(i);
      touchedInClass[classOf[state]] = 0;
      if (newClass[groupOf[i]] != classOf[state]) {
        classSize[classOf[state]]--;
        classOf[state] = newClass[groupOf[i]];
        classSize[classOf[state]]++;
        moved.add(state);
      }
    }
    return moved;
  }
}
