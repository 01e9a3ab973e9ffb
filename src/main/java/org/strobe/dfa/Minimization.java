package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.PairTable;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

/**
 * Merges equivalent states by refining a partition: two states stay together while their BDDs are
 * equal with classes for leaves.
 *
 * <p>BDDs are compared by fingerprints of 64 bits, which take no table. A clash could only merge
 * too much, and the result is built by exact comparisons, which would show it.
 *
 * <p>While many states move, a round is one pass over the diagram. Once few do, it revisits only
 * the nodes above them, so that a long chain does not cost its length squared.
 */
final class Minimization {

  private final Dfa dfa;
  private final Bdd diagram;
  private final Meter meter;
  private final long mask;
  private final long seed;
  private final long[] fingerprints;
  private final int[] classOf;
  private final int[] classSize;
  private final long[] signature;
  private final int[] touchedInClass;
  private final int[] largestGroup;
  private int classes = 1;
  private @Nullable StateGraph graph;

  private Minimization(Dfa dfa, long mask, long seed, Meter meter) {
    this.mask = mask;
    this.seed = seed;
    this.dfa = dfa;
    this.diagram = dfa.diagram();
    this.meter = meter;
    fingerprints = new long[diagram.size()];
    classOf = new int[dfa.states()];
    classSize = new int[dfa.states()];
    signature = new long[dfa.states()];
    touchedInClass = new int[dfa.states()];
    largestGroup = new int[dfa.states()];
  }

  /** The least automaton for the same finite words. All states must be reachable. */
  static Dfa of(Dfa dfa, Meter meter) {
    return of(dfa, -1L, meter);
  }

  /** The same, with only the given bits of each fingerprint at the first try. */
  static Dfa of(Dfa dfa, long mask, Meter meter) {
    Optional<Dfa> minimal = new Minimization(dfa, mask, 0, meter).run();
    for (long seed = 1; minimal.isEmpty(); seed++) {
      minimal = new Minimization(dfa, -1L, seed, meter).run();
    }
    return minimal.get();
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

    return of(result.accepting(limits(result)), meter);
  }

  /** The states from which 0^ω is accepted in the limit. */
  private static BitSet limits(Dfa dfa) {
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

  private Optional<Dfa> run() {
    Ints all = new Ints();
    for (int state = 0; state < dfa.states(); state++) {
      all.add(state);
      signature[state] = dfa.accepts(state) ? 1 : 0;
    }
    classSize[0] = dfa.states();
    if (split(all).size() == 0) {
      return Optional.of(Dfa.constant(dfa.accepts(0)));
    }
    Ints moved = all;
    while (moved.size() > 0) {
      if (moved.size() > dfa.states() / FormulaStrategy.MANY_MOVED) {
        signAll();
        moved = split(all);
      } else {
        moved = split(signAbove(moved));
      }
    }
    return quotient();
  }

  /** Nothing if some class has states that differ after all. */
  private Optional<Dfa> quotient() {
    numberClassesInOrder();
    Bdd reduced = new Bdd((int) ((long) diagram.size() * classes / dfa.states()));
    int[] images = new int[diagram.size()];
    for (int node = 0; node < images.length; node++) {
      meter.step();
      images[node] =
          reduced.shared(
              diagram.track(node),
              image(diagram.low(node), images),
              image(diagram.high(node), images));
    }
    int[] roots = new int[classes];
    Arrays.fill(roots, Ints.ABSENT);
    BitSet accepting = new BitSet();
    for (int state = 0; state < dfa.states(); state++) {
      int root = image(dfa.root(state), images);
      if (roots[classOf[state]] != Ints.ABSENT && roots[classOf[state]] != root) {
        return Optional.empty();
      }
      roots[classOf[state]] = root;
      if (dfa.accepts(state)) {
        accepting.set(classOf[state]);
      }
    }
    return Optional.of(new Dfa(reduced.trimmed(), roots, accepting));
  }

  private void numberClassesInOrder() {
    int[] numberPlusOne = new int[classes];
    int count = 0;
    for (int state = 0; state < classOf.length; state++) {
      if (numberPlusOne[classOf[state]] == 0) {
        numberPlusOne[classOf[state]] = ++count;
      }
      classOf[state] = numberPlusOne[classOf[state]] - 1;
    }
  }

  private int image(int reference, int[] images) {
    return reference < 0 ? ~classOf[~reference] : images[reference];
  }

  private long fingerprint(int reference) {
    return reference < 0
        ? (classOf[~reference] + 1) * 0xC2B2AE3D27D4EB4FL
        : fingerprints[reference];
  }

  /** A node whose two sides are alike is no node, as in a reduced diagram. */
  private void revisit(int node) {
    long low = fingerprint(diagram.low(node));
    long high = fingerprint(diagram.high(node));
    long mixed =
        (low + Long.rotateLeft(high, 29) * 0x9E3779B97F4A7C15L + seed) ^ diagram.track(node);
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    fingerprints[node] = low == high ? low : (mixed ^ mixed >>> 29) & mask;
  }

  private void signAll() {
    meter.spend(fingerprints.length / 8);
    for (int node = 0; node < fingerprints.length; node++) {
      revisit(node);
    }
    for (int state = 0; state < signature.length; state++) {
      signature[state] = fingerprint(dfa.root(state));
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
      meter.step();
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
      } else if (signature[parent] != fingerprint(dfa.root(parent))) {
        signature[parent] = fingerprint(dfa.root(parent));
        touched.add(parent);
      }
    }
  }

  /**
   * Looks the state up by its class and signature, in a table of groups plus 1, and adds a group if
   * it must.
   */
  private int groupOf(int state, int[] slots, Ints firstMember) {
    for (int probe = PairTable.hash(classOf[state], Long.hashCode(signature[state])); ; probe++) {
      int slot = probe & (slots.length - 1);
      if (slots[slot] == 0) {
        firstMember.add(state);
        slots[slot] = firstMember.size();
      }
      int member = firstMember.get(slots[slot] - 1);
      if (classOf[member] == classOf[state] && signature[member] == signature[state]) {
        return slots[slot] - 1;
      }
    }
  }

  /**
   * Groups the touched states by class and signature, and returns those that get a new class. The
   * old class stays with its untouched states, or else with its largest group.
   */
  private Ints split(Ints touched) {
    int[] slots = new int[Ints.grown(Integer.highestOneBit(touched.size() + 1), 4)];
    Ints firstMember = new Ints();
    int[] groupOf = new int[touched.size()];
    int[] groupSize = new int[touched.size()];
    Ints groupClass = new Ints();
    meter.spend(groupOf.length / 2);
    for (int i = 0; i < groupOf.length; i++) {
      int old = classOf[touched.get(i)];
      int group = groupOf(touched.get(i), slots, firstMember);
      if (group == groupClass.size()) {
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
