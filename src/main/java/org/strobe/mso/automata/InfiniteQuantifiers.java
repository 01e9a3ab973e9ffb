package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.bdd.Ints;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Lasso;
import org.strobe.dfa.Product;
import org.strobe.dfa.Projection;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Substitution;
import org.strobe.mso.linear.Tracks;
import org.strobe.omega.Inclusion;
import org.strobe.omega.OmegaLanguage;
import org.strobe.strategy.FormulaStrategy;

/**
 * Existential quantifiers over sets that may be infinite, where no such set stays free: sentences,
 * guards and the like. One way makes every conjunct's automaton, with all the complements that it
 * takes. In its pauses the other does without the hard conjuncts' automata: it splits them into
 * cases, leaves a universal one to an {@link Inclusion}, or finds that the others already exclude
 * one another.
 */
final class InfiniteQuantifiers {
  /** The words in all of the first languages and in none of the second. */
  private record Case(List<OmegaLanguage> within, List<OmegaLanguage> outside) {
    /** The automata, if that is all there is to it. */
    Optional<List<Dfa>> weak() {
      List<Dfa> automata = new ArrayList<>();
      within.forEach(language -> language.weak().ifPresent(automata::add));
      return outside.isEmpty() && automata.size() == within.size()
          ? Optional.of(automata)
          : Optional.empty();
    }
  }

  /** What is asked of a conjunction, in a form that can be put together from its cases. */
  private interface Goal<T> {
    T of(Case words);

    /** The answer where no word satisfies the conjunction. */
    T none();

    boolean isNone(T answer);

    /** Whether no further case can change it. */
    boolean isFinal(T answer);

    T either(T one, T other);
  }

  private final OmegaFormulas languages;
  private final Substitution substitution;
  private final long patience;
  private final Meter meter;

  InfiniteQuantifiers(
      FormulaAutomata finite, Substitution substitution, long patience, Meter meter) {
    this.languages = new OmegaFormulas(finite, meter);
    this.substitution = substitution;
    this.patience = patience;
    this.meter = meter;
  }

  /** Accepts where some values on all other tracks than the free ones satisfy the conjuncts. */
  Dfa exists(int[] free, List<Core> conjuncts) {
    return solve(conjuncts, new FreeValues(free));
  }

  /** A short word that satisfies the conjuncts, with finite sets if they can be. */
  Optional<Lasso> model(List<Core> conjuncts) {
    return solve(conjuncts, new SomeWord(true)).or(() -> solve(conjuncts, new SomeWord(false)));
  }

  private <T> T solve(List<Core> conjuncts, Goal<T> goal) {
    return meter.racing(
        () -> goal.of(new Case(languages.conjuncts(conjuncts), List.of())),
        Math.min(patience, FormulaStrategy.FIRST_TURN),
        FormulaStrategy.Shortcut.WITHOUT_COMPLEMENT,
        spent -> {
          long steps = FormulaStrategy.SHORTCUT_SHARE * Math.max(spent, FormulaStrategy.FIRST_TURN);
          return meter
              .within(
                  steps, () -> byCases(conjuncts, Cores.unusedIndex(conjuncts), steps, goal, false))
              .flatMap(answer -> answer);
        });
  }

  /**
   * {@code differs} says whether the conjunction is no longer the one that the first way is working
   * on.
   */
  private <T> Optional<T> byCases(
      List<Core> conjuncts, int unusedIndex, long steps, Goal<T> goal, boolean differs) {
    Case words = new Case(new ArrayList<>(), new ArrayList<>());
    List<Core> hard = new ArrayList<>();
    long share = steps / FormulaStrategy.PARTS_OF_A_TURN;
    for (Core conjunct : FormulaAutomata.lightestFirst(conjuncts)) {
      Optional<OmegaLanguage> language = languages.ifCheap(conjunct, share);
      if (language.isPresent()) {
        words.within().add(language.get());
      } else if (conjunct.isExistential() || !conjunct.alternatives().isEmpty()) {
        return splitAt(conjunct, conjuncts, unusedIndex, steps, goal);
      } else {
        languages
            .ifCheap(conjunct.not(), share)
            .ifPresentOrElse(words.outside()::add, () -> hard.add(conjunct));
      }
    }
    if (!differs && hard.isEmpty() && words.outside().isEmpty()) {
      return Optional.empty();
    }
    return meter
        .within(differs ? share : steps, () -> goal.of(words))
        .filter(answer -> hard.isEmpty() || goal.isNone(answer));
  }

