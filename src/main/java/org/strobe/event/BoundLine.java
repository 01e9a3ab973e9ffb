package org.strobe.event;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strobe.graph.Domain;
import org.strobe.log.Field;
import org.strobe.log.LogException;
import org.strobe.log.Records;
import org.strobe.source.Lexicon;
import org.strobe.source.Unicode;

/** An event line, bound to the fields of a row. */
final class BoundLine {
  private final FieldScope scope;
  private final EventLetters letters;
  private final FieldTest[] tests;
  private final @Nullable Field letterField;
  private final @Nullable String fixedLetter;
  private final int fixedNumber;
  private final CompoundKey key;
  private final ValueReader value;

  /** The fields of the key and of the value. */
  private final Field[] needed;

  private int letter;

  BoundLine(EventLine line, FieldScope scope, EventLetters letters, Domain domain) {
    this.scope = scope;
    this.letters = letters;
    tests =
        line.conditions().stream()
            .map(condition -> new FieldTest(condition, scope))
            .toArray(FieldTest[]::new);
    fixedLetter = line.fixedLetter().orElse(null);
    fixedNumber = line.fixedLetter().map(letters::numberOf).orElse(-1);
    letterField =
        line.letterField().map(name -> scope.find(name, line.fixedLetter().isEmpty())).orElse(null);
    value =
        new ValueReader(
            line.value(),
            scope,
            line.fixedLetter()
                .map(Lexicon::label)
                .orElseGet(() -> line.letterField().orElseThrow().spelled()),
            domain);
    Field[] keys = line.keys().stream().map(name -> scope.find(name, true)).toArray(Field[]::new);
    key = new CompoundKey(keys);
    needed =
        Stream.concat(Stream.of(keys), value.fields().stream()).distinct().toArray(Field[]::new);
    if (!scope
        .row()
        .addUse(Stream.concat(Stream.ofNullable(letterField), Stream.of(needed)).toList())) {
      scope.row().addUse(Stream.of(tests).map(test -> test.subject).toList());
    }
  }

  /** The first condition that does not hold, or null if the line takes the record. */
  @Nullable FieldTest failedTest(Records records) {
    for (FieldTest test : tests) {
      if (test.subject.mark() == Field.Mark.REPEATED) {
        scope.requireText(records, test.subject);
      }
      if (!test.holds()) {
        return test;
      }
    }
    return null;
  }

  /** Looks up the letter, and returns the field that keeps the record from being an event. */
  @Nullable Field fault(Records records) {
    letter = fixedNumber;
    if (letterField != null && (letterField.isPresent() || fixedLetter == null)) {
      letter = letters.numberOf(letterField);
      if (letter < 0) {
        return letterField;
      }
      scope.requireText(records, letterField);
    }
    for (Field field : needed) {
      scope.requireText(records, field);
      if (field.length() == 0) {
        return field;
      }
    }
    return null;
  }

  int letter() {
    return letter;
  }

  @Nullable Field presentLetterField() {
    return letterField != null && letterField.isPresent() ? letterField : null;
  }

  String letterName() {
    return letterField != null && letterField.isPresent()
        ? Unicode.composed(letterField.text())
        : Objects.requireNonNull(fixedLetter);
  }

  Field key() {
    return key.read();
  }

  long value(Records records, long x) {
    return value.read(records, x);
  }

  EventReader.Exposure exposure(Records records) {
    int end = records.text().stripTrailing().length();
    List<Field> exposed =
        Stream.of(
                Stream.ofNullable(letterField),
                Stream.of(needed),
                Stream.of(tests).map(test -> test.subject).filter(scope::isOfRecord))
            .flatMap(fields -> fields)
            .filter(
                field ->
                    field.isPresent()
                        ? scope.offsetOf(records, field)
                                + field.length()
                                + (records.text().startsWith("\"", scope.offsetOf(records, field))
                                    ? 1
                                    : 0)
                            >= end
                        : !field.equals(letterField))
            .distinct()
            .toList();
    if (exposed.isEmpty()) {
      return EventReader.Exposure.NONE;
    }
    return exposed.size() == 1
            && value.isJust(exposed.get(0))
            && exposed.get(0).text().matches("-?[1-9]\\d*")
        ? EventReader.Exposure.LAST_DIGITS
        : EventReader.Exposure.ANY;
  }

  LogException describe(Records records, Field fault) {
    scope.requireText(records, fault);
    if (!fault.isPresent()) {
      return scope.absenceOf(records, fault);
    }
    return fault.length() == 0
        ? scope.error(records, fault, "the " + fault.name().described() + " is empty", "")
        : scope.error(
            records,
            fault,
            "the letter "
                + LogException.quote(fault.text())
                + " is not in the alphabet, which has "
                + LogException.list(letters.names()),
            "");
  }

  /**
   * Why the field, which is a fault or else the subject of a failed test, makes the record no
   * event.
   */
  Miss missAt(Records records, Field field, boolean isFault) {
    String described = field.name().described();
    if (!isFault && !scope.isOfRecord(field)) {
      return Miss.of("the line does not match");
    }
    if (!field.isPresent()) {
      return new Miss("the record has no " + described, "fields", records.fieldNames());
    }
    if (!isFault) {
      return new Miss("no condition takes its " + described, "values", List.of(field.text()));
    }
    return field.length() == 0
        ? Miss.of("the " + described + " is empty")
        : new Miss("the letter is not in the alphabet", "letters", List.of(field.text()));
  }
}
