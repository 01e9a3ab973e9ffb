package org.strobe.event;

import java.util.HashMap;
import java.util.Map;
import org.strobe.log.Field;
import org.strobe.log.FieldName;
import org.strobe.log.LogException;
import org.strobe.log.Records;
import org.strobe.log.Row;

/**
 * The fields in sight of one event line: the groups of its conditions, the whole line, and the
 * record's own. It places errors in them.
 */
final class FieldScope {
  private final Row row;
  private final Field wholeLine;
  private final Map<String, Field> groups = new HashMap<>();

  /** For each group, the field in which it is found. */
  private final Map<Field, Field> subjects = new HashMap<>();

  private boolean usesWholeLine;

  FieldScope(Row row, Field wholeLine) {
    this.row = row;
    this.wholeLine = wholeLine;
  }

  Row row() {
    return row;
  }

  boolean usesWholeLine() {
    return usesWholeLine;
  }

  Field find(FieldName name, boolean isRequired) {
    if (name.equals(FieldName.WHOLE_LINE)) {
      usesWholeLine = true;
      return wholeLine;
    }
    Field group = name.isName() ? groups.get(name.text()) : null;
    return group != null ? group : row.want(name, isRequired);
  }

  Field addGroup(String name, Field subject) {
    Field group = new Field(FieldName.of(name));
    groups.put(name, group);
    subjects.put(group, subject);
    return group;
  }

  boolean isOfRecord(Field field) {
    return !field.equals(wholeLine) && !subjects.containsKey(field);
  }

  LogException error(Records records, Field field, String cause, String help) {
    return records.errorAt(offsetOf(records, field), cause, help);
  }

  LogException absenceOf(Records records, Field field) {
    return isOfRecord(field)
        ? records.absenceOf(field)
        : records.errorAt(
            0,
            "the group " + LogException.quote(field.name().text()) + " took no part in the match",
            "");
  }

  /** Refuses a field that has no one text. */
  void requireText(Records records, Field field) {
    if (field.mark() == Field.Mark.REPEATED) {
      throw error(
          records,
          field,
          "the record has the " + field.name().described() + " twice",
          "give the two different names, or pick one out with --match");
    }
    if (field.mark() == Field.Mark.STRUCTURE) {
      String asked =
          field.name().option().isEmpty()
              ? field.name().spelled()
              : field.name().option() + " " + field.name().text();
      throw error(
          records,
          field,
          "the " + field.name().described() + " holds an object or an array",
          "name a part of it, as in " + asked + ".b or " + asked + ".0");
    }
  }

  int offsetOf(Records records, Field field) {
    Field subject = subjects.get(field);
    return subject != null
        ? offsetOf(records, subject) + Math.max(0, field.place())
        : field.equals(wholeLine) ? 0 : records.offsetOf(field);
  }
}
