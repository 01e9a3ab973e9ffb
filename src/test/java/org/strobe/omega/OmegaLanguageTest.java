package org.strobe.omega;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Lasso;
import org.strobe.dfa.Track;

/** Holds every construction to runs of random automata on ultimately periodic words. */
class OmegaLanguageTest {
  private static final int FIRST = Track.SET.at(0);
  private static final int SECOND = Track.SET.at(1);
  private static final int AUTOMATA = 300;

  private final Meter meter = Meter.of(Budget.unlimited());
  private final SplittableRandom random = new SplittableRandom(14);

  @Test
  void reductionAndTheConnectivesKeepTheirMeanings() {
    int accepted = 0;
    for (int round = 0; round < AUTOMATA; round++) {
      List<Buchi> raw = List.of(raw(FIRST, SECOND), raw(FIRST, SECOND), raw(FIRST));
      List<Buchi> reduced = raw.stream().map(automaton -> Reduction.of(automaton, meter)).toList();
      Buchi all = Connectives.and(reduced, meter);
      Buchi any = Connectives.or(reduced, meter);
      Buchi saturated = Reduction.saturated(reduced.get(0), meter);
      for (Lasso word : words(FIRST, SECOND)) {
        assertEquals(accepts(raw.get(0), word), accepts(saturated, word));
        assertEquals(
            raw.stream().allMatch(automaton -> accepts(automaton, word)), accepts(all, word));
        assertEquals(
            raw.stream().anyMatch(automaton -> accepts(automaton, word)), accepts(any, word));
        accepted += accepts(all, word) ? 1 : 0;
      }
    }
    assertTrue(accepted > AUTOMATA, "accepted by all: " + accepted);
  }

  @Test
  void bothComplementsHaveJustTheOtherWords() {
    int weak = 0;
    int withComponents = 0;
    for (int round = 0; round < AUTOMATA; round++) {
      Buchi automaton = Connectives.or(List.of(reduced(FIRST), reduced(FIRST)), meter);
      List<OmegaLanguage> complements =
          new ArrayList<>(List.of(Complement.asAWhole(automaton, meter)));
      Complement.byComponents(automaton, meter).ifPresent(complements::add);
      weak += complements.get(0).weak().isPresent() ? 1 : 0;
      withComponents += complements.size() - 1;
      for (Buchi complement : OmegaLanguage.automata(complements, meter)) {
        assertFalse(Connectives.meet(automaton, complement, meter));
        words(FIRST)
            .forEach(word -> assertNotEquals(accepts(automaton, word), accepts(complement, word)));
      }
    }
    assertTrue(
        weak > 20 && weak < AUTOMATA - 20 && withComponents > 20,
        weak + " weak, " + withComponents);
  }

  @Test
  void anInclusionFindsAWordJustIfTheComplementHasOne() {
    int found = 0;
    for (int round = 0; round < AUTOMATA; round++) {
      Buchi left = reduced(FIRST);
      Buchi right = reduced(FIRST);
      Optional<Lasso> word =
          new Inclusion(
                  List.of(OmegaLanguage.of(left)),
                  List.of(OmegaLanguage.of(right)),
                  new int[0],
                  meter)
              .word();
      assertEquals(
          Connectives.meet(left, Complement.asAWhole(right, meter).automaton(meter), meter),
          word.isPresent());
      word.ifPresent(lasso -> assertTrue(accepts(left, lasso) && !accepts(right, lasso)));
      found += word.isPresent() ? 1 : 0;
    }
    assertTrue(found > 30 && found < AUTOMATA - 30, "found: " + found);
  }

