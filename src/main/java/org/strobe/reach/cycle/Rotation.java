package org.strobe.reach.cycle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.Meter;
import org.strobe.strategy.SearchStrategy;

/**
 * Two loops that turn a band of values like {@code x' = (x + up) % (up + down)}: one rises by
 * {@code up} in the band's lower part, the other falls by {@code down} in the rest. From any value
 * they reach every other in the band that is congruent to it modulo gcd(up, down), unless the band
 * has holes at which neither can be taken; then they turn up to the first hole.
 */
public final class Rotation {

  private final Loop rising;
  private final Loop falling;
  private final long up;
  private final long down;
  private final long gcd;
  private final BigInteger inverse;

  /** The least value of the band in each residue class that is turned. */
  private final PeriodicSet feet;

  /** The values of the band that stop the turning; if there are any, there is one foot. */
  private final PeriodicSet holes;

  /** The one value that turning with holes starts from. */
  private final long origin;

  private Rotation(Loop rising, Loop falling, PeriodicSet feet, PeriodicSet holes, long origin) {
    this.rising = rising;
    this.falling = falling;
    this.up = rising.shift();
    this.down = -falling.shift();
    this.gcd = Checked.gcd(up, down);
    this.inverse = BigInteger.valueOf(up / gcd).modInverse(BigInteger.valueOf(down / gcd));
    this.feet = feet;
    this.holes = holes;
    this.origin = origin;
  }

  /** The values L for which L, L + gcd, ... below L + up + down form a band without holes. */
  public static PeriodicSet feet(PeriodicSet mayRise, long up, PeriodicSet mayFall, long down) {
    long gcd = Checked.gcd(up, down);
    Sumset sums = Sumset.quick();
    return sums.lasting(mayRise, gcd, down / gcd)
        .intersect(sums.lasting(mayFall, gcd, up / gcd).shift(-down));
  }

  /** The rotation, if any, whose band holds the value. */
  static Optional<Rotation> around(long value, Loop rising, Loop falling, Meter meter) {
    long up = rising.shift();
    long down = -falling.shift();
    long gcd = Checked.gcd(up, down);
    if (gcd == Math.min(up, down)) {
      return Optional.empty();
    }
    PeriodicSet places =
        Sumset.quick().walk(PeriodicSet.of(value), -gcd, Checked.add(up, down) / gcd);
    PeriodicSet feet = feet(rising.guard(), up, falling.guard(), down);
    long foot = feet.intersect(places).max();
    if (foot >= 0) {
      long first = feet.next(foot - gcd + 1);
      PeriodicSet classes = feet.intersect(PeriodicSet.range(first, Checked.add(first, gcd - 1)));
      return Optional.of(new Rotation(rising, falling, classes, PeriodicSet.NONE, value));
    }
    foot = places.previous(rising.guard().max() - (down - gcd));
    foot = foot < 0 ? places.min() : foot;
    PeriodicSet holes =
        PeriodicSet.progression(foot, gcd, down / gcd)
            .minus(rising.guard())
            .union(
                PeriodicSet.progression(Checked.add(foot, down), gcd, up / gcd)
                    .minus(falling.guard()));
    int count = holes.first(SearchStrategy.HOLES_A_ROTATION + 1).size();
    meter.count(count / SearchStrategy.HOLES_A_STEP);
    return count > SearchStrategy.HOLES_A_ROTATION || holes.contains(value)
        ? Optional.empty()
        : Optional.of(new Rotation(rising, falling, PeriodicSet.of(foot), holes, value));
  }

  /**
   * All that the loops reach from the seeds in a band without holes. With holes, all from the
   * origin to the first one; or, where that is too irregular, that hole and the exits before it.
   */
  public PeriodicSet orbit(PeriodicSet seeds, Supplier<List<Long>> exits) {
    if (!holes.isEmpty()) {
      return upToTheFirstHole(exits);
    }
    long places = (up + down) / gcd;
    Sumset sums = Sumset.quick();
    PeriodicSet inside = seeds.intersect(sums.walk(feet, gcd, places));
    return sums.walk(sums.walk(inside, -gcd, places).intersect(feet), gcd, places);
  }

  /**
   * A value, and the rises on the way to it from the origin. Between two rises, the values fall.
   */
  private record Turned(long value, long rises) {}

  private Turned turnedTo(long value) {
    return new Turned(value, rises(origin, value));
  }

