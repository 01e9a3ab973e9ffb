package org.strobe.omega;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Track;
import org.strobe.strategy.FormulaStrategy;

/**
 * The words that an automaton rejects. Making it deterministic as a whole shows if its language is
 * weak, but multiplies what its components do. So in the pauses the components are complemented one
 * by one.
 */
final class Complement {
  private Complement() {}

  static OmegaLanguage of(Buchi automaton, Meter meter) {
    int[] tracks = automaton.diagram.tracks();
    if (Track.areFinite(tracks)) {
      // Words that end in 0s need only the subset construction.
      return OmegaLanguage.of(
          new Inclusion(List.of(OmegaLanguage.of(automaton)), List.of(), tracks, meter)
              .projection()
              .complement());
    }
    return meter.racing(
        () -> asAWhole(automaton, meter),
        automaton.isWeak() ? Long.MAX_VALUE / 2 : FormulaStrategy.FIRST_TURN,
        FormulaStrategy.Shortcut.BY_COMPONENTS,
        spent ->
            meter
                .within(
                    FormulaStrategy.SHORTCUT_SHARE * spent, () -> byComponents(automaton, meter))
                .flatMap(complement -> complement));
  }

  static OmegaLanguage asAWhole(Buchi automaton, Meter meter) {
    Parity parity = HistoryForest.of(automaton, meter);
    return parity
        .asWeak()
        .map(dfa -> OmegaLanguage.of(dfa.complement()))
        .orElseGet(() -> OmegaLanguage.of(parity.complement(), automaton));
  }

  /**
   * The smallest come first, and most of the others then have no word that is left. Nothing if
   * there is just one.
   */
  static Optional<OmegaLanguage> byComponents(Buchi automaton, Meter meter) {
    List<Buchi> parts = new Marking(automaton, meter).byComponent(meter);
    if (parts.size() < 2) {
      return Optional.empty();
    }
    parts.sort(Comparator.comparingInt(Buchi::states));
    Buchi rest = Connectives.of(Dfa.constant(true), meter);
    for (Buchi part : parts) {
      if (Connectives.meet(rest, part, meter)) {
        rest = Connectives.and(List.of(rest, asAWhole(part, meter).automaton(meter)), meter);
      }
    }
    return Optional.of(OmegaLanguage.of(rest, automaton));
  }
}
