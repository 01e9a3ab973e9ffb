package org.strobe.budget;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts a method's steps against its allowance. Steps are counted and not timed, so that every run
 * gives up at the same place, and prints the same. Counting also ticks the job's {@link Budget}.
 */
public final class Meter {
  private static final int STEPS_PER_TICK = 64;
  private static final int TURN_GROWTH = 4;

  /** Unwinds to the {@link #within} whose steps have run out. */
  private static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfSteps() {
      super(null, null, false, false);
    }
  }

  /** Unwinds to the {@link #racing} whose rival has finished. */
  private static final class RaceOver extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RaceOver() {
      super(null, null, false, false);
    }
  }

  /** A rival, with the races that were running when its own began. */
  private static final class Race<T> {
    final LongFunction<Optional<T>> rival;
    final long began;
    final @Nullable Race<?> outer;
    long nextTurn;
    Optional<T> result = Optional.empty();

    Race(LongFunction<Optional<T>> rival, long began, long firstTurn, @Nullable Race<?> outer) {
      this.rival = rival;
      this.began = began;
      this.outer = outer;
      nextTurn = began + firstTurn;
    }
  }

  private @Nullable Race<?> races;
  private @Nullable Budget budget;
  private long allowance;
  private long spent;

  private Meter(@Nullable Budget budget, long allowance) {
    this.budget = budget;
    this.allowance = allowance;
  }

  /** Only counts, until {@link #within} sets an allowance. */
  public static Meter of(Budget budget) {
    return new Meter(budget, Long.MAX_VALUE);
  }

  /** For a method that {@link #count}s its steps and looks at what is {@link #left}. */
  public static Meter of(Budget budget, long allowance) {
    return new Meter(budget, allowance);
  }

  /** For arithmetic, which knows no job. Its allowance must be too small to hold up a time-out. */
  public static Meter unwatched(long allowance) {
    return new Meter(null, allowance);
  }

  /** The job of a meter that is not {@link #unwatched}. */
  public Budget budget() {
    return Objects.requireNonNull(budget);
  }

  /** Goes on counting for another job. */
  public void chargeTo(Budget next) {
    budget = next;
  }

  public long spent() {
    return spent;
  }

  /** Negative once the allowance is overdrawn. */
  public long left() {
    return allowance - spent;
  }

  /** Counts steps, and goes on even if they overdraw the allowance. */
  public void count(long steps) {
    spent += steps;
    if (budget != null) {
      budget.tick();
    }
  }

  /**
   * The result of the work, or nothing if it {@link #spend}s more than the given steps. Calls nest.
   */
  public <T> Optional<T> within(long steps, Supplier<T> work) {
    long outer = allowance;
    allowance = steps < left() ? spent + steps : outer;
    try {
      return Optional.of(work.get());
    } catch (OutOfSteps e) {
      if (spent > outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      allowance = outer;
    }
  }

  /** Counts steps, and abandons the work of {@link #within} if they overdraw its allowance. */
  public void spend(long steps) {
    count(steps);
    if (spent > allowance) {
      throw new OutOfSteps();
    }
    for (Race<?> race = races; race != null; race = race.outer) {
      if (spent >= race.nextTurn) {
        giveTurn(race);
      }
    }
  }

  /**
   * The result of the work or of its rival, whichever comes first. The work is never restarted. It
   * pauses inside {@link #spend} after {@code firstTurn} steps, and again whenever they have grown
   * fourfold. The rival is then told those steps, should keep {@link #within} a share of them, and
   * may return nothing. Its own steps count against no allowance outside it.
   */
  public <T> T racing(Supplier<T> work, long firstTurn, LongFunction<Optional<T>> rival) {
    Race<T> race = new Race<>(rival, spent, firstTurn, races);
    races = race;
    try {
      return work.get();
    } catch (RaceOver over) {
      return race.result.orElseThrow(() -> over);
    } finally {
      races = race.outer;
    }
  }

  /** The same, where the job credits the rival's {@code name} if it wins. */
  public <T> T racing(
      Supplier<T> work, long firstTurn, Enum<?> name, LongFunction<Optional<T>> rival) {
    return racing(
        work,
        firstTurn,
        steps -> {
          Optional<T> result = rival.apply(steps);
          if (result.isPresent()) {
            budget().credit(name);
          }
          return result;
        });
  }

  private <T> void giveTurn(Race<T> race) {
    long spentBefore = spent;
    long allowanceBefore = allowance;
    Race<?> racesBefore = races;
    allowance = Long.MAX_VALUE;
    races = null;
    try {
      race.result = race.rival.apply(spent - race.began);
    } finally {
      spent = spentBefore;
      allowance = allowanceBefore;
      races = racesBefore;
    }
    if (race.result.isPresent()) {
      throw new RaceOver();
    }
    race.nextTurn = spent + (TURN_GROWTH - 1) * (spent - race.began);
  }

  /** Spends one step, at the cost of an increment: for loops that do one look-up a round. */
  public void step() {
    if (++spent % STEPS_PER_TICK == 0) {
      spend(0);
    }
  }

  /** Spends a step on one more state of a construction that now holds {@code held}. */
  public void addState(int held) {
    budget().addState(held);
    step();
  }
}
