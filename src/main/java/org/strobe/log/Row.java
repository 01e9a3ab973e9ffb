package org.strobe.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The fields that are wanted of each record, with what the readers may know of their use. It is
 * filled in before a log is read.
 */
public final class Row {
  private final Set<Field> required = new LinkedHashSet<>();
  private final Set<Field> numbers = new LinkedHashSet<>();
  private final List<List<Field>> uses = new ArrayList<>();
  private Field[] fields = {};

  /** The one field of this name. A table must have a column for each that is {@code required}. */
  public Field want(FieldName name, boolean isRequired) {
    Field field =
        Stream.of(fields).filter(known -> known.name().equals(name)).findFirst().orElse(null);
    if (field == null) {
      field = new Field(name);
      fields = Arrays.copyOf(fields, fields.length + 1);
      fields[fields.length - 1] = field;
    }
    if (isRequired) {
      required.add(field);
    }
    return field;
  }

  /**
   * Notes that the field is read as a number. Fields that are not the row's are ignored here and in
   * {@link #addUse}.
   */
  public void expectNumber(Field field) {
    if (required.contains(field)) {
      numbers.add(field);
    }
  }

  /** Notes that a record with these fields can be an event. Returns whether any is the row's. */
  public boolean addUse(List<Field> together) {
    List<Field> own = together.stream().filter(required::contains).toList();
    return !own.isEmpty() && uses.add(own);
  }

  /** Not to be changed. */
  public Field[] fields() {
    return fields;
  }

  public List<Field> required() {
    return List.copyOf(required);
  }

  public List<Field> numbers() {
    return List.copyOf(numbers);
  }

  /** Whether the present record has all the fields of some use. */
  public boolean isUsable() {
    return uses.stream().anyMatch(use -> use.stream().allMatch(Field::isPresent));
  }

  /**
   * Whether the present record is usable, and has numbers where they are expected. With several
   * uses, one number will do.
   */
  public boolean isPlausible() {
    Stream<Field> expected = numbers.stream();
    return isUsable()
        && (numbers.isEmpty()
            || (uses.size() > 1
                ? expected.anyMatch(Numbers::resemblesOne)
                : expected.allMatch(Numbers::resemblesOne)));
  }

  public void clear() {
    for (Field field : fields) {
      field.clear();
    }
  }
}
