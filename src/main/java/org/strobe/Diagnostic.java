package org.strobe;

import org.strobe.source.Message;

/** An error or a warning, with its place in a spec. */
public final class Diagnostic {
  private final Message message;

  Diagnostic(Message message) {
    this.message = message;
  }

  /** {@return the path of the file, or a name in angle brackets for a string} */
  public String file() {
    return message.span().source().name();
  }

  /** {@return the line, from 1} */
  public int line() {
    return message.span().line();
  }

  /** {@return the column, in characters from 1} */
  public int column() {
    return message.span().column();
  }

  /** {@return what is wrong, in one sentence for people} */
  public String message() {
    return message.text();
  }

  /** {@return the place, the message, the source line with a caret, and any help} */
  @Override
  public String toString() {
    return message.render();
  }
}
