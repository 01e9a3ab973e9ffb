package org.strobe.budget;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time and states that one job may use, and the record of where they went.
 *
 * <p>Any thread may cancel the job or read its progress.
 */
public final class Budget {
  /** The most states that one construction or search may hold, unless the user asks for more. */
  public static final long DEFAULT_MAX_STATES = 20_000_000;

  private static final int TICKS_PER_LOOK = 8;

  /** The time and states that went into one stage. */
  public record Usage(String stage, Duration time, long states) {}

  private final long started = System.nanoTime();
  private final @Nullable Duration timeout;
  private long timeoutNanos;
  private final long maxStates;
  private final @Nullable Budget outer;
  private final Map<String, Usage> usage = new LinkedHashMap<>();
  private final AtomicLong states = new AtomicLong();
  private final Set<Enum<?>> credited = new LinkedHashSet<>();
  private volatile boolean cancelled;
  private String stage = "starting";
  private long stageStarted = started;
  private long statesBeforeStage;
  private int ticks;
  private @Nullable Object unfinished;

  private Budget(@Nullable Duration timeout, long maxStates, @Nullable Budget outer) {
    this.outer = outer;
    this.timeout = timeout;
    this.timeoutNanos = timeout == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
    this.maxStates = maxStates;
  }

  /** No time limit, and the default limit on states. */
  public static Budget unlimited() {
    return new Budget(null, DEFAULT_MAX_STATES, null);
  }

  /** The clock starts now. */
  public static Budget of(Optional<Duration> timeout, long maxStates) {
    return new Budget(timeout.orElse(null), maxStates, null);
  }

  /** A budget for a side job: it ends with this one, or once it has made so many states in all. */
  public Budget narrowedTo(long fewerStates) {
    return new Budget(null, Math.min(fewerStates, maxStates), this);
  }

  /** Throws if the job must stop. Cheap; call it at least every few milliseconds. */
  public void tick() {
    if (++ticks % TICKS_PER_LOOK == 0) {
      check();
    }
  }

  /** Like {@link #tick}, but always looks. An interrupted thread stays interrupted. */
  public void check() {
    if (outer != null) {
      outer.check();
    }
    if (isCancelled()) {
      throw Obstacle.stopped("cancelled").raised();
    }
    if (timeout != null && System.nanoTime() - started > timeoutNanos) {
      String seconds =
          BigDecimal.valueOf(TimeUnit.NANOSECONDS.convert(timeout), 9)
              .stripTrailingZeros()
              .toPlainString();
      throw Obstacle.stopped("timed out after " + seconds + " s; --timeout raises the limit")
          .raised();
    }
  }

  /** Counts one more state of a construction that now holds {@code held}, and ticks. */
  public void addState(long held) {
    long made = states.incrementAndGet();
    if ((outer == null ? held : made) > maxStates) {
      throw Obstacle.stopped(
              "needs more than " + maxStates + " states; --max-states raises the limit")
          .raised();
    }
    tick();
  }

  public long maxStates() {
    return maxStates;
  }

  public void cancel() {
    cancelled = true;
  }

  /** Does {@code work} as a stage of its own, whose time the enclosing stage is not charged. */
  public <T> T during(String name, Supplier<T> work) {
    String outer = switchTo(name);
    try {
      return work.get();
    } finally {
      switchTo(outer);
    }
  }

  /**
   * Does work that only improves a result, or nothing if any limit stops it. It gets half of the
   * time that is left, so that the job can still finish. Only the job's thread may call it.
   */
  public <T> Optional<T> asAnExtra(Supplier<T> work) {
    long whole = timeoutNanos;
    timeoutNanos -= (whole - (System.nanoTime() - started)) / 2;
    try {
      return Outcome.evenIfStopped(work).value();
    } catch (OutOfMemoryError full) {
      return Optional.empty();
    } finally {
      timeoutNanos = whole;
    }
  }

  /**
   * Notes that one of a strategy's methods did part of the job. Only the job's thread may call it.
   */
  public void credit(Enum<?> method) {
    credited.add(method);
  }

  /**
   * Does work on one part of the input, which is {@link #unfinished} if the work throws. Only the
   * job's thread may call it.
   */
  public <T> T workingOn(Object part, Supplier<T> work) {
    Object before = unfinished;
    unfinished = part;
    T result = work.get();
    unfinished = before;
    return result;
  }

  /** The last part of the input on which work was given up or stopped. */
  public Optional<Object> unfinished() {
    return Optional.ofNullable(unfinished);
  }

  public boolean isCancelled() {
    return cancelled || Thread.currentThread().isInterrupted();
  }

  /** The methods that the result so far rests on, for tests and bug reports. */
  public Set<Enum<?>> credited() {
    return Collections.unmodifiableSet(credited);
  }

  public synchronized String stage() {
    return stage;
  }

  /** The states made so far, in all stages. */
  public long states() {
    return states.get();
  }

  /** The stages so far, in the order in which they began. */
  public synchronized List<Usage> usage() {
    switchTo(stage);
    return List.copyOf(usage.values());
  }

  private synchronized String switchTo(String next) {
    long now = System.nanoTime();
    long made = states.get();
    String previous = stage;
    Usage before = usage.getOrDefault(previous, new Usage(previous, Duration.ZERO, 0));
    Duration time = before.time().plusNanos(now - stageStarted);
    usage.put(previous, new Usage(previous, time, before.states() + made - statesBeforeStage));
    stage = next;
    stageStarted = now;
    statesBeforeStage = made;
    return previous;
  }
}
