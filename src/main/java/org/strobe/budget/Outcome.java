package org.strobe.budget;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The result of a method that may give up: a value, or the obstacle that stood in its way. */
public final class Outcome<T> {
  private final @Nullable T value;
  private final @Nullable Obstacle obstacle;

  private Outcome(@Nullable T value, @Nullable Obstacle obstacle) {
    this.value = value;
    this.obstacle = obstacle;
  }

  public static <T> Outcome<T> done(T value) {
    return new Outcome<>(value, null);
  }

  public static <T> Outcome<T> blocked(Obstacle obstacle) {
    return new Outcome<>(null, obstacle);
  }

  /** Tries one method. An obstacle that ends the whole job, such as a time-out, passes through. */
  public static <T> Outcome<T> of(Supplier<T> method) {
    Outcome<T> outcome = evenIfStopped(method);
    if (outcome.obstacle != null && outcome.obstacle.endsTheJob()) {
      throw outcome.obstacle.raised();
    }
    return outcome;
  }

  /** Like {@link #of}, for a method that has an outcome of its own. */
  public static <T> Outcome<T> flat(Supplier<Outcome<T>> method) {
    return of(method).orElseGet(Outcome::blocked);
  }

  /**
   * Like {@link #of}, for a method that works by its effects. Returns what stopped it, if anything.
   */
  public static Optional<Obstacle> obstacleTo(Runnable method) {
    return of(() -> {
          method.run();
          return true;
        })
        .obstacle();
  }

  /**
   * Like {@link #of}, but every obstacle becomes a value: for a whole job, or an optional extra.
   */
  public static <T> Outcome<T> evenIfStopped(Supplier<T> work) {
    try {
      return done(work.get());
    } catch (LimitException raised) {
      return blocked(raised.obstacle());
    }
  }

  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  public Optional<Obstacle> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  public boolean isDone() {
    return obstacle == null;
  }

  public <U> Outcome<U> map(Function<T, U> change) {
    return obstacle == null ? done(change.apply(Objects.requireNonNull(value))) : blocked(obstacle);
  }

  public T orElse(T otherwise) {
    return value != null ? value : otherwise;
  }

  public T orElseGet(Function<Obstacle, T> otherwise) {
    return value != null ? value : otherwise.apply(Objects.requireNonNull(obstacle));
  }

  /**
   * The value, for a caller that has no other method: the obstacle then becomes the caller's own.
   */
  public T orRaise() {
    return orElseThrow(Obstacle::raised);
  }

  public T orElseThrow(Function<Obstacle, RuntimeException> failure) {
    if (value == null) {
      throw failure.apply(Objects.requireNonNull(obstacle));
    }
    return value;
  }
}
