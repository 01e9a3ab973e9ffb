package org.strobe.spec;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work that recurses on the nesting of a spec, whatever stack the caller has. */
public final class DeepStack {
  /** Address space only: memory is taken as the stack grows. */
  private static final long STACK_BYTES = 512L << 20;

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "strobe", STACK_BYTES);
      setDaemon(true);
    }
  }

  private DeepStack() {}

  /**
   * Returns or throws what the work does. An interruption of the caller is passed on to the work,
   * and the caller stays interrupted.
   */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    boolean interruptedBefore = Thread.interrupted();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              if (interruptedBefore) {
                Thread.currentThread().interrupt();
              }
              return work.get();
            });
    Worker worker = new Worker(task);
    worker.start();
    boolean interrupted = interruptedBefore;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          worker.interrupt();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