  private <T> Optional<T> splitAt(
      Core hard, List<Core> conjuncts, int unusedIndex, long steps, Goal<T> goal) {
    if (hard.isExistential()) {
      Substitution.Opened opened = substitution.open(hard, unusedIndex);
      return byCases(
          Core.replaced(conjuncts, hard, opened.body().conjuncts()),
          unusedIndex + opened.bound().length,
          steps,
          goal,
          true);
    }
    T answer = goal.none();
    boolean complete = true;
    for (List<Core> alternative : hard.alternatives()) {
      Optional<T> part =
          byCases(Core.replaced(conjuncts, hard, alternative), unusedIndex, steps, goal, true);
      complete &= part.isPresent();
      answer = part.isPresent() ? goal.either(answer, part.get()) : answer;
      if (goal.isFinal(answer)) {
        return Optional.of(answer);
      }
    }
    return complete ? Optional.of(answer) : Optional.empty();
  }

  private Inclusion inclusion(Case words, int[] needless, int[] free) {
    return new Inclusion(
        languages.multiplied(words.within(), needless), words.outside(), free, meter);
  }

  private static int[] tracksOf(List<OmegaLanguage> languages) {
    Ints tracks = new Ints();
    for (OmegaLanguage language : languages) {
      for (int track : language.tracks()) {
        tracks.add(track);
      }
    }
    return tracks.toSortedSet();
  }

  private final class FreeValues implements Goal<Dfa> {
    private final int[] free;

    FreeValues(int[] free) {
      this.free = free;
    }

    @Override
    public Dfa of(Case words) {
      int[] bound = Tracks.minus(tracksOf(words.within()), free);
      Optional<List<Dfa>> weak = words.weak();
      if (weak.isPresent()) {
        return Projection.exists(
            Schedule.narrowed(bound, weak.get(), patience, meter), bound, meter);
      }
      return inclusion(words, Tracks.minus(bound, tracksOf(words.outside())), free).projection();
    }

    @Override
    public Dfa none() {
      return Dfa.constant(false);
    }

    @Override
    public boolean isNone(Dfa answer) {
      return answer.isConstant(false);
    }

    @Override
    public boolean isFinal(Dfa answer) {
      return answer.isConstant(true);
    }

    @Override
    public Dfa either(Dfa one, Dfa other) {
      return Product.and(one.complement(), other.complement(), meter).complement();
    }
  }

  private final class SomeWord implements Goal<Optional<Lasso>> {
    private final boolean finite;

    SomeWord(boolean finite) {
      this.finite = finite;
    }

    @Override
    public Optional<Lasso> of(Case words) {
      Optional<List<Dfa>> weak = words.weak();
      if (weak.isPresent()) {
        return Lasso.acceptedBy(Schedule.exists(Tracks.NONE, weak.get(), meter), meter)
            .filter(word -> !finite || word.endsInZeros());
      }
      Inclusion inclusion = inclusion(words, Tracks.NONE, Tracks.NONE);
      return finite ? inclusion.finiteWord() : inclusion.word();
    }

    @Override
    public Optional<Lasso> none() {
      return Optional.empty();
    }

    @Override
    public boolean isNone(Optional<Lasso> answer) {
      return answer.isEmpty();
    }

    @Override
    public boolean isFinal(Optional<Lasso> answer) {
      return answer.isPresent();
    }

    @Override
    public Optional<Lasso> either(Optional<Lasso> one, Optional<Lasso> other) {
      return one.or(() -> other);
    }
  }
}