  private PeriodicSet upToTheFirstHole(Supplier<List<Long>> exits) {
    Comparator<Turned> byTime =
        Comparator.comparingLong(Turned::rises).thenComparingLong(each -> -each.value());
    Turned first =
        holes.first(SearchStrategy.HOLES_A_ROTATION).stream()
            .map(this::turnedTo)
            .min(byTime)
            .orElseThrow();
    long hole = first.value();
    PeriodicSet band = PeriodicSet.progression(feet.min(), gcd, (up + down) / gcd);
    PeriodicSet ends = PeriodicSet.of(origin).union(PeriodicSet.of(hole));
    return between(origin, hole, band)
        .or(() -> between(hole, origin, band).map(leftOut -> band.minus(leftOut).union(ends)))
        .orElseGet(
            () ->
                exits.get().stream()
                    .filter(
                        exit -> band.contains(exit) && byTime.compare(turnedTo(exit), first) < 0)
                    .map(PeriodicSet::of)
                    .reduce(ends, PeriodicSet::union));
  }

  /**
   * The values on the way from one to another, both included, unless that takes too many laps. The
   * shorter step walks the band, and each full lap is one of its residue classes.
   */
  private Optional<PeriodicSet> between(long from, long to, PeriodicSet band) {
    long rises = rises(from, to);
    long laps = up < down ? quotient(up, rises, from - to, down) : rises;
    if (laps > SearchStrategy.LAPS_OF_A_ROTATION) {
      return Optional.empty();
    }
    long step = Math.min(up, down);
    long wrap = Math.floorMod(up < down ? -down : up, step);
    List<PeriodicSet> residues = new ArrayList<>();
    long residue = from % step;
    for (long lap = 1; lap < laps; lap++) {
      residue = (residue + wrap) % step;
      residues.add(PeriodicSet.of(residue));
    }
    PeriodicSet first = lapFrom(from, up < down, step);
    PeriodicSet last = lapFrom(to, up > down, step);
    return Optional.of(
        laps == 0
            ? first.intersect(last)
            : PeriodicSet.unionOf(
                    List.of(first, last, PeriodicSet.residues(step, PeriodicSet.unionOf(residues))))
                .intersect(band));
  }

  private static PeriodicSet lapFrom(long value, boolean upward, long step) {
    return upward
        ? PeriodicSet.progression(value, step)
        : PeriodicSet.progression(value % step, step, value / step + 1);
  }

  /** The way from a seed to a value of the orbit, as repeats nested as in Euclid's algorithm. */
  Route routeTo(long value, PeriodicSet seeds) {
    long foot = feet.min() + Math.floorMod(value - feet.min(), gcd);
    PeriodicSet band = PeriodicSet.progression(foot, gcd, (up + down) / gcd);
    long from = holes.isEmpty() ? seeds.intersect(band).min() : origin;
    long start = from - foot;
    long goal = value - foot;
    Plan rise = new Plan.Once(rising);
    Plan fall = new Plan.Once(falling);
    long rises = rises(from, value);
    if (rises == 0) {
      return fall.times((start - goal) / down).from(from);
    }
    long peak = Math.floorMod(goal - up, down) + up;
    Plan middle = staircase(up, down, start % down, rises - 1, fall, rise);
    return Plan.of(fall.times(start / down), rise, middle, fall.times((peak - goal) / down))
        .from(from);
  }

  /** How often the counter rises on the way between two values of one band. */
  private long rises(long from, long to) {
    if (to <= from && (from - to) % down == 0) {
      return 0;
    }
    BigInteger later =
        BigInteger.valueOf((to - from) / gcd)
            .subtract(BigInteger.valueOf(up / gcd))
            .multiply(inverse);
    return 1 + later.mod(BigInteger.valueOf(down / gcd)).longValueExact();
  }

  /** For i from 1 to n: as many {@code a} as ⌊(p·i + r) / q⌋ grows by, then one {@code b}. */
  private static Plan staircase(long p, long q, long r, long n, Plan a, Plan b) {
    if (p >= q) {
      return staircase(p % q, q, r, n, a, Plan.of(a.times(p / q), b));
    }
    long height = quotient(p, n, r, q);
    if (height == 0) {
      return b.times(n);
    }
    return Plan.of(
        b.times((q - r - 1) / p),
        a,
        staircase(q, p, (q - r - 1) % p, height - 1, b, a),
        b.times(n - quotient(q, height, -r - 1, p)));
  }

  private static long quotient(long factor, long count, long summand, long divisor) {
    return BigInteger.valueOf(factor)
        .multiply(BigInteger.valueOf(count))
        .add(BigInteger.valueOf(summand))
        .divide(BigInteger.valueOf(divisor))
        .longValueExact();
  }
}
