package org.strobe.log;

/** One format's way through a log. Each step fills the {@link Row} that it was made with. */
sealed interface Records permits TableRecords, JsonRecords, PlainRecords {
  /** Moves to the next record that is not blank, if there is one. */
  boolean next();

  /** The line on which the record starts. */
  long line();

  /** An error that points at the field, or at the record if the field is absent. */
  LogException error(Field field, String cause, String help);

  /** Says that the record does not have the field. */
  String describeAbsence(Field field);
}
