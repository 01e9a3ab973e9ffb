package org.strobe.learn.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strobe.learn.Numerals;
import org.strobe.source.Lexicon;

/** A system broke the protocol. The message shows the word at whose last letter it did. */
public final class MisbehaviourException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_FOLDED_CYCLE = 8;
  private static final int MOST_PARTS = 60;

  private final String[] word;

  private MisbehaviourException(String message, List<String> word, @Nullable Throwable cause) {
    super(message, cause);
    this.word = word.toArray(String[]::new);
  }

  /** {@code what} ends the sentence "the program ...", and the help may be empty. */
  static MisbehaviourException at(
      List<String> word, String what, String help, @Nullable Throwable cause) {
    String place =
        word.isEmpty() ? "when told to start afresh" : "at the last letter of: " + folded(word);
    return new MisbehaviourException(
        "the program " + what + "\n  " + place + (help.isEmpty() ? "" : "\n  help: " + help),
        word,
        cause);
  }

  public static MisbehaviourException atLaunch(String what, String help) {
    return new MisbehaviourException("the program " + what + "\n  help: " + help, List.of(), null);
  }

  public List<String> word() {
    return List.of(word);
  }

  /**
   * As a pattern, such as {@code open (put get){500} put}. The middle of a long one is left out.
   */
  private static String folded(List<String> word) {
    List<String> parts = new ArrayList<>();
    for (int at = 0; at < word.size(); ) {
      int cycle = 1;
      int copies = 1;
      for (int length = 1; length <= LONGEST_FOLDED_CYCLE; length++) {
        int end = at + length;
        while (end < word.size() && word.get(end).equals(word.get(end - length))) {
          end++;
        }
        int found = (end - at) / length;
        if (found > 2 && found * length > copies * cycle) {
          cycle = length;
          copies = found;
        }
      }
      String body =
          word.subList(at, at + cycle).stream()
              .map(Lexicon::label)
              .collect(Collectors.joining(" "));
      parts.add(copies == 1 ? body : (cycle == 1 ? body : "(" + body + ")") + "{" + copies + "}");
      at += cycle * copies;
    }
    if (parts.size() > MOST_PARTS) {
      parts.subList(MOST_PARTS / 2, parts.size() - MOST_PARTS / 2).clear();
      parts.add(MOST_PARTS / 2, "...");
      parts.add("(" + Numerals.counted(word.size(), "letter") + ")");
    }
    return String.join(" ", parts);
  }
}
