package org.strobe.event;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.log.FieldName;
import org.strobe.regex.Regex;

/**
 * One way in which a record becomes an event. A named group of a condition hides the record's field
 * of that name, in all that follows it.
 *
 * @param letterField the field that holds the letter, if one does
 * @param fixedLetter the letter otherwise; if both are given, the field may be absent
 */
public record EventLine(
    Optional<FieldName> letterField,
    Optional<String> fixedLetter,
    ValueTerm value,
    List<Condition> conditions,
    List<FieldName> keys) {
  public EventLine {
    conditions = List.copyOf(conditions);
    keys = List.copyOf(keys);
  }

  /** A test of a field's text. An absent field counts as empty. */
  public sealed interface Condition {
    FieldName field();

    boolean negated();
  }

  /** {@code =} or {@code !=}. */
  public record Equals(FieldName field, boolean negated, String text) implements Condition {}

  /** {@code ~} or {@code !~}, with the groups that become fields. */
  public record Matches(FieldName field, boolean negated, Regex regex, Map<String, Integer> groups)
      implements Condition {}

  public EventLine withKeys(List<FieldName> others) {
    return new EventLine(letterField, fixedLetter, value, conditions, others);
  }

  /** The same line, with one more condition before its own. */
  public EventLine after(Condition first) {
    return new EventLine(
        letterField,
        fixedLetter,
        value,
        Stream.concat(Stream.of(first), conditions.stream()).toList(),
        keys);
  }
}