  @Test
  void anInclusionWithAFreeTrackAcceptsTheValuesThatHaveAWord() {
    int free = Track.FINITE_SET.at(1);
    int varying = 0;
    for (int round = 0; round < AUTOMATA; round++) {
      Buchi left = reduced(FIRST, free);
      Buchi right = reduced(FIRST, free);
      Dfa values =
          new Inclusion(
                  List.of(OmegaLanguage.of(left)),
                  List.of(OmegaLanguage.of(right)),
                  new int[] {free},
                  meter)
              .projection();
      for (int bits = 0; bits < 8; bits++) {
        int state = 0;
        for (int rest = bits; rest > 0; rest /= 2) {
          state = rest % 2 == 1 ? values.next(state, free) : values.next(state);
        }
        List<OmegaLanguage> within =
            List.of(OmegaLanguage.of(left), OmegaLanguage.of(exactly(bits, free)));
        assertEquals(
            new Inclusion(within, List.of(OmegaLanguage.of(right)), new int[0], meter)
                .word()
                .isPresent(),
            values.accepts(state));
      }
      varying += values.states() > 1 ? 1 : 0;
    }
    assertTrue(varying > 30, "varying: " + varying);
  }

  /** A state is the bits that are yet to come, and 8 rejects. */
  private Dfa exactly(int bits, int track) {
    Bdd diagram = new Bdd(8);
    IntUnaryOperator root =
        state ->
            state == 8
                ? ~8
                : diagram.shared(
                    track, ~(state % 2 == 0 ? state / 2 : 8), ~(state % 2 == 1 ? state / 2 : 8));
    return Dfa.reachable(diagram, bits, root, state -> state == 0, meter);
  }

  private Buchi reduced(int... tracks) {
    return Reduction.of(raw(tracks), meter);
  }

  private Buchi raw(int... tracks) {
    int states = 1 + random.nextInt(5);
    Draft draft = new Draft(0, meter);
    return draft.build(state -> edges(draft, states, tracks, 0));
  }

  private int edges(Draft draft, int states, int[] tracks, int depth) {
    if (depth < tracks.length) {
      return draft.diagram.shared(
          tracks[depth],
          edges(draft, states, tracks, depth + 1),
          edges(draft, states, tracks, depth + 1));
    }
    Ints edges = new Ints();
    for (int count = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2); count > 0; count--) {
      edges.add(
          draft.edge(
              random.nextInt(states), random.nextInt(4) == 0 ? Buchi.MARKED : Buchi.UNMARKED));
    }
    return ~draft.leaf(edges);
  }

  private List<Lasso> words(int... tracks) {
    List<Lasso> words = new ArrayList<>();
    while (words.size() < 12) {
      List<Set<Integer>> letters = new ArrayList<>();
      for (int length = 1 + random.nextInt(6); length > 0; length--) {
        letters.add(
            Lasso.letter(Arrays.stream(tracks).filter(track -> random.nextBoolean()).toArray()));
      }
      words.add(new Lasso(letters, random.nextInt(letters.size())));
    }
    return words;
  }

  /** A state at a position of the word. */
  private record Place(int state, int position) {}

  /** Whether some marked step that is reached can be reached again. */
  private static boolean accepts(Buchi automaton, Lasso word) {
    return reached(automaton, word, List.of(new Place(0, 0))).stream()
        .anyMatch(
            place ->
                reached(automaton, word, steps(automaton, word, place, Buchi.MARKED))
                    .contains(place));
  }

  private static Set<Place> reached(Buchi automaton, Lasso word, List<Place> starts) {
    Set<Place> seen = new HashSet<>(starts);
    for (Deque<Place> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      steps(automaton, word, open.remove(), Buchi.UNMARKED).stream()
          .filter(seen::add)
          .forEach(open::add);
    }
    return seen;
  }

  private static List<Place> steps(Buchi automaton, Lasso word, Place from, int worstMark) {
    int[] letter =
        word.letters().get(from.position()).stream().mapToInt(track -> track).sorted().toArray();
    int next = from.position() + 1 < word.letters().size() ? from.position() + 1 : word.loopStart();
    return Arrays.stream(
            automaton.leaves.get(automaton.diagram.leaf(automaton.root(from.state()), letter)))
        .filter(edge -> Buchi.mark(edge) >= worstMark)
        .mapToObj(edge -> new Place(Buchi.target(edge), next))
        .toList();
  }
}
