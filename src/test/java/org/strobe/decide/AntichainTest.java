package org.strobe.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.machine.Question;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.strategy.Engine;

/** Inclusion of finite automata whose symbols are values, against dk.brics. */
class AntichainTest {
  private static final int SYMBOLS = 3;

  private record Nfa(String text, dk.brics.automaton.Automaton peer) {}

  /** A guard that mentions x needs the general subset construction, and no values are forgotten. */
  private static Nfa nfa(Random random, String name, int size, double density, boolean mentionsX) {
    List<State> states = Stream.generate(State::new).limit(size).toList();
    StringBuilder text = new StringBuilder("strong " + name + " { initial 0;");
    for (int state = 0; state < size; state++) {
      if (random.nextInt(4) > 0) {
        states.get(state).setAccept(true);
        text.append("final " + state + ";");
      }
    }
    for (int count = (int) (density * size); count > 0; count--) {
      int source = count % size;
      int target = random.nextInt(size);
      int first = random.nextInt(SYMBOLS);
      int last = first + random.nextInt(SYMBOLS - first);
      states
          .get(source)
          .addTransition(new Transition((char) first, (char) last, states.get(target)));
      text.append(source + " -> " + target + " on a when x' in {" + first + ".." + last + "}");
      text.append(mentionsX ? " and x < 9;" : ";");
    }
    dk.brics.automaton.Automaton peer = new dk.brics.automaton.Automaton();
    peer.setInitialState(states.get(0));
    peer.setDeterministic(false);
    return new Nfa(text + "}", peer);
  }

  @Property(seed = "1", tries = 400)
  void givesTheVerdictAndTheShortestLengthOfThePeer(@ForAll Random random) {
    boolean mentionsX = random.nextInt(3) == 0;
    Nfa left = nfa(random, "A", 2 + random.nextInt(6), 2, mentionsX);
    Nfa right = nfa(random, "B", 4 + random.nextInt(10), 3 + random.nextInt(3), mentionsX);
    Specification spec = RandomSpecs.parse(left.text() + right.text());
    Optional<Integer> shortest =
        Optional.ofNullable(left.peer().minus(right.peer()).getShortestExample(true))
            .map(String::length);
    for (Engine engine : List.of(Engine.AUTO, Engine.SUMMARIES)) {
      Decision decision = DeciderTest.decide(spec, "A <= B", engine);
      assertEquals(shortest, decision.witness().map(witness -> witness.word().length().intValue()));
    }
  }

  @Test
  void theNthEventFromTheEndNeedsNoPowerOfTwo() {
    Specification spec =
        RandomSpecs.parse(
            "pattern Long { .* . .{40} } pattern Rise { .* .[x' > x] .{40} } pattern Flat { .* .[x' <= x] .{40} }");
    Question question = spec.query("test", "Long <= Rise | Flat").question();
    Budget small = Budget.of(Optional.empty(), 20_000);
    assertTrue(Decider.decide(question, Engine.AUTO, new GuardCache(0), small).holds());
  }
}
