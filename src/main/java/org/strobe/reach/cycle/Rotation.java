package org.strobe.reach.cycle;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.strategy.SearchStrategy;

/**
 * Two loops that turn a band of values like {@code x' = (x + up) % (up + down)}: one rises by
 * {@code up} in the band's lower part, the other falls by {@code down} in the rest. From any value
 * they reach every other in the band that is congruent to it modulo gcd(up, down), unless the band
 * has holes at which neither can be taken; then it is known which hole comes first.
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
  static Optional<Rotation> around(long value, Loop rising, Loop falling) {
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
    return members(holes).size() > SearchStrategy.HOLES_A_ROTATION || holes.contains(value)
        ? Optional.empty()
        : Optional.of(new Rotation(rising, falling, PeriodicSet.of(foot), holes, value));
  }

  /**
   * Lists a finite set of holes. It stops at one more than a rotation may have, which is enough to
   * refuse it.
   */
  private static List<Long> members(PeriodicSet set) {
    return Stream.iterate(set.min(), value -> value >= 0, value -> set.next(value + 1))
        .limit(SearchStrategy.HOLES_A_ROTATION + 1)
        .toList();
  }

  /** All that the loops reach from the seeds in a band without holes, or else the first hole. */
  public PeriodicSet orbit(PeriodicSet seeds) {
    if (!holes.isEmpty()) {
      Comparator<Long> byRises = Comparator.comparingLong(hole -> rises(origin, hole));
      return PeriodicSet.of(
          Collections.min(members(holes), byRises.thenComparing(Comparator.reverseOrder())));
    }
    long places = (up + down) / gcd;
    Sumset sums = Sumset.quick();
    PeriodicSet inside = seeds.intersect(sums.walk(feet, gcd, places));
    return sums.walk(sums.walk(inside, -gcd, places).intersect(feet), gcd, places);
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
