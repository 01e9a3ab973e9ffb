package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.strobe.arith.Checked;
import org.strobe.mso.linear.Linear;

/**
 * A part of a term that takes few values: a remainder, or (t % A - t % B) / B, as a mask leaves it.
 * The term is {@code factor} times the field, plus {@code rest}.
 *
 * @param unit B, or 1 for a plain remainder
 * @param first with {@code last}, the values of the field at which the term's sign depends on the
 *     rest
 */
record BitField(
    Linear.Remainder remainder, long unit, long factor, Linear rest, long first, long last) {
  /** The field that leaves the fewest values to try. The term must have a remainder. */
  static BitField cheapest(Linear term) {
    List<BitField> fields = new ArrayList<>();
    term.remainders()
        .forEach(
            (high, coefficient) -> {
              fields.add(of(high, 1, coefficient, term.without(high)));
              for (Linear.Remainder low : term.remainders().keySet()) {
                if (term.coefficient(low) == -coefficient
                    && high.modulus() % low.modulus() == 0
                    && high.dividend().reduced(1, low.modulus()).equals(low.dividend())
                    && Checked.cappedProduct(Math.abs(coefficient), low.modulus())
                        != Checked.UNBOUNDED) {
                  fields.add(
                      of(
                          high,
                          low.modulus(),
                          coefficient * low.modulus(),
                          term.without(high).without(low)));
                }
              }
            });
    return Collections.min(fields, Comparator.comparingLong(BitField::undecided));
  }

  private static BitField of(Linear.Remainder remainder, long unit, long factor, Linear rest) {
    // The term can be 0 only where |factor| times the field lies between these.
    long least = factor > 0 ? -rest.extreme(1) : rest.extreme(-1);
    long most = factor > 0 ? -rest.extreme(-1) : rest.extreme(1);
    long count = remainder.modulus() / unit;
    long first = least <= 0 ? 0 : Math.min(count, (least - 1) / Math.abs(factor) + 1);
    long last =
        most == Long.MAX_VALUE
            ? count - 1
            : Math.max(-1, Math.min(count - 1, Math.floorDiv(most, Math.abs(factor))));
    return new BitField(remainder, unit, factor, rest, first, last);
  }

  /** The field's values are 0 up to this. */
  long count() {
    return remainder.modulus() / unit;
  }

  long undecided() {
    return Math.max(0, last - first + 1);
  }
}
