package org.strobe.log;

import java.util.List;

/**
 * One format's way through a log. Every line that is not blank or a header is part of one record.
 * Each step fills the {@link Row}.
 */
public interface Records {
  /** What is expected of a record. */
  enum Role {
    DATA,
    /** A comment or the like. It is an event if it reads as one, and else is passed over. */
    REMARK,
    /**
     * It stands above the header. It is passed over, but one that reads as an event is an error.
     */
    TITLE
  }

  /** Moves to the next record, if there is one. */
  boolean next();

  /** The line on which the record starts. */
  long line();

  Role role();

  /** The record as the log has it, with line feeds if it spans lines. */
  String text();

  /** Points the field at {@link #text}. */
  default void showText(Field whole) {
    char[] text = text().toCharArray();
    whole.setPadded(text, 0, text.length, 0);
  }

  /** Where in {@link #text} the field starts, or would. */
  default int offsetOf(Field field) {
    return Math.max(0, field.place());
  }

  /** An error at an offset in {@link #text}. */
  default LogException errorAt(int offset, String cause, String help) {
    return LogException.within(line(), text(), offset, cause, help);
  }

  /**
   * The error that the record does not have the field. Its help says what would find it, if
   * anything.
   */
  LogException absenceOf(Field field);

  /** The names of the fields that the record has, where they differ from record to record. */
  default List<String> fieldNames() {
    return List.of();
  }

  /** Whether the log ends within this record's line, so that wanted text may be missing. */
  boolean mayBeCut();
}
