package org.strobe.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.strobe.Monitor;
import org.strobe.Spec;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Exploration;
import org.strobe.dfa.Product;
import org.strobe.dfa.Track;

/** Hot operations, for JMH. The operands are fields, so that the JIT cannot fold them. */
@State(Scope.Thread)
public class Kernels {
  private final PeriodicSet window = PeriodicSet.residues(1L << 32, PeriodicSet.range(1, 1L << 31));
  private final PeriodicSet aligned = PeriodicSet.progression(12, 4096, 1_000_000_000);
  private final PeriodicSet sixes = PeriodicSet.progression(5, 6);
  private final PeriodicSet tens = PeriodicSet.progression(103, 10);
  private final PeriodicSet smallSteps = PeriodicSet.progression(0, 101);
  private final PeriodicSet bigSteps = PeriodicSet.progression(0, 1009);
  private final PeriodicSet frame = PeriodicSet.range(0, 1460);
  private final Dfa firstCounter = counter(0, 100);
  private final Dfa secondCounter = counter(1, 101);
  private final Monitor monitor = Spec.parse(PacketLog.SPEC).language("Forward").monitor();
  private long sequenceNumber;

  /** Accepts the sets whose size is a multiple of the modulus. */
  private static Dfa counter(int variable, int modulus) {
    Exploration.Rules rules =
        new Exploration.Rules() {
          @Override
          public long next(long state, int letter) {
            return (state + letter) % modulus;
          }

          @Override
          public boolean accepts(long state) {
            return state == 0;
          }
        };
    return Exploration.of(
        new int[] {Track.FINITE_SET.at(variable)}, rules, Meter.of(Budget.unlimited()));
  }

  @Benchmark
  public PeriodicSet unionOfSmallPeriods() {
    return sixes.union(tens);
  }

  @Benchmark
  public PeriodicSet intersectionOfLargePeriods() {
    return window.intersect(aligned);
  }

  @Benchmark
  public PeriodicSet sumsetOfCoprimeSteps() {
    return smallSteps.raisedBy(bigSteps);
  }

  @Benchmark
  public PeriodicSet sumsetWithRange() {
    return aligned.raisedBy(frame);
  }

  @Benchmark
  public Dfa productOfDfas() {
    return Product.and(firstCounter, secondCounter, Meter.of(Budget.unlimited()));
  }

  /** Throws on a violation, after which a step would measure nothing. */
  @Benchmark
  public long monitorStep() {
    sequenceNumber = (sequenceNumber + 7) & 0xFFFF;
    if (monitor.observe("packet", sequenceNumber).isPresent()) {
      throw new IllegalStateException("the monitor rejects a right trace");
    }
    return sequenceNumber;
  }
}
