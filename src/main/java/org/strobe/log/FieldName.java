package org.strobe.log;

/**
 * How the user asks for a field of a record.
 *
 * @param text the name, or else the column's number
 * @param isName whether a header or a member may have this text as its name
 * @param column the column from 1, which counts where no name does; else 0
 * @param option the flag that gives the name, or empty if an event line does
 */
public record FieldName(String text, boolean isName, int column, String option) {
  /** {@code $0}. */
  public static final FieldName WHOLE_LINE = ofColumn(0);

  public static FieldName of(String name) {
    return new FieldName(name, true, 0, "");
  }

  public static FieldName ofColumn(int column) {
    return new FieldName(Integer.toString(column), false, column, "");
  }

  /** An option's number is a column, where no header has that name. */
  public static FieldName ofOption(String option, String text) {
    return new FieldName(
        text, true, text.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(text) : 0, option);
  }

  /** As an event line would write it. */
  public String spelled() {
    return "$"
        + (column > 0 || !isName || text.matches("[\\p{L}_@][\\w\\p{L}@]*(\\.[\\w\\p{L}@]+)*+")
            ? text
            : '"' + text + '"');
  }

  /** As a message names it. */
  public String described() {
    return column > 0 || !isName ? "column " + text : "field " + LogException.quote(text);
  }
}
