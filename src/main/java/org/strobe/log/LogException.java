package org.strobe.log;

import java.util.List;
import java.util.stream.Collectors;

/** A log cannot be read, for a cause that lies at a known place in it. */
public final class LogException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_QUOTED = 60;
  private static final int MOST_LISTED = 30;

  private final long line;
  private final String text;
  private final int offset;
  private final String help;

  LogException(long line, String text, int offset, String cause, String help) {
    super(cause);
    this.line = line;
    this.text = text;
    this.offset = Math.max(0, Math.min(offset, text.length()));
    this.help = help;
  }

  /** The line, counted in the file from 1. */
  public long line() {
    return line;
  }

  /** The column, counted in code points from 1. */
  public int column() {
    return text.codePointCount(0, offset) + 1;
  }

  /** The line's text; empty where it cannot be shown. */
  public String text() {
    return text;
  }

  /** The way out, or empty. */
  public String help() {
    return help;
  }

  /** A piece of the log, fit to stand in a message. */
  static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > MOST_QUOTED;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, MOST_QUOTED)) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  static String list(List<String> names) {
    String shown =
        names.stream()
            .limit(MOST_LISTED)
            .map(LogException::quote)
            .collect(Collectors.joining(", "));
    int more = names.size() - MOST_LISTED;
    return names.isEmpty() ? "none" : more > 0 ? shown + " and " + more + " more" : shown;
  }
}
