package org.strobe.event;

import java.time.Instant;
import org.strobe.log.Field;
import org.strobe.log.LogException;
import org.strobe.log.Numbers;
import org.strobe.log.Records;

/** Reads a field as a number or a time. An error says which conversion would read it. */
final class FieldValues {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final FieldScope scope;
  private final String letter;

  /** {@code letter} is the event's, as an event line would write it. */
  FieldValues(FieldScope scope, String letter) {
    this.scope = scope;
    this.letter = letter;
  }

  /** {@code exact} says whether it stands inside a rounding, and so may have decimals. */
  Fraction number(Records records, Field field, boolean exact) {
    long plain = Numbers.plain(field);
    if (plain != Numbers.UNUSUAL) {
      return Fraction.of(plain);
    }
    if (Numbers.isAmbiguous(field, exact)) {
      throw refuse(
          records,
          field,
          "is ambiguous: its digits may be grouped in thousands",
          Numbers.isAmbiguous(field, true)
              ? "write it with digits alone"
              : "if the point is a decimal one, "
                  + converted(field, "round(%s * 1000)")
                  + " reads it");
    }
    Fraction number =
        Fraction.of(
            Numbers.parse(field.text())
                .orElseThrow(() -> refuse(records, field, "is not a number", helpFor(field))));
    if (!exact && !number.isWhole()) {
      throw refuse(
          records,
          field,
          "is fractional",
          "values are whole; " + converted(field, "round(%s * 100)") + " counts hundredths");
    }
    return number;
  }

  Fraction hexadecimal(Records records, Field field) {
    return Fraction.of(
        Numbers.hexadecimal(field.text())
            .orElseThrow(
                () ->
                    refuse(
                        records,
                        field,
                        "is not hexadecimal",
                        "hex reads digits such as 2A, 0x2a or 01 FF")));
  }

  /** The units since the start of 1970, with their fraction. */
  Fraction time(Records records, Field field, ValueTerm.Time time) {
    Instant instant =
        time.layout()
            .read(field.text())
            .orElseThrow(
                () ->
                    refuse(
                        records,
                        field,
                        "is no date of this layout",
                        Numbers.resemblesOne(field)
                            ? "it is a number already; "
                                + converted(field, "round(%s * 1000)")
                                + " makes milliseconds of seconds"
                            : !time.layout().equals(DateLayout.USUAL)
                                ? "the layout must fit the whole field; a zone must be an offset, a region, or an abbreviation with one meaning"
                                : "a second argument gives the layout, as in "
                                    + converted(field, "seconds(%s, \"dd.MM.yyyy HH:mm:ss\")")));
    Fraction seconds = Fraction.of(instant.getEpochSecond());
    return (instant.getNano() == 0
            ? seconds
            : seconds.plus(Fraction.of(instant.getNano()).over(Fraction.of(NANOS_PER_SECOND))))
        .times(Fraction.of(time.unitsPerSecond()));
  }

  LogException refuse(Records records, Field field, String cause, String help) {
    return scope.error(
        records, field, "the value " + LogException.quote(field.text()) + " " + cause, help);
  }

  private String helpFor(Field field) {
    String text = field.text();
    if (DateLayout.USUAL.read(text).isPresent()) {
      return "it is a date: " + converted(field, "seconds(%s)") + " reads it, and so does millis";
    }
    if (Numbers.hexadecimal(text).isPresent()) {
      return "if it is hexadecimal, " + converted(field, "hex(%s)") + " reads it";
    }
    if (text.matches(".{0,30}\\d[-/.:]\\d\\d?[-/.:]\\d.{0,30}")) {
      return "if it is a date, give its layout, as in "
          + converted(field, "seconds(%s, \"dd.MM.yyyy HH:mm:ss\")");
    }
    if (text.matches("[\\p{L}\\p{Sc}=: ]*+-?\\d[\\d.]*+[\\p{L}\\p{Sc}%°/ ]*+")) {
      return "a group picks the number out of it, as in "
          + inEventLine(field, "$n", " when " + field.name().spelled() + " ~ `(?<n>-?[\\d.]+)`");
    }
    if (text.chars().anyMatch(Character::isDigit)) {
      return "a number reads like 42, -42, 4.2e1 or 0x2A";
    }
    return "a condition passes over such records, as in "
        + inEventLine(
            field, field.name().spelled(), " when " + field.name().spelled() + " ~ `\\d`");
  }

  private String converted(Field field, String conversion) {
    String term = conversion.replace("%s", field.name().spelled());
    return field.name().option().isEmpty() ? term : inEventLine(field, term, "");
  }

  private String inEventLine(Field field, String term, String condition) {
    String line = letter + "(" + term + ")" + condition;
    return field.name().option().isEmpty()
        ? "event " + line
        : "--event '" + line.replace("'", "'\\''") + "'";
  }
}
