package org.strobe.source;

/**
 * An error or a warning: the place, the cause and the way out.
 *
 * @param help the way out, or empty
 */
public record Message(boolean isError, Span span, String text, String help) {
  private static final int CONTEXT_BEFORE = 70;
  private static final int EXCERPT_LENGTH = 120;

  /** The message with the source line and a caret under the place. Safe to send to a terminal. */
  public String render() {
    return render(span.place(), span.line());
  }

  /** Renders a message about one line of a file that is not held whole, such as a log. */
  public static String renderInLine(
      boolean isError,
      String file,
      long line,
      int column,
      String lineText,
      String text,
      String help) {
    Source source = new Source(file, lineText);
    String before = lineText.substring(0, lineText.offsetByCodePoints(0, column - 1));
    int start = Math.min(Unicode.normalize(before).length(), source.text().length());
    return new Message(isError, new Span(source, start, start), text, help)
        .render(file + ":" + line + ":" + column, line);
  }

  private String render(String place, long line) {
    StringBuilder out = new StringBuilder(Unicode.printable(place));
    out.append(isError ? ": error: " : ": warning: ").append(Unicode.printable(text));
    if (!span.source().text().isEmpty()) {
      excerpt(out, Long.toString(line));
    }
    if (!help.isEmpty()) {
      out.append("\n  help: ").append(Unicode.printable(help));
    }
    return out.toString();
  }

  private void excerpt(StringBuilder out, String number) {
    String all = span.source().text();
    int lineStart = span.source().lineStart(span.start());
    int lineEnd = span.source().lineEnd(span.start());
    boolean fits = lineEnd - lineStart <= EXCERPT_LENGTH;
    int from = fits ? lineStart : Math.max(lineStart, span.start() - CONTEXT_BEFORE);
    int to = Math.min(lineEnd, from + EXCERPT_LENGTH);
    String before = (from > lineStart ? "..." : "") + shown(all.substring(from, span.start()));
    String marked = shown(all.substring(span.start(), Math.min(span.end(), to)));
    String after = shown(all.substring(Math.min(span.end(), to), to)) + (to < lineEnd ? "..." : "");
    out.append("\n  ").append(number).append(" | ").append(before).append(marked).append(after);
    out.append("\n  ").append(" ".repeat(number.length())).append(" | ");
    out.append(" ".repeat(Unicode.width(before)))
        .append("^".repeat(Math.max(1, Unicode.width(marked))));
  }

  private static String shown(String text) {
    return Unicode.printable(text.replace("\t", "    "));
  }
}
