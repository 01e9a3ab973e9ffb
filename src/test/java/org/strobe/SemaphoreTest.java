package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The monitoring example of docs/library.md. */
class SemaphoreTest {
  private final Semaphore semaphore = new Semaphore(2);
  private final Monitor monitor =
      Spec.parse(
              """
              pattern Permits {
                open[x' = 2] (acquire[x' = x - 1] | release[x' = x + 1 and x' <= 2])*
              }
              """)
          .language("Permits")
          .monitor();

  /** One lock covers the call and its report, so that events arrive in their true order. */
  private synchronized boolean tryAcquire() {
    boolean acquired = semaphore.tryAcquire();
    if (acquired) {
      monitor.observe("acquire", semaphore.availablePermits());
    }
    return acquired;
  }

  private synchronized void release() {
    semaphore.release();
    monitor.observe("release", semaphore.availablePermits());
  }

  @Test
  void catchesAReleaseTooMany() {
    monitor.observe("open", semaphore.availablePermits());
    IntStream.range(0, 10_000).parallel().filter(job -> tryAcquire()).forEach(job -> release());
    assertTrue(monitor.isComplete());

    release();
    assertEquals(
        "release(3) cannot follow the value 2; allowed: acquire when x' = 1",
        monitor.violation().orElseThrow().toString());
  }
}
