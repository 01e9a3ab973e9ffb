package org.strobe.omega;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.dfa.Lasso;
import org.strobe.omega.Antichain.Entry;
import org.strobe.omega.JointMoves.Move;

/**
 * Finds, for each state of the left automaton, the words u·v^ω from there that the right one
 * accepts from the fewest states. Such words are enough, by Ramsey's theorem.
 *
 * <p>Loops v grow forward from each state with a marked edge, and only those with the least
 * profiles are kept. Prefixes u grow backward from the loops. Both go by length and in turns, so a
 * short counterexample is found early.
 */
final class LassoSearch {
  /** The loops that begin with a marked edge of one state, and take none of an earlier state. */
  private static final class Loops {
    final int anchor;
    final int[] rows;
    final Antichain profiles;

    Loops(int anchor, int[] rows, Meter meter) {
      this.anchor = anchor;
      this.rows = rows;
      profiles = new Antichain(meter);
    }
  }

  private final JointMoves moves;
  private final Marking components;
  private final Meter meter;
  private final List<List<Move>> inLoops;
  private final List<List<Move>> intoStates = new ArrayList<>();

  /**
   * Each set is where the right automaton accepts a word from, which the left does from its state.
   */
  private final Antichain words;

  private int nextAnchor;
  private @Nullable Entry counterexample;

  /**
   * The loops have 0s on the first tracks, the finite ones among them, and the prefixes on the
   * second.
   */
  LassoSearch(
      JointMoves moves, IntPredicate zeroInLoops, IntPredicate zeroInPrefixes, Meter meter) {
    this.moves = moves;
    this.meter = meter;
    components = new Marking(moves.left, meter);
    inLoops = moves.bySource(zeroInLoops);
    words = new Antichain(meter);
    for (int state = 0; state < moves.left.states(); state++) {
      intoStates.add(new ArrayList<>());
    }
    for (List<Move> leaving : moves.bySource(zeroInPrefixes)) {
      leaving.forEach(move -> intoStates.get(Buchi.target(move.edge)).add(move));
    }
  }

  /** A word that only the left automaton accepts. */
  Optional<Lasso> counterexample() {
    run(true);
    if (counterexample == null) {
      return Optional.empty();
    }
    List<Set<Integer>> letters = new ArrayList<>();
    Entry loop = addLetters(counterexample, letters).rest;
    int loopStart = letters.size();
    addLetters(Objects.requireNonNull(loop), letters);
    Collections.reverse(letters.subList(loopStart, letters.size()));
    return Optional.of(new Lasso(letters, loopStart));
  }

  /** Searches to the end, after which {@link #separates} can be asked. */
  void complete() {
    run(false);
  }

  /**
   * Whether the left automaton accepts a word from its state that the right does from none of its.
   */
  boolean separates(int leftState, int[] rightStates) {
    for (Entry word : words.at(leftState)) {
      meter.step();
      if (Arrays.stream(rightStates).noneMatch(state -> JointMoves.has(word.bits, 0, state))) {
        return true;
      }
    }
    return false;
  }

  /** Adds letters until an entry has no move, and returns that one. */
  private static Entry addLetters(Entry first, List<Set<Integer>> letters) {
    Entry entry = first;
    while (entry.move != null) {
      letters.add(Lasso.letter(entry.move.letter));
      entry = Objects.requireNonNull(entry.rest);
    }
    return entry;
  }

  /**
   * A further anchor joins in each time the rounds have doubled, as the first often settles all.
   */
  private void run(boolean untilCounterexample) {
    List<Loops> active = new ArrayList<>();
    for (long round = 1; !(untilCounterexample && counterexample != null); round++) {
      Entry word = words.next();
      if (word != null) {
        for (Move move : intoStates.get(word.state)) {
          offerWord(new Entry(move.source, moves.before(move, word.bits), move, word));
        }
      }
      active.removeIf(loops -> !extend(loops));
      boolean idle = word == null && active.isEmpty();
      if (nextAnchor < moves.left.states() && (idle || Long.bitCount(round) == 1)) {
        start(active);
      } else if (idle && !words.hasNext()) {
        return;
      }
    }
  }

  private void start(List<Loops> active) {
    for (boolean started = false; !started && nextAnchor < moves.left.states(); nextAnchor++) {
      int anchor = nextAnchor;
      List<Move> marked =
          inLoops.get(anchor).stream()
              .filter(move -> Buchi.mark(move.edge) != Buchi.UNMARKED && staysInside(move))
              .toList();
      started = !marked.isEmpty() && !isSettled(anchor);
      if (started) {
        Loops loops = new Loops(anchor, moves.beside(anchor), meter);
        Entry empty = new Entry(anchor, moves.emptyProfile(loops.rows), null, null);
        marked.forEach(move -> offerLoop(loops, empty, move));
        active.add(loops);
      }
    }
  }

  /** Says whether there may be more to do. */
  private boolean extend(Loops loops) {
    Entry path = isSettled(loops.anchor) ? null : loops.profiles.next();
    if (path == null) {
      return false;
    }
    for (Move move : inLoops.get(path.state)) {
      if (staysInside(move)
          && (path.state >= loops.anchor || Buchi.mark(move.edge) == Buchi.UNMARKED)) {
        offerLoop(loops, path, move);
      }
    }
    return true;
  }

  private void offerLoop(Loops loops, Entry path, Move move) {
    Entry longer = new Entry(Buchi.target(move.edge), moves.after(path.bits, move), move, path);
    if (loops.profiles.offer(longer) && longer.state == loops.anchor) {
      offerWord(
          new Entry(
              loops.anchor, moves.acceptingRepetition(longer.bits, loops.rows), null, longer));
    }
  }

  private void offerWord(Entry word) {
    if (words.offer(word)
        && counterexample == null
        && word.state == 0
        && !JointMoves.has(word.bits, 0, 0)) {
      counterexample = word;
    }
  }

  private boolean staysInside(Move move) {
    return components.inOneComponent(move.source, Buchi.target(move.edge));
  }

  /**
   * Whether it has a word that the right automaton accepts from nowhere, which no other can beat.
   */
  private boolean isSettled(int state) {
    List<Entry> known = words.at(state);
    return known.size() == 1 && Arrays.equals(known.get(0).bits, new long[moves.words]);
  }
}
