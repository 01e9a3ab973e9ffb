package org.strobe.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Span;
import org.strobe.spec.resolve.Query;

class JobTest {
  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  @Test
  void smallJobsShareAFewThreads() {
    Set<Thread> threads = new HashSet<>();
    for (int job = 0; job < 500; job++) {
      threads.add(Job.contained(Thread::currentThread).orRaise());
    }
    assertTrue(threads.size() < 50, threads.size() + " threads");
  }

  @Test
  void workThatOutgrowsTheUsualStackStartsAgainOnALargerOne() {
    int[] starts = {0};
    Outcome<Integer> outcome =
        Job.contained(
            () -> {
              starts[0]++;
              return depth(4_000_000);
            });
    assertEquals(Optional.of(4_000_000), outcome.value());
    assertEquals(2, starts[0]);
  }

  @Test
  void anInterruptionDoesNotReachTheNextJob() {
    for (int round = 0; round < 100; round++) {
      Thread.currentThread().interrupt();
      assertEquals(
          "cancelled", Settings.DEFAULT.start().run(() -> 1).obstacle().orElseThrow().reason());
      assertTrue(Thread.interrupted());
      assertEquals(Optional.of(1), Settings.DEFAULT.start().run(() -> 1).value());
    }
  }

  @Test
  void aWorkspaceKeepsNoGuardOfAnotherAlive() throws InterruptedException {
    Workspace lasting = Workspace.parse("one", "");
    Formula guard = Workspace.parse("other", "").guard("test", "x' = x + 1");
    assertTrue(
        lasting
            .decide(
                new Query(
                    Span.ofFile("test"),
                    "",
                    new Question.Empty(
                        new Expression.Leaf(
                            StrongAutomaton.always("A", List.of("a"), guard, Domain.PLAIN)),
                        Semantics.OBSERVABILITY),
                    List.of("A"),
                    List.of()),
                Settings.DEFAULT.start())
            .isDone());
    WeakReference<Formula> gone = new WeakReference<>(guard);
    guard = null;
    for (int tries = 0; tries < 100 && !gone.refersTo(null); tries++) {
      System.gc();
      Thread.sleep(10);
    }
    assertTrue(gone.refersTo(null));
    Reference.reachabilityFence(lasting);
  }
}
