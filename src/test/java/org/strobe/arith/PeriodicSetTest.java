package org.strobe.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.arith.RandomSets.Sample;
import org.strobe.budget.LimitException;

class PeriodicSetTest {
  private static final int BOUND = 300;
  private static final int FAR = 4000;

  private static BitSet bits(LongPredicate member, int bound) {
    BitSet bits = new BitSet();
    IntStream.range(0, bound).filter(member::test).forEach(bits::set);
    return bits;
  }

  @Property(seed = "1", tries = 2000)
  void agreesWithItsDefinition(@ForAll Random random) {
    Sample sample = RandomSets.set(random, 12, 4);
    PeriodicSet set = sample.set();
    BitSet expected = bits(sample.member(), FAR);
    assertEquals(expected, bits(set::contains, FAR));
    assertEquals(expected.isEmpty(), set.isEmpty());
    assertEquals(expected.cardinality() == FAR, set.isAll());
    assertEquals(expected.cardinality() == 1, set.isSingle());
    int from = random.nextInt(BOUND);
    assertEquals(expected.nextSetBit(from), set.next(from));
    assertEquals(expected.previousSetBit(from), set.previous(from));
    long beyond = set.threshold() + from;
    assertEquals(sample.member().test(beyond), sample.member().test(beyond + set.period()));
    assertEquals(sample.member().test(Long.MAX_VALUE / 2), set.contains(Long.MAX_VALUE / 2));
  }

  @Property(seed = "2", tries = 1500)
  void sumsAndDifferencesAgreeWithBitSets(@ForAll Random random) {
    PeriodicSet values = RandomSets.set(random, 9, 2).set();
    PeriodicSet distances = RandomSets.set(random, 9, 2).set();
    BitSet given = bits(values::contains, FAR);
    BitSet raised = new BitSet();
    BitSet lowered = new BitSet();
    for (int distance : bits(distances::contains, FAR - BOUND).stream().toArray()) {
      lowered.or(given.get(distance, distance + BOUND));
      for (int value = 0; value + distance < BOUND; value++) {
        raised.set(value + distance, raised.get(value + distance) || given.get(value));
      }
    }
    assertEquals(raised, bits(values.raisedBy(distances)::contains, BOUND));
    assertEquals(lowered, bits(values.loweredBy(distances)::contains, BOUND));
  }

  @Property(seed = "3", tries = 2000)
  void streaksAreThoseOfAWalk(@ForAll Random random) {
    PeriodicSet set = RandomSets.set(random, 12, 3).set();
    int step = random.nextInt(41) - 20;
    int most = 1 + random.nextInt(60);
    PeriodicSet lasting = Sumset.thorough().lasting(set, step, most);
    for (int from = 0; from < BOUND; from++) {
      int walked = 0;
      while (walked < most && set.contains(from + (long) walked * step)) {
        walked++;
      }
      assertEquals(walked, set.streak(from, step, most));
      assertEquals(walked == most, lasting.contains(from));
    }
  }

  @Property(seed = "4", tries = 1000)
  void progressionsCoverTheSetOnce(@ForAll Random random) {
    PeriodicSet set = RandomSets.set(random, 12, 3).set();
    List<PeriodicSet> parts = Stride.cover(set).stream().map(Stride::toSet).toList();
    for (long value = 0; value < BOUND; value++) {
      long at = value;
      assertEquals(set.contains(at) ? 1 : 0, parts.stream().filter(p -> p.contains(at)).count());
    }
  }

  @Property(seed = "5", tries = 500)
  void lassosAndSignedResiduesRepeat(@ForAll Random random) {
    PeriodicSet set = RandomSets.set(random, 8, 2).set();
    PeriodicSet read =
        PeriodicSet.fromLasso((int) set.threshold() + 2, (int) set.period() * 2, set::contains);
    assertTrue(read.containsAll(set) && set.containsAll(read));
    int modulus = 1 + random.nextInt(30);
    Shifts shifts = Shifts.residues(modulus, set);
    for (int shift = -100; shift < 100; shift++) {
      assertEquals(set.contains(Math.floorMod(shift, modulus)), shifts.contains(shift));
    }
  }

  @Test
  void sizeFollowsTheFormulaAndNotItsNumbers() {
    PeriodicSet lowHalf = PeriodicSet.residues(1L << 62, PeriodicSet.range(1, (1L << 61) - 1));
    PeriodicSet aligned = lowHalf.intersect(PeriodicSet.progression(0, 4096));
    assertTrue(aligned.size() < 10);
    assertTrue(aligned.contains((1L << 62) + 4096));
    assertFalse(aligned.contains(Long.MAX_VALUE));
    assertTrue(aligned.complement().contains(Long.MAX_VALUE));
  }

  @Test
  void twoCoprimeStepsMissTheirFrobeniusNumberLast() {
    PeriodicSet sums = PeriodicSet.progression(0, 101).raisedBy(PeriodicSet.progression(0, 1009));
    assertEquals(101 * 1009 - 101 - 1009, sums.complement().max());
  }

  @Test
  void refusesInsteadOfWrappingOrSwapping() {
    PeriodicSet high = PeriodicSet.of(1L << 62);
    assertThrows(LimitException.class, () -> high.shift(1L << 62));
    assertThrows(LimitException.class, () -> PeriodicSet.of(Long.MAX_VALUE - 1));
    assertThrows(LimitException.class, () -> Checked.multiply(1L << 32, 1L << 31));
    assertThrows(LimitException.class, () -> Checked.add(Long.MIN_VALUE + 1, -2));
    PeriodicSet thirds = PeriodicSet.progression(0, 3);
    assertThrows(LimitException.class, () -> thirds.union(PeriodicSet.progression(0, 1L << 62)));
    PeriodicSet one = PeriodicSet.progression(0, 1_000_000_007);
    PeriodicSet other = PeriodicSet.progression(0, 1_000_000_009);
    assertThrows(LimitException.class, () -> one.union(other));
    assertThrows(LimitException.class, () -> one.raisedBy(other));
  }
}
