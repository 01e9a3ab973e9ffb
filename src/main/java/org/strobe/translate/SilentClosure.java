package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.reach.Edge;
import org.strobe.reach.Numbering;

/**
 * What the silent moves of an eOCA can do from a state, as a relation for each state they reach.
 *
 * <p>{@link Oscillation} always ends, at a cost that grows with the constants, and goes first where
 * those are small. {@link AcceleratedClosure} does not mind the constants, but may give up.
 */
final class SilentClosure {
  private static final long QUICK_WORK = 300_000;
  private static final long THOROUGH_WORK = 300_000_000;
  private static final int SMALL_CONSTANT = 16;

  private final Eoca eoca;
  private final Budget budget;
  private final Map<IntTuple, Oscillation> oscillations = new HashMap<>();
  private final Set<IntTuple> tooSlow = new HashSet<>();
  private final Map<Integer, Map<Integer, Relation>> exact = new HashMap<>();
  private @Nullable TooComplexException inexact;

  SilentClosure(Eoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
  }

  List<SilentMove> moves(int state) {
    List<SilentMove> moves = new ArrayList<>(0);
    for (Edge edge : eoca.edges(state)) {
      if (edge.isSilent()) {
        moves.add(SilentMove.of(edge));
      }
    }
    return moves;
  }

  /** The states that silent moves may lead to, the source among them, whatever their guards. */
  IntTuple region(int source) {
    Numbering<Integer> region = new Numbering<>();
    region.of(source);
    for (int index = 0; index < region.size(); index++) {
      budget.tick();
      moves(region.get(index)).forEach(move -> region.of(move.target()));
    }
    return IntTuple.of(region.values());
  }

  /** Holds at least the states that read a letter or accept. */
  Map<Integer, Relation> from(int source, Precision precision) {
    try {
      return exact.computeIfAbsent(source, this::exactlyFrom);
    } catch (TooComplexException tooIrregular) {
      if (precision == Precision.EXACT) {
        throw tooIrregular;
      }
      inexact = tooIrregular;
      return byAcceleration(source, precision);
    }
  }

  /** Why some closure was not exact, if one was not. */
  Optional<TooComplexException> inexact() {
    return Optional.ofNullable(inexact);
  }

  private Map<Integer, Relation> exactlyFrom(int source) {
    IntTuple region = region(source);
    if (hasSmallConstants(region) && !tooSlow.contains(region)) {
      try {
        return byOscillation(source, QUICK_WORK);
      } catch (TooComplexException longPeriod) {
        tooSlow.add(region);
      }
    }
    try {
      return byAcceleration(source, Precision.EXACT);
    } catch (TooComplexException irregular) {
      return byOscillation(source, THOROUGH_WORK);
    }
  }

  Map<Integer, Relation> byAcceleration(int source, Precision precision) {
    return AcceleratedClosure.from(source, this::moves, precision, budget);
  }

  Map<Integer, Relation> byOscillation(int source, long work) {
    IntTuple region = region(source);
    Oscillation oscillation = oscillations.get(region);
    if (oscillation == null) {
      oscillation = new Oscillation(region, this::moves, new Work(work, budget));
      oscillations.put(region, oscillation);
    }
    return oscillation.relationsFrom(source, this::isObserved, new Work(work, budget));
  }

  private boolean isObserved(int state) {
    return !eoca.accepting(state).isEmpty() || moves(state).size() < eoca.edges(state).size();
  }

  private boolean hasSmallConstants(IntTuple region) {
    return IntStream.range(0, region.size())
        .mapToObj(index -> moves(region.get(index)))
        .flatMap(List::stream)
        .allMatch(
            move ->
                Math.abs(move.amount()) <= SMALL_CONSTANT
                    && move.guard().threshold() <= SMALL_CONSTANT
                    && move.guard().period() <= SMALL_CONSTANT);
  }
}
