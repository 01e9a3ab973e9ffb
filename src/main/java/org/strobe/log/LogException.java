package org.strobe.log;

import java.util.Collection;
import java.util.stream.Collectors;
import org.strobe.source.Message;

/**
 * A log cannot be read, for a cause that lies at a known place in it. A warning is one that is not
 * thrown.
 */
public final class LogException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_QUOTED = 60;
  private static final int MOST_LISTED = 30;

  private final long line;
  private final String text;
  private final int offset;
  private final String help;
  private boolean cut;

  public LogException(long line, String text, int offset, String cause, String help) {
    super(cause, null, false, false);
    this.line = line;
    this.text = text;
    this.offset = Math.max(0, Math.min(offset, text.length()));
    this.help = help;
  }

  /** At an offset in a text that starts on the given line, and may have more. */
  public static LogException within(
      long firstLine, String text, int offset, String cause, String help) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', start);
    long above = text.chars().limit(start).filter(c -> c == '\n').count();
    return new LogException(
        firstLine + above,
        text.substring(start, end < 0 ? text.length() : end),
        offset - start,
        cause,
        help);
  }

  /** The same place, with other words. */
  public LogException saying(String cause, String otherHelp) {
    return new LogException(line, text, offset, cause, otherHelp);
  }

  /** Marks an error whose one cause is that the log ends inside a record. */
  public LogException cutIf(boolean ended) {
    cut = ended;
    return this;
  }

  public boolean isCut() {
    return cut;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The line, counted in the file from 1. */
  public long line() {
    return line;
  }

  /** The column, counted in code points from 1. */
  public int column() {
    return text.codePointCount(0, offset) + 1;
  }

  /** The way out, or empty. */
  public String help() {
    return help;
  }

  /** The place, the cause, the line with a caret, and the help. */
  public String render(String file, boolean isError) {
    return Message.renderInLine(isError, file, line, column(), text, reason(), help);
  }

  /** A piece of the log, fit to stand in a message. */
  public static String quote(String text) {
    boolean tooLong = text.codePointCount(0, text.length()) > MOST_QUOTED;
    String shown =
        tooLong ? text.substring(0, text.offsetByCodePoints(0, MOST_QUOTED)) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  public static String list(Collection<String> names) {
    String shown =
        names.stream()
            .limit(MOST_LISTED)
            .map(LogException::quote)
            .collect(Collectors.joining(", "));
    int more = names.size() - MOST_LISTED;
    return names.isEmpty() ? "none" : more > 0 ? shown + " and " + more + " more" : shown;
  }
}
