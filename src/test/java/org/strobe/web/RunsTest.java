package org.strobe.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.jobs.Settings;

@Timeout(60)
class RunsTest {
  private final Runs runs =
      new Runs(Settings.DEFAULT.withTimeout(Duration.ofMinutes(2)).withMaxStates(1000));

  @AfterEach
  void stop() {
    runs.cancelAll();
  }

  private static Runs.Caller caller(String page, long edit, String route) {
    return new Runs.Caller(Optional.of(page), edit, route);
  }

  /** Starts work that only a cancellation ends. */
  private CompletableFuture<String> endless(Runs.Caller caller) throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Function<Budget, String> work =
        budget -> {
          started.countDown();
          try {
            while (true) {
              budget.check();
              LockSupport.parkNanos(1_000_000);
            }
          } catch (LimitException stopped) {
            return "unknown";
          }
        };
    CompletableFuture<String> result =
        CompletableFuture.supplyAsync(
            () -> runs.run(caller, job -> work.apply(job.budget())),
            task -> new Thread(task).start());
    started.await();
    return result;
  }

  private static void assertSuperseded(CompletableFuture<String> run) {
    assertEquals(
        409,
        ((Refusal) assertThrows(ExecutionException.class, run::get).getCause())
            .response()
            .status());
  }

  @Test
  void aNewerEditCancelsEveryOlderRunOfItsPageAlone() throws InterruptedException {
    CompletableFuture<String> check = endless(caller("one", 1, "check"));
    CompletableFuture<String> drawing = endless(caller("one", 1, "draw"));
    endless(caller("other", 1, "check"));
    assertEquals(3, runs.count());
    assertEquals("read", runs.run(caller("one", 2, "outline"), budget -> "read"));
    assertSuperseded(check);
    assertSuperseded(drawing);
    assertEquals(1, runs.count());
  }

  @Test
  void aCallCancelsTheEarlierOneOfItsRoute() throws InterruptedException {
    CompletableFuture<String> first = endless(caller("one", 1, "draw"));
    endless(caller("one", 1, "draw"));
    assertSuperseded(first);
  }

  @Test
  void anOlderEditThatArrivesLateDoesNotRun() throws InterruptedException {
    endless(caller("one", 2, "check"));
    assertEquals(
        409,
        assertThrows(Refusal.class, () -> runs.run(caller("one", 1, "check"), budget -> "ran"))
            .response()
            .status());
    assertEquals(1, runs.count());
  }

  @Test
  void onlySoManyRunAtOnce() throws InterruptedException {
    Runs.Caller nameless = new Runs.Caller(Optional.empty(), 0, "check");
    for (int run = 0; run < RequestLimits.RUNS_AT_ONCE; run++) {
      endless(nameless);
    }
    assertEquals(
        503,
        assertThrows(Refusal.class, () -> runs.run(nameless, budget -> "ran")).response().status());
  }
}
