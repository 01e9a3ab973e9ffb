package org.strobe.learn.hypothesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.strobe.budget.Budget;

/**
 * Makes a hypothesis with fewer states and cases, that agrees with the given one at every site of
 * its atlas. It fits rules to a sample of values, and adds a value wherever the two still differ.
 */
public final class Tidying {
  private static final int FIRST_VALUES = 14;
  private static final int MOST_ATTEMPTS = 200;

  private final Hypothesis original;
  private final Atlas atlas;
  private final Set<Configuration> anchored;
  private final SortedMap<Long, BitSet> reached = new TreeMap<>();

  private Tidying(Hypothesis original, Atlas atlas, Set<Configuration> anchored) {
    this.original = original;
    this.atlas = atlas;
    this.anchored = anchored;
  }

  /**
   * {@code anchored} are the configurations that its facts are about. They are sampled, and a thin
   * atlas may lack them.
   */
  public static Optional<Hypothesis> of(
      Hypothesis original, Atlas atlas, Set<Configuration> anchored, Budget budget) {
    return new Tidying(original, atlas, anchored).run(budget);
  }

  private Optional<Hypothesis> run(Budget budget) {
    IntStream.range(0, atlas.size())
        .mapToLong(atlas::value)
        .distinct()
        .limit(FIRST_VALUES)
        .forEach(this::sample);
    anchored.forEach(configuration -> sample(configuration.value()));
    Set<Integer> sites =
        Landmarks.beside(original.thresholds(), atlas, original.states(), Integer.MAX_VALUE);
    for (int site : sites) {
      sample(atlas.value(site));
      sample(atlas.value(atlas.ancestor(site, Math.max(0, atlas.depth(site) - 1))));
      for (int letter = 0; letter < original.letters(); letter++) {
        Optional.ofNullable(original.after(atlas.configuration(site), letter))
            .ifPresent(next -> sample(next.value()));
      }
    }
    Relabelling labels = null;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      budget.check();
      if (labels == null) {
        labels = new Relabelling(original, reached);
        labels.improve();
      }
      Hypothesis tidy = new Hypothesis(original.alphabet(), true);
      ToIntFunction<Configuration> stateOf = fit(tidy, labels);
      int site = firstDifference(tidy, stateOf);
      if (site == Atlas.ABSENT) {
        return Optional.of(tidy);
      }
      // At a value that was sampled already, no rule can be to blame: two states with one label
      // differ there.
      labels = reached.containsKey(atlas.value(site)) ? null : labels;
      sample(atlas.value(site));
    }
    return Optional.empty();
  }

  /** The atlas's last layers lack states that a deeper one would have, which does no harm here. */
  private void sample(long value) {
    BitSet states = new BitSet();
    for (int state = 0; state < original.states(); state++) {
      Configuration configuration = new Configuration(state, value);
      states.set(
          state,
          atlas.find(configuration) != Atlas.ABSENT
              || (atlas.isThin() && anchored.contains(configuration)));
    }
    if (!states.isEmpty()) {
      reached.put(value, states);
    }
  }

  /**
   * Fills the empty hypothesis, and returns which of its states a configuration of the original
   * has.
   */
  private ToIntFunction<Configuration> fit(Hypothesis tidy, Relabelling labels) {
    int[] numbers = new int[labels.count()];
    Arrays.fill(numbers, -1);
    ToIntFunction<Configuration> stateOf =
        configuration -> {
          int label = labels.label(configuration);
          if (numbers[label] < 0) {
            numbers[label] = tidy.addState(labels.isFinal(label));
          }
          return numbers[label];
        };
    tidy.allow(original.lowest());
    Map<Integer, List<Configuration>> members =
        new TreeMap<>(Map.of(stateOf.applyAsInt(Hypothesis.START), new ArrayList<>()));
    reached.forEach(
        (value, states) ->
            states.stream()
                .mapToObj(state -> new Configuration(state, value))
                .forEach(
                    member ->
                        members
                            .computeIfAbsent(stateOf.applyAsInt(member), state -> new ArrayList<>())
                            .add(member)));
    members.forEach(
        (state, sampled) -> {
          for (int letter = 0; letter < original.letters(); letter++) {
            List<Fact> facts = new ArrayList<>();
            for (Configuration member : sampled) {
              Configuration next = original.after(member, letter);
              facts.add(
                  next == null
                      ? Fact.refusal(member.value())
                      : new Fact(member.value(), next.value(), stateOf.applyAsInt(next)));
            }
            tidy.learn(state, letter, facts);
          }
        });
    return stateOf;
  }

  private int firstDifference(Hypothesis tidy, ToIntFunction<Configuration> stateOf) {
    for (int site = 0; site < atlas.size(); site++) {
      Configuration from = atlas.configuration(site);
      Configuration image = new Configuration(stateOf.applyAsInt(from), from.value());
      for (int letter = 0; letter < original.letters(); letter++) {
        Configuration next = original.after(from, letter);
        Configuration tidyNext = tidy.after(image, letter);
        if (next == null
            ? tidyNext != null
            : tidyNext == null
                || tidyNext.value() != next.value()
                || tidyNext.state() != stateOf.applyAsInt(next)) {
          return site;
        }
      }
    }
    return Atlas.ABSENT;
  }
}
