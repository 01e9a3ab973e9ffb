package org.strobe.omega;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.strategy.FormulaStrategy;

/**
 * A language of infinite words: as a minimal {@link Dfa} where it is known to be weak, and else as
 * a nondeterministic Büchi automaton. Immutable.
 */
public final class OmegaLanguage {
  private final @Nullable Dfa weak;
  private final @Nullable Buchi automaton;

  /** The complement's automaton, if it came as a by-product. */
  private final @Nullable Buchi opposite;

  private OmegaLanguage(@Nullable Dfa weak, @Nullable Buchi automaton, @Nullable Buchi opposite) {
    this.weak = weak;
    this.automaton = automaton;
    this.opposite = opposite;
  }

  public static OmegaLanguage of(Dfa weak) {
    return new OmegaLanguage(weak, null, null);
  }

  /** A language whose complement is known as well. */
  static OmegaLanguage of(Buchi automaton, Buchi opposite) {
    return new OmegaLanguage(null, automaton, opposite);
  }

  static OmegaLanguage of(Buchi automaton) {
    return automaton.root(0) == ~Buchi.NO_EDGES
        ? of(Dfa.constant(false))
        : new OmegaLanguage(null, automaton, null);
  }

  public Optional<Dfa> weak() {
    return Optional.ofNullable(weak);
  }

  public boolean isPlainlyEmpty() {
    return weak != null && weak.isConstant(false);
  }

  /** The tracks that it reads, ascending. */
  public int[] tracks() {
    if (weak != null) {
      return weak.tracks();
    }
    IntStream ofOpposite =
        opposite == null ? IntStream.empty() : Arrays.stream(opposite.diagram.tracks());
    return IntStream.concat(
            Arrays.stream(Objects.requireNonNull(automaton).diagram.tracks()), ofOpposite)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Under a renaming of tracks that keeps their order and their sorts. */
  public OmegaLanguage renamed(IntUnaryOperator renaming) {
    return new OmegaLanguage(
        weak == null ? null : weak.renamed(renaming),
        automaton == null ? null : automaton.renamed(renaming),
        opposite == null ? null : opposite.renamed(renaming));
  }

  /** Of one or more operands. */
  public static OmegaLanguage and(List<OmegaLanguage> operands, Meter meter) {
    return operands.size() == 1
        ? operands.get(0)
        : of(Connectives.and(automata(operands, meter), meter));
  }

  public static OmegaLanguage or(List<OmegaLanguage> operands, Meter meter) {
    return operands.size() == 1
        ? operands.get(0)
        : of(Connectives.or(automata(operands, meter), meter));
  }

  /**
   * Free for a weak language. Any other is made deterministic first, which is exponential at worst.
   */
  public OmegaLanguage complement(Meter meter) {
    if (weak != null) {
      return of(weak.complement());
    } else if (opposite != null) {
      return new OmegaLanguage(null, opposite, automaton);
    }
    return Complement.of(automaton(meter), meter);
  }

  /**
   * Holds the words that some values on the given tracks, which must ascend, bring into the
   * language. What comes of a weak language is often weak again, so a short attempt is made to see
   * that.
   */
  public OmegaLanguage exists(int[] tracks, Meter meter) {
    Buchi source = automaton(meter);
    OmegaLanguage guessed = of(Connectives.exists(source, tracks, meter));
    if (!source.isWeak()) {
      return guessed;
    }
    long steps =
        FormulaStrategy.STEPS_TO_SEE_WEAKNESS
            + FormulaStrategy.STEPS_PER_NODE_TO_SEE_WEAKNESS * source.size();
    return meter.within(steps, () -> guessed.complement(meter).complement(meter)).orElse(guessed);
  }

  Buchi automaton(Meter meter) {
    return automaton != null ? automaton : Connectives.of(Objects.requireNonNull(weak), meter);
  }

  static List<Buchi> automata(List<OmegaLanguage> languages, Meter meter) {
    List<Buchi> automata = new ArrayList<>();
    for (OmegaLanguage language : languages) {
      automata.add(language.automaton(meter));
    }
    return automata;
  }
}
