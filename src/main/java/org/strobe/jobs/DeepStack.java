package org.strobe.jobs;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work that recurses on the nesting of a spec, whatever stack the caller has. Its threads are
 * kept for a few seconds, since starting one costs many times a small job.
 */
public final class DeepStack {
  /** Enough for every kind of nesting at its limit. It is address space only, until it is used. */
  private static final long USUAL_BYTES = 32L << 20;

  /** For kinds of nesting that multiply, as deep formulas do in a deep chain of predicates. */
  private static final long LARGEST_BYTES = 512L << 20;

  private static final long IDLE_SECONDS = 5;

  private static final Executor USUAL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> new Worker(work, USUAL_BYTES));

  private static final class Worker extends Thread {
    Worker(Runnable work, long stackBytes) {
      super(null, work, "strobe", stackBytes, false);
      setDaemon(true);
      // A kept thread must not hold on to the class loader of whoever called first.
      setContextClassLoader(DeepStack.class.getClassLoader());
    }
  }

  /**
   * Work that can be interrupted while it waits or runs, but not after, when its thread has moved
   * on.
   */
  private static final class Task<T> implements Callable<T> {
    private final Supplier<T> work;
    private @Nullable Thread runner;
    private boolean interrupted;

    Task(Supplier<T> work) {
      this.work = work;
    }

    @Override
    public T call() {
      runOn(Thread.currentThread());
      try {
        return work.get();
      } finally {
        runOn(null);
      }
    }

    synchronized void interrupt() {
      interrupted = true;
      runOn(runner);
    }

    private synchronized void runOn(@Nullable Thread thread) {
      runner = thread;
      if (interrupted && thread != null) {
        thread.interrupt();
      }
    }
  }

  private DeepStack() {}

  /**
   * Returns or throws what the work does. Work that overflows the usual stack starts again on the
   * largest, so it must be repeatable. An interruption of the caller is passed on to the work, and
   * the caller stays interrupted.
   */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    try {
      return callOn(USUAL, work);
    } catch (StackOverflowError deeper) {
      return callOn(task -> new Worker(task, LARGEST_BYTES).start(), work);
    }
  }

  private static <T> T callOn(Executor executor, Supplier<T> work) {
    Task<T> task = new Task<>(work);
    FutureTask<T> result = new FutureTask<>(task);
    boolean interrupted = Thread.interrupted();
    try {
      if (interrupted) {
        task.interrupt();
      }
      executor.execute(result);
      while (true) {
        try {
          return result.get();
        } catch (InterruptedException e) {
          interrupted = true;
          task.interrupt();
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
