package org.strobe.learn.hypothesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.learn.Effect;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Shares out a hypothesis's configurations among states anew, so that few transitions are left. A
 * state means nothing across a threshold, so each of its zones, the intervals between thresholds,
 * may get any label that is free at its values. A local search judges labellings on a sample of
 * values.
 */
final class Relabelling {
  private static final int NONE = -1;
  private static final int STATE_COST = 3;
  private static final int TRANSITION_COST = 4;
  private static final int REFUSAL_COST = 2;
  private static final int PERIOD_COST = 5;

  /**
   * Labels that no state starts with, so that a zone can become a state of its own. Every other one
   * is final.
   */
  private static final int SPARE_LABELS = 4;

  /** A fact, with its rule's effect and the zone of its next value. */
  private record Sample(Fact fact, Effect effect, int zone) {
    int target(int[][] labelling) {
      return fact.target() == Piecewise.NOWHERE
          ? Piecewise.NOWHERE
          : labelling[zone][fact.target()];
    }
  }

  private final Hypothesis hypothesis;
  private final long[] thresholds;
  private final int[] zoneOfColumn;

  /** By column, state and letter. A state has none in a column whose value it does not reach. */
  private final Sample[][][] samples;

  /** By zone and state. */
  private int[][] labels;

  private long steps;

  /** {@code reached} holds the states that are reached with each sampled value. */
  Relabelling(Hypothesis hypothesis, SortedMap<Long, BitSet> reached) {
    this.hypothesis = hypothesis;
    thresholds =
        Stream.concat(hypothesis.thresholds().stream(), Stream.of(0L, 1L))
            .mapToLong(Long::longValue)
            .sorted()
            .distinct()
            .toArray();
    zoneOfColumn = reached.keySet().stream().mapToInt(this::zone).toArray();
    samples =
        reached.entrySet().stream()
            .map(column -> samplesAt(column.getKey(), column.getValue()))
            .toArray(Sample[][][]::new);
    labels = new int[thresholds.length + 1][];
    Arrays.setAll(labels, zone -> IntStream.range(0, hypothesis.states()).toArray());
  }

  int count() {
    return hypothesis.states() + SPARE_LABELS;
  }

  boolean isFinal(int label) {
    return label < hypothesis.states() ? hypothesis.isFinal(label) : label % 2 == 0;
  }

  int label(Configuration configuration) {
    return labels[zone(configuration.value())][configuration.state()];
  }

  /**
   * Merges the states that are copies of one another. Then it takes every exchange between two
   * labels that lowers the cost.
   */
  void improve() {
    for (int one = 0; one < hypothesis.states(); one++) {
      for (int other = one + 1;
          other < hypothesis.states() && steps < ProgramLearningStrategy.TIDYING_STEPS;
          other++) {
        int[][] merged = overlap(one, other) ? merged(one, other) : labels;
        labels =
            Arrays.deepEquals(merged, labels) || cost(merged) == Long.MAX_VALUE ? labels : merged;
      }
    }
    long cost = cost(labels);
    for (long before = Long.MAX_VALUE; cost < before; ) {
      before = cost;
      for (int one = 0; one < count(); one++) {
        for (int other = one + 1;
            other < count() && steps < ProgramLearningStrategy.TIDYING_STEPS;
            other++) {
          cost = isFinal(one) == isFinal(other) ? exchange(one, other, cost) : cost;
        }
      }
    }
  }

  /** Whether at least half of one label's values are also the other's. */
  private boolean overlap(int one, int other) {
    BitSet first = columnsOf(one);
    BitSet second = columnsOf(other);
    int fewer = Math.min(first.cardinality(), second.cardinality());
    first.and(second);
    return fewer > 0 && 2 * first.cardinality() >= fewer;
  }

  private BitSet columnsOf(int label) {
    BitSet columns = new BitSet();
    for (int column = 0; column < samples.length; column++) {
      for (int state = 0; state < hypothesis.states(); state++) {
        if (samples[column][state].length > 0 && labels[zoneOfColumn[column]][state] == label) {
          columns.set(column);
        }
      }
    }
    return columns;
  }

  private long exchange(int one, int other, long cost) {
    long best = attempt(merged(one, other), cost);
    IntUnaryOperator swap = label -> label == one ? other : label == other ? one : label;
    for (int zone : IntStream.of(zoneOfColumn).distinct().toArray()) {
      best = attempt(zone, zone + 1, swap, best);
      best = attempt(zone, labels.length, swap, best);
      best = attempt(zone, zone + 1, label -> label == other ? one : label, best);
      best = attempt(zone, zone + 1, label -> label == one ? other : label, best);
    }
    return best;
  }

  private long attempt(int fromZone, int toZone, IntUnaryOperator change, long cost) {
    int[][] changed = labels.clone();
    for (int zone = fromZone; zone < toZone; zone++) {
      changed[zone] = IntStream.of(labels[zone]).map(change).toArray();
    }
    return attempt(changed, cost);
  }

  /** Two labels become one, and so do those that their letters then lead to from one value. */
  private int[][] merged(int one, int other) {
    int[][] changed = labels;
    for (int[] pair = {one, other};
        pair.length > 0 && isFinal(pair[0]) == isFinal(pair[1]);
        pair = firstFork(changed)) {
      int[] joined = pair;
      changed =
          Stream.of(changed)
              .map(
                  row ->
                      IntStream.of(row)
                          .map(label -> label == joined[1] ? joined[0] : label)
                          .toArray())
              .toArray(int[][]::new);
    }
    return changed;
  }

