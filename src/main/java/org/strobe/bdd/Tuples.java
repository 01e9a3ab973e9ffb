package org.strobe.bdd;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.strobe.budget.Meter;

/** Reads several diagrams together. The leaves of the result number the tuples of their leaves. */
public final class Tuples {
  private final Bdd diagram = new Bdd(16);
  private final Vectors tuples = new Vectors();
  private final Map<Bdd, Pointwise> appending = new HashMap<>();
  private final Meter meter;

  public Tuples(Meter meter) {
    this.meter = meter;
    tuples.numberOf(new int[0]);
  }

  public Bdd diagram() {
    return diagram;
  }

  /** The leaf 0 is the empty tuple, which stands for no tuple at all. */
  public int[] get(int leaf) {
    return tuples.get(leaf);
  }

  /** The diagram that has the one-element tuple everywhere. */
  public int of(int head) {
    return ~tuples.numberOf(new int[] {head});
  }

  /** Lengthens each tuple by the leaf that another diagram has there. */
  public int with(int joint, Bdd source, int reference) {
    return appending(source).of(joint, reference);
  }

  /** The same, with no tuple where that leaf is 0. */
  public int withNonZero(int joint, Bdd source, int reference) {
    return appending(source).whereNeitherIsZero(joint, reference);
  }

  private Pointwise appending(Bdd source) {
    return appending.computeIfAbsent(
        source, unused -> new Pointwise(diagram, source, diagram, this::appended, meter));
  }

  private int appended(int tuple, int last) {
    int length = tuples.length(tuple);
    meter.spend(length / 8);
    int[] longer = Arrays.copyOf(tuples.get(tuple), length + 1);
    longer[length] = last;
    return tuple == 0 ? 0 : tuples.numberOf(longer);
  }
}
