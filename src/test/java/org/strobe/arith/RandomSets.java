package org.strobe.arith;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;

/** Random periodic sets, each with the plain predicate that it must equal. */
public final class RandomSets {
  /** A set beside its definition. */
  public record Sample(PeriodicSet set, LongPredicate member) {}

  private RandomSets() {}

  /** Thresholds stay under 4 × scale, and periods at or under it. */
  public static Sample set(Random random, int scale, int depth) {
    long first = random.nextInt(2 * scale);
    long step = 1 + random.nextInt(scale);
    long last = first + random.nextInt(2 * scale);
    if (depth == 0) {
      return switch (random.nextInt(6)) {
        case 0 -> new Sample(PeriodicSet.of(first), x -> x == first);
        case 1 -> new Sample(PeriodicSet.range(first, last), x -> first <= x && x <= last);
        case 2 -> new Sample(PeriodicSet.atLeast(first), x -> x >= first);
        case 3 -> new Sample(PeriodicSet.ALL, x -> true);
        case 4 ->
            new Sample(
                PeriodicSet.progression(first, step, last - first),
                x -> x >= first && (x - first) % step == 0 && (x - first) / step < last - first);
        default ->
            new Sample(
                PeriodicSet.progression(first, step), x -> x >= first && (x - first) % step == 0);
      };
    }
    Sample a = set(random, scale, depth - 1);
    Sample b = set(random, scale, random.nextInt(depth));
    long shift = first - scale;
    return switch (random.nextInt(6)) {
      case 0 -> new Sample(a.set.union(b.set), a.member.or(b.member));
      case 1 -> new Sample(a.set.intersect(b.set), a.member.and(b.member));
      case 2 -> new Sample(a.set.minus(b.set), a.member.and(b.member.negate()));
      case 3 -> new Sample(a.set.complement(), a.member.negate());
      case 4 -> new Sample(a.set.shift(shift), x -> x >= shift && a.member.test(x - shift));
      default ->
          new Sample(PeriodicSet.residues(step * 3, a.set), x -> a.member.test(x % (step * 3)));
    };
  }

  public static PeriodicRelation relation(Random random, int scale) {
    List<Block> blocks = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      Shifts shifts =
          switch (random.nextInt(6)) {
            case 0 -> Shifts.ALL;
            case 1 -> Shifts.of(random.nextInt(2 * scale) - scale);
            case 2 -> Shifts.upward(part(random, scale));
            case 3 -> Shifts.upward(part(random, scale)).negate();
            default -> new Shifts(part(random, scale), part(random, scale));
          };
      blocks.add(new Block(part(random, scale), part(random, scale), shifts));
    }
    return PeriodicRelation.of(blocks);
  }

  private static PeriodicSet part(Random random, int scale) {
    return set(random, scale, random.nextInt(2)).set;
  }
}
