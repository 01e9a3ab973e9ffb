package org.strobe.learn.guess;

import java.util.OptionalLong;
import org.strobe.learn.Effect;

/** A test of an event's values. */
public sealed interface Criterion {
  boolean holds(long x, long next);

  /** The value follows from x. */
  record Follows(Effect effect) implements Criterion {
    @Override
    public boolean holds(long x, long next) {
      return effect.apply(x) == next;
    }
  }

  /** An end that is open is the least or the greatest long. */
  record Within(View view, Wheel wheel, long least, long most) implements Criterion {
    @Override
    public boolean holds(long x, long next) {
      long number = view.of(x, next, wheel);
      return least <= number && number <= most;
    }

    OptionalLong lower() {
      return least == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(least);
    }

    OptionalLong upper() {
      return most == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(most);
    }
  }

  /** The number leaves this remainder. */
  record Aligned(View view, Wheel wheel, long unit, long rest) implements Criterion {
    @Override
    public boolean holds(long x, long next) {
      return Math.floorMod(view.of(x, next, wheel), unit) == rest;
    }
  }
}