  /**
   * Two labels that one letter leads to from one label and value, with the same answer; or none.
   */
  private int[] firstFork(int[][] labelling) {
    int[] holders = new int[count()];
    for (int column = 0; column < samples.length; column++) {
      Arrays.fill(holders, NONE);
      for (int state = 0; state < hypothesis.states(); state++) {
        int label = labelling[zoneOfColumn[column]][state];
        for (int letter = 0;
            letter < samples[column][state].length && holders[label] != NONE;
            letter++) {
          Sample own = samples[column][state][letter];
          Sample held = samples[column][holders[label]][letter];
          if (own.fact().next() != held.fact().next()
              || (own.fact().target() == Piecewise.NOWHERE)
                  != (held.fact().target() == Piecewise.NOWHERE)) {
            return new int[0];
          }
          if (own.target(labelling) != held.target(labelling)) {
            return new int[] {own.target(labelling), held.target(labelling)};
          }
        }
        holders[label] = samples[column][state].length > 0 ? state : holders[label];
      }
    }
    return new int[0];
  }

  private long attempt(int[][] changed, long cost) {
    long changedCost = Arrays.deepEquals(changed, labels) ? cost : cost(changed);
    labels = changedCost < cost ? changed : labels;
    return Math.min(cost, changedCost);
  }

  private long cost(int[][] labelling) {
    int[][] holders = new int[count()][samples.length];
    Stream.of(holders).forEach(row -> Arrays.fill(row, NONE));
    BitSet used = new BitSet();
    for (int column = 0; column < samples.length; column++) {
      for (int state = 0; state < hypothesis.states(); state++) {
        int label = labelling[zoneOfColumn[column]][state];
        if (samples[column][state].length > 0) {
          if (holders[label][column] != NONE
              && !agree(
                  samples[column][state], samples[column][holders[label][column]], labelling)) {
            return Long.MAX_VALUE;
          }
          holders[label][column] = state;
          used.set(label);
        }
      }
    }
    long cost = (long) STATE_COST * used.cardinality();
    for (int label = used.nextSetBit(0); label >= 0; label = used.nextSetBit(label + 1)) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        cost += costOfRule(holders[label], letter, labelling);
      }
    }
    return cost;
  }

  /**
   * An estimate of what {@link Fitting} would make of it: a cost for each streak, or for each kind
   * of streak and a period.
   */
  private int costOfRule(int[] holders, int letter, int[][] labelling) {
    steps += holders.length;
    List<Sample> kinds = new ArrayList<>();
    int ofStreaks = 0;
    int ofKinds = PERIOD_COST;
    Sample last = null;
    for (int column = 0; column < holders.length; column++) {
      Sample sample = holders[column] == NONE ? null : samples[column][holders[column]][letter];
      if (sample != null && (last == null || !areAlike(last, sample, labelling))) {
        int cost = sample.fact().target() == Piecewise.NOWHERE ? REFUSAL_COST : TRANSITION_COST;
        boolean onlyUnderflowed =
            kinds.size() == 1
                && ofStreaks == REFUSAL_COST
                && last != null
                && sample.effect().apply(last.fact().x()) < 0;
        ofStreaks += onlyUnderflowed ? cost - REFUSAL_COST : cost;
        if (kinds.stream().noneMatch(kind -> areAlike(kind, sample, labelling))) {
          kinds.add(sample);
          ofKinds += cost;
        }
      }
      last = sample == null ? last : sample;
    }
    return ofStreaks == REFUSAL_COST ? 0 : Math.min(ofStreaks, ofKinds);
  }

  private static boolean areAlike(Sample one, Sample other, int[][] labelling) {
    Fact first = one.fact();
    Fact second = other.fact();
    return one.target(labelling) == other.target(labelling)
        && (first.next() - first.x() == second.next() - second.x()
            || first.next() == second.next()
            || one.effect().apply(second.x()) == second.next()
            || other.effect().apply(first.x()) == first.next());
  }

  private static boolean agree(Sample[] one, Sample[] other, int[][] labelling) {
    return IntStream.range(0, one.length)
        .allMatch(
            letter ->
                one[letter].fact().next() == other[letter].fact().next()
                    && one[letter].target(labelling) == other[letter].target(labelling));
  }

  private Sample[][] samplesAt(long value, BitSet states) {
    Sample[][] column = new Sample[hypothesis.states()][];
    for (int state = 0; state < column.length; state++) {
      column[state] = new Sample[states.get(state) ? hypothesis.letters() : 0];
      for (int letter = 0; letter < column[state].length; letter++) {
        Configuration next = hypothesis.after(new Configuration(state, value), letter);
        Fact fact =
            next == null ? Fact.refusal(value) : new Fact(value, next.value(), next.state());
        column[state][letter] =
            new Sample(fact, hypothesis.rule(state, letter).at(value).effect(), zone(fact.next()));
      }
    }
    return column;
  }

  private int zone(long value) {
    int found = Arrays.binarySearch(thresholds, value);
    return found < 0 ? -found - 1 : found + 1;
  }
}
