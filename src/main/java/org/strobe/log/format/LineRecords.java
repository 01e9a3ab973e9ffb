package org.strobe.log.format;

import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.Records;
import org.strobe.log.Row;

/**
 * A format whose records are lines, unless it says otherwise. Alone it is free text, which has no
 * fields.
 */
class LineRecords implements Records {
  final Lines lines;
  final Row row;
  Role role = Role.DATA;

  LineRecords(Lines lines, Row row) {
    this.lines = lines;
    this.row = row;
  }

  /**
   * Fills the cleared row from the present line, which is not blank. Returns false if it is a
   * header.
   */
  boolean read() {
    return true;
  }

  @Override
  public boolean next() {
    while (lines.next()) {
      if (!lines.isBlank()) {
        row.clear();
        role = lines.isComment() ? Role.REMARK : Role.DATA;
        if (read()) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public long line() {
    return lines.number();
  }

  @Override
  public final Role role() {
    return role;
  }

  @Override
  public String text() {
    return lines.text();
  }

  @Override
  public final void showText(Field whole) {
    if (isWholeLine()) {
      whole.setPadded(lines.chars(), lines.start(), lines.end(), 0);
    } else {
      Records.super.showText(whole);
    }
  }

  /** Whether the record is the present line, no more and no less. */
  boolean isWholeLine() {
    return true;
  }

  @Override
  public LogException absenceOf(Field field) {
    return errorAt(0, "the line has no " + field.name().described(), "");
  }

  @Override
  public boolean mayBeCut() {
    return lines.ending() == Lines.End.LOG;
  }

  /** How to ask for another field in this one's place. */
  static String helpToRename(Field field) {
    return field.name().option().isEmpty() ? "" : "name one with " + field.name().option();
  }
}
