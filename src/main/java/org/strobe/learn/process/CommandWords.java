package org.strobe.learn.process;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command into words as a POSIX shell would, by quotes and backslashes. It expands
 * nothing.
 */
public final class CommandWords {
  private static final String OPERATORS = "|&;<>()`$";

  private CommandWords() {}

  /**
   * A command that only a shell could run throws {@link IllegalArgumentException}, with the cause.
   */
  public static List<String> of(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    char quote = ' ';
    for (int at = 0; at < command.length(); at++) {
      char next = command.charAt(at);
      boolean escapes =
          next == '\\'
              && at + 1 < command.length()
              && (quote == ' '
                  || (quote == '"' && "$`\"\\\n".indexOf(command.charAt(at + 1)) >= 0));
      if (escapes) {
        at++;
        word.append(command.charAt(at) == '\n' ? "" : command.charAt(at));
        begun |= command.charAt(at) != '\n';
      } else if (quote != ' ' && next == quote) {
        quote = ' ';
      } else if (quote == ' ' && (next == '\'' || next == '"')) {
        quote = next;
        begun = true;
      } else if (quote == ' ' && OPERATORS.indexOf(next) >= 0) {
        throw new IllegalArgumentException(
            "no shell runs the command, so the "
                + next
                + " at its character "
                + (at + 1)
                + " has no meaning\n  help: put it in quotes if it is plain text, or else run sh -c '...'");
      } else if (quote != ' ' || " \t\n".indexOf(next) < 0) {
        word.append(next);
        begun = true;
      } else if (begun) {
        words.add(word.toString());
        word.setLength(0);
        begun = false;
      }
    }
    if (quote != ' ') {
      throw new IllegalArgumentException("the command lacks a closing " + quote);
    }
    if (begun) {
      words.add(word.toString());
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    return words;
  }
}
