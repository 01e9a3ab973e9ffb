package org.strobe.learn.hypothesis;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * The configurations that a hypothesis reaches within some depth, breadth first, each with a word.
 * They are numbered, and called sites. Where there are too many, it follows only each state's least
 * and greatest new value, and is then thin.
 */
public final class Atlas {
  public static final int ABSENT = -1;

  private static final int NEAR_BITS = 6;

  private final Hypothesis hypothesis;
  private final int stateCount;
  private final int version;
  private final int depth;

  private int[] states = new int[16];
  private long[] values = new long[states.length];
  private int[] parents = new int[states.length];
  private int[] letters = new int[states.length];
  private int[] depths = new int[states.length];
  private int size;
  private boolean thin;
  private boolean exhausted;

  /** Open addressing, at most half full. A slot holds a site plus 1, or else 0. */
  private int[] slots = new int[2 * states.length];

  public Atlas(Hypothesis hypothesis, int depth) {
    this.hypothesis = hypothesis;
    this.stateCount = hypothesis.states();
    this.version = hypothesis.version();
    this.depth = depth;
    add(Hypothesis.START, ABSENT, 0);
    int from = 0;
    for (int layer = 0; layer < depth && from < size; layer++) {
      int to = size;
      if (size > ProgramLearningStrategy.DENSE_CONFIGURATIONS) {
        addExtremesAfter(from, to);
      } else {
        addAllAfter(from, to);
      }
      from = to;
    }
    exhausted = from == size;
  }

  /** Whether it still shows the hypothesis, at least that deep. */
  public boolean covers(int wantedDepth) {
    return version == hypothesis.version() && (exhausted || depth >= wantedDepth);
  }

  public boolean isThin() {
    return thin;
  }

  /** Whether it holds every configuration that there is. */
  public boolean isWhole() {
    return exhausted && !thin;
  }

  public int size() {
    return size;
  }

  public Configuration configuration(int site) {
    return new Configuration(states[site], values[site]);
  }

  public int state(int site) {
    return states[site];
  }

  public long value(int site) {
    return values[site];
  }

  public int depth(int site) {
    return depths[site];
  }

  /** The last site on the way to this one that is no deeper than that. */
  public int ancestor(int site, int wantedDepth) {
    int at = site;
    while (depths[at] > wantedDepth) {
      at = parents[at];
    }
    return at;
  }

  /** The letters that lead from a site to one that it is an ancestor of. Site 0 is the start. */
  public int[] word(int from, int to) {
    int[] word = new int[depths[to] - depths[from]];
    for (int at = to, index = word.length; index > 0; at = parents[at]) {
      word[--index] = letters[at];
    }
    return word;
  }

  public int find(Configuration configuration) {
    return slots[slotOf(configuration)] - 1;
  }

  /**
   * The site nearest to a value, among the wanted ones. A thin atlas looks for one, and adds it.
   */
  public int nearest(long value, Predicate<Configuration> wanted) {
    int best = ABSENT;
    int below = ABSENT;
    int above = ABSENT;
    for (int site = 0; site < size; site++) {
      if (isNearer(site, best, value) && wanted.test(configuration(site))) {
        best = site;
      }
      below = values[site] <= value && isNearer(site, below, value) ? site : below;
      above = values[site] > value && isNearer(site, above, value) ? site : above;
    }
    for (int start : new int[] {below, above}) {
      if (thin && start != ABSENT && (best == ABSENT || Math.abs(values[best] - value) > 1)) {
        int found =
            Ways.nearest(hypothesis, configuration(start), value, wanted, depth - depths[start])
                .map(way -> follow(start, way.word()))
                .orElse(ABSENT);
        best = found != ABSENT && isNearer(found, best, value) ? found : best;
      }
    }
    return best;
  }

  private boolean isNearer(int site, int other, long value) {
    return other == ABSENT || Math.abs(values[site] - value) < Math.abs(values[other] - value);
  }

  private int follow(int start, int[] word) {
    int site = start;
    for (int letter : word) {
      site =
          add(Objects.requireNonNull(hypothesis.after(configuration(site), letter)), site, letter);
    }
    return site;
  }

  private void addAllAfter(int from, int to) {
    for (int site = from; site < to; site++) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        Configuration next = hypothesis.safelyAfter(configuration(site), letter);
        if (next != null) {
          add(next, site, letter);
        }
      }
    }
  }

  private void addExtremesAfter(int from, int to) {
    record Offer(Configuration next, int site, int letter) {}
    @Nullable Offer[] extremes = new Offer[2 * hypothesis.states()];
    for (int site = from; site < to; site++) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        Configuration next = hypothesis.safelyAfter(configuration(site), letter);
        if (next != null && find(next) == ABSENT) {
          Offer least = extremes[2 * next.state()];
          Offer most = extremes[2 * next.state() + 1];
          Offer offer = new Offer(next, site, letter);
          extremes[2 * next.state()] =
              least == null || next.value() < least.next().value() ? offer : least;
          extremes[2 * next.state() + 1] =
              most == null || next.value() > most.next().value() ? offer : most;
          thin |=
              least != null
                  && most != null
                  && !least.next().equals(most.next())
                  && !next.equals(least.next())
                  && !next.equals(most.next());
        }
      }
    }
    for (Offer offer : extremes) {
      if (offer != null) {
        add(offer.next(), offer.site(), offer.letter());
      }
    }
  }

  private int add(Configuration configuration, int parent, int letter) {
    int known = find(configuration);
    if (known != ABSENT) {
      return known;
    }
    if (size == states.length) {
      grow();
    }
    states[size] = configuration.state();
    values[size] = configuration.value();
    parents[size] = parent;
    letters[size] = letter;
    depths[size] = parent == ABSENT ? 0 : depths[parent] + 1;
    slots[slotOf(configuration)] = size + 1;
    return size++;
  }

  private void grow() {
    states = Arrays.copyOf(states, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
    parents = Arrays.copyOf(parents, 2 * size);
    letters = Arrays.copyOf(letters, 2 * size);
    depths = Arrays.copyOf(depths, 2 * size);
    slots = new int[4 * size];
    for (int site = 0; site < size; site++) {
      slots[slotOf(configuration(site))] = site + 1;
    }
  }

  /** Near values probe near slots, so that a walk through millions of sites stays in the cache. */
  private int slotOf(Configuration configuration) {
    long block = ((configuration.value() >> NEAR_BITS) + 1) * 0x9E3779B97F4A7C15L;
    int within = (int) configuration.value() & ((1 << NEAR_BITS) - 1);
    int stride = (int) (block >>> 20) | 1;
    int slot =
        ((int) (block >>> 35) + within * stateCount + configuration.state()) & (slots.length - 1);
    while (slots[slot] != 0
        && (values[slots[slot] - 1] != configuration.value()
            || states[slots[slot] - 1] != configuration.state())) {
      slot = (slot + stride) & (slots.length - 1);
    }
    return slot;
  }
}
