package org.strobe.reach;

import java.math.BigInteger;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;

/**
 * Two loops that turn a band of values like {@code x' = (x + up) % (up + down)}: one rises by
 * {@code up} in the band's lower part, the other falls by {@code down} in the rest. From any value
 * they reach every other in the band that is congruent to it modulo gcd(up, down).
 */
public final class Rotation {
  private final Loop rising;
  private final Loop falling;
  private final long up;
  private final long down;
  private final long gcd;
  private final PeriodicSet feet;

  private Rotation(Loop rising, Loop falling, PeriodicSet feet) {
    this.rising = rising;
    this.falling = falling;
    this.up = rising.shift();
    this.down = -falling.shift();
    this.gcd = Checked.gcd(up, down);
    this.feet = feet;
  }

  /** The values L for which L, L + gcd, ... below L + up + down form such a band. */
  public static PeriodicSet feet(PeriodicSet mayRise, long up, PeriodicSet mayFall, long down) {
    long gcd = Checked.gcd(up, down);
    Sumset sums = Sumset.quick();
    return sums.lasting(mayRise, gcd, down / gcd)
        .intersect(sums.lasting(mayFall, gcd, up / gcd).shift(-down));
  }

  /** The rotation, if any, whose band holds the value, with its neighbours of other residues. */
  static Optional<Rotation> around(long value, Loop rising, Loop falling) {
    long up = rising.shift();
    long down = -falling.shift();
    long gcd = Checked.gcd(up, down);
    if (gcd == Math.min(up, down)) {
      return Optional.empty();
    }
    PeriodicSet feet = feet(rising.guard(), up, falling.guard(), down);
    long width = Checked.add(up, down);
    long foot = feet.intersect(Sumset.quick().walk(PeriodicSet.of(value), -gcd, width / gcd)).max();
    if (foot < 0) {
      return Optional.empty();
    }
    long first = Math.max(foot - gcd + 1, 0);
    PeriodicSet window = PeriodicSet.range(feet.next(first), feet.next(first) + gcd - 1);
    return Optional.of(new Rotation(rising, falling, feet.intersect(window)));
  }

  /** All that the loops reach from those of the seeds that lie in the band. */
  PeriodicSet orbit(PeriodicSet seeds) {
    long places = (up + down) / gcd;
    Sumset sums = Sumset.quick();
    PeriodicSet inside = seeds.intersect(sums.walk(feet, gcd, places));
    return sums.walk(sums.walk(inside, -gcd, places).intersect(feet), gcd, places);
  }

  /** A seed from which a value of the orbit is reached. */
  long seedOf(long value, PeriodicSet seeds) {
    return seeds.intersect(PeriodicSet.progression(footOf(value), gcd, (up + down) / gcd)).min();
  }

  /** The way between two values of one band, as repeats nested as deep as Euclid's algorithm. */
  Route route(long from, long to) {
    long foot = footOf(to);
    long start = from - foot;
    long goal = to - foot;
    Plan rise = new Plan.Once(rising);
    Plan fall = new Plan.Once(falling);
    if (goal <= start && (start - goal) % down == 0) {
      return fall.times((start - goal) / down).from(from);
    }
    BigInteger cycle = BigInteger.valueOf(down / gcd);
    BigInteger inverse = BigInteger.valueOf(up / gcd).modInverse(cycle);
    long laterRises =
        BigInteger.valueOf((goal - start - up) / gcd).multiply(inverse).mod(cycle).longValueExact();
    long peak = Math.floorMod(goal - up, down) + up;
    Plan middle = staircase(up, down, start % down, laterRises, fall, rise);
    return Plan.of(fall.times(start / down), rise, middle, fall.times((peak - goal) / down))
        .from(from);
  }

  private long footOf(long value) {
    return feet.min() + Math.floorMod(value - feet.min(), gcd);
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
