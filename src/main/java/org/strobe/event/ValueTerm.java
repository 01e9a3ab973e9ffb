package org.strobe.event;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.strobe.formula.Term;
import org.strobe.log.FieldName;

/**
 * An event's value: a term whose variables are x and the inputs.
 *
 * @param text as the user wrote it
 */
public record ValueTerm(String text, Term term, Map<String, Input> inputs) {
  public ValueTerm {
    inputs = Map.copyOf(inputs);
  }

  /** What a variable stands for. */
  public sealed interface Input {}

  /** A field's number. */
  public record Numeric(FieldName field) implements Input {}

  /** {@code hex($f)}. */
  public record Hexadecimal(FieldName field) implements Input {}

  /** {@code seconds($f)} and its like. */
  public record Time(FieldName field, DateLayout layout, long unitsPerSecond) implements Input {}

  /** {@code round(t)} and its like. Inside, nothing is rounded. */
  public record Rounded(Term exact, RoundingMode mode) implements Input {}

  /** A number with a decimal point. */
  public record Decimal(BigDecimal value) implements Input {}

  public static ValueTerm of(FieldName field) {
    return new ValueTerm(
        field.spelled(), new Term.Variable("field"), Map.of("field", new Numeric(field)));
  }
}
