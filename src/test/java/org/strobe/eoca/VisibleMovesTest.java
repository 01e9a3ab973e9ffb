package org.strobe.eoca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.graph.Domain;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.Oca;
import org.strobe.machine.RandomSpecs;
import org.strobe.machine.Semantics;
import org.strobe.machine.VisibleMoves;
import org.strobe.spec.Specification;

class VisibleMovesTest {
  private static final List<String> SYMBOLS = List.of(DataWord.UP, DataWord.DOWN, "a", "b");

  /** Whether some run from the state and value shows exactly the rest of the word. */
  private static boolean shows(
      Oca oca, int state, long value, List<String> rest, int skips, NaiveEvaluator naive) {
    if (rest.isEmpty()
        && oca.accepting().stream()
            .anyMatch(end -> end.state() == state && naive.holds(end.guard(), value, 0))) {
      return true;
    }
    for (Oca.Transition move : oca.transitions()) {
      int units = (int) Math.abs(move.move().least());
      int length = units + (move.isSilent() ? 0 : 1);
      if (move.source() == state
          && length <= rest.size()
          && (length > 0 || skips < oca.states().size())
          && value + move.move().least() >= 0
          && naive.holds(move.guard(), value, 0)
          && rest.subList(0, units)
              .equals(
                  Collections.nCopies(units, move.move().least() > 0 ? DataWord.UP : DataWord.DOWN))
          && (move.isSilent() || move.letters().contains(rest.get(units)))
          && shows(
              oca,
              move.target(),
              value + move.move().least(),
              rest.subList(length, rest.size()),
              length == 0 ? skips + 1 : 0,
              naive)) {
        return true;
      }
    }
    return false;
  }

  @Property(seed = "1", tries = 60)
  void combinationsAcceptWhatTheRunsShow(@ForAll Random random) {
    RandomSpecs specs = new RandomSpecs(random, 2);
    Specification spec = RandomSpecs.parse(specs.oca("A", 2) + specs.oca("B", 1));
    List<Oca> ocas =
        Stream.of("A", "B").map(name -> (Oca) RandomSpecs.declared(spec, name)).toList();
    Expression visible =
        new VisibleMoves(Budget.unlimited()).of(spec.expression("test", "(A - B) | !A & B"));
    NaiveEvaluator naive = new NaiveEvaluator();
    for (int code = 4; code < 4 * 256; code++) {
      List<String> symbols =
          Integer.toString(code, 4)
              .substring(1)
              .chars()
              .mapToObj(digit -> SYMBOLS.get(digit - '0'))
              .toList();
      DataWord word =
          new DataWord(
              symbols.stream()
                  .<DataWord.Item>map(symbol -> new DataWord.Event(symbol, 0))
                  .toList());
      assertEquals(
          shows(ocas.get(0), symbols, naive) != shows(ocas.get(1), symbols, naive),
          VisibleMoves.withValues(word, Domain.PLAIN)
              .map(valued -> naive.accepts(visible, valued.unrolled()))
              .orElse(false));
    }
  }

  private static boolean shows(Oca oca, List<String> symbols, NaiveEvaluator naive) {
    return oca.initial().stream().anyMatch(state -> shows(oca, state, 0, symbols, 0, naive));
  }

  @Test
  void aDipInTheLastCopyOfARepeatCounts() {
    Specification spec = RandomSpecs.parse("");
    assertTrue(
        VisibleMoves.withValues(
                spec.word("test", "[repeat 6 [+] repeat 5 [- - +]]", Semantics.VISIBLY),
                Domain.PLAIN)
            .isPresent());
    assertTrue(
        VisibleMoves.withValues(
                spec.word("test", "[repeat 6 [+] repeat 6 [- - +]]", Semantics.VISIBLY),
                Domain.PLAIN)
            .isEmpty());
    assertTrue(
        VisibleMoves.withValues(
                spec.word("test", "[repeat 6 [- + +]]", Semantics.VISIBLY), Domain.PLAIN)
            .isEmpty());
  }
}
