package org.strobe.learn.guess;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.strobe.learn.Guard;
import org.strobe.learn.Numerals;

/** A guard, as criteria that all hold. */
public record Guess(List<Criterion> criteria) {
  public boolean admits(long x, long next) {
    return criteria.stream().allMatch(criterion -> criterion.holds(x, next));
  }

  /** With their values raised by so much. */
  public boolean admitsAll(EventSample events, long raised) {
    return IntStream.range(0, events.size())
        .allMatch(index -> admits(events.x(index), events.value(index) + raised));
  }

  public boolean isExact() {
    return criteria.stream().anyMatch(Criterion.Follows.class::isInstance);
  }

  /** Whether it is one exact rule, or one direction. */
  public boolean isPlain() {
    return criteria.size() == 1
        && (isExact()
            || (criteria.get(0) instanceof Criterion.Within range
                && range.view() == View.STEP
                && Math.abs(range.lower().orElse(0)) + Math.abs(range.upper().orElse(0)) <= 1));
  }

  public boolean looksAt(View view) {
    return criteria.stream()
        .anyMatch(
            criterion ->
                (criterion instanceof Criterion.Within range && range.view() == view)
                    || (criterion instanceof Criterion.Aligned aligned && aligned.view() == view));
  }

  /** Empty if there is no criterion. */
  public String text() {
    Guard guard = new Guard();
    for (Criterion criterion : criteria) {
      if (criterion instanceof Criterion.Follows follows) {
        guard.and(follows.effect().guard());
      } else if (criterion instanceof Criterion.Aligned aligned) {
        guard.and(
            Guard.remainder(term(aligned.view()), aligned.unit())
                + " = "
                + Numerals.text(aligned.rest()));
      } else if (criterion instanceof Criterion.Within range && range.view() != View.STEP) {
        guard.within(term(range.view()), range.lower(), range.upper());
      } else if (criterion instanceof Criterion.Within range) {
        steps(guard, range);
      }
    }
    return guard.text();
  }

  private static String term(View view) {
    return view == View.BEFORE ? "x" : view == View.VALUE ? "x'" : "x' - x";
  }

  /** Round a modulus, an open end lies half a lap away. */
  private static void steps(Guard guard, Criterion.Within range) {
    long modulus = range.wheel().modulus();
    if (modulus == 0) {
      guard.stepWithin(range.lower(), range.upper());
      return;
    }
    long least = Math.max(range.least(), modulus / 2 - modulus + 1);
    long most = Math.min(range.most(), modulus / 2);
    if (least >= 0 || most <= 0) {
      long nearest = least >= 0 ? least : -most;
      guard.within(
          Guard.remainder(least >= 0 ? "x' - x" : "x - x'", modulus),
          nearest == 0 ? OptionalLong.empty() : OptionalLong.of(nearest),
          OptionalLong.of(least >= 0 ? most : -least));
    } else {
      guard.within(
          Guard.remainder(Guard.plus("x' - x", -least), modulus),
          OptionalLong.empty(),
          OptionalLong.of(most - least));
    }
  }
}
