package org.strobe.spec.parse;

import java.util.HashMap;
import java.util.Map;

/**
 * Reads lines such as {@code q1 -> q2 on a when x' = 5} without the parser, once that has seen the
 * same text after the two states. A generated automaton has thousands of lines and few such
 * endings, and this reads it several times faster.
 */
final class RepeatedLines {
  private static final String ARROW = " -> ";

  /** A transition whose ending started at an offset. */
  private record Ending(AutomatonDraft.Transition transition, int start) {}

  private final AutomatonDraft draft;
  private final String text;
  private final Map<String, Ending> endings = new HashMap<>();

  /** Where the parts of the line that was last scanned end. */
  private int sourceEnd;

  private int targetEnd;

  RepeatedLines(AutomatonDraft draft) {
    this.draft = draft;
    this.text = draft.span.source().text();
  }

  /**
   * Remembers the draft's last transition, if it fills the rest of its line and has no amount,
   * whose place would differ.
   */
  void learn() {
    AutomatonDraft.Transition last = draft.transitions.get(draft.transitions.size() - 1);
    if (scan(last.start())
        && lineEnd(targetEnd) == last.end()
        && (last.move() == null || last.move().amount().isEmpty())) {
      endings.putIfAbsent(text.substring(targetEnd, last.end()), new Ending(last, targetEnd));
    }
  }

  /**
   * Adds the known lines from the start of a statement on, and returns where the parser goes on. A
   * line counts only if another transition follows, as anything else might continue it.
   */
  int read(int from) {
    int start = from;
    for (boolean plain = !endings.isEmpty() && scan(start); plain; ) {
      int source = sourceEnd;
      int target = targetEnd;
      int end = lineEnd(target);
      Ending known = endings.get(text.substring(target, end));
      int next = afterBlanks(end);
      plain = known != null && scan(next);
      if (known != null && plain) {
        add(known, start, source, target, end);
        start = next;
      }
    }
    return start;
  }

  private void add(Ending known, int start, int source, int target, int end) {
    AutomatonDraft.Transition same = known.transition();
    AutomatonDraft.Guard guard = same.guard();
    int moved = target - known.start();
    draft.transitions.add(
        new AutomatonDraft.Transition(
            draft.state(text.substring(start, source), start, source),
            draft.state(
                text.substring(source + ARROW.length(), target), source + ARROW.length(), target),
            same.move(),
            same.letters(),
            same.allBut(),
            new AutomatonDraft.Guard(
                guard.syntax(), guard.syntax() == null ? start : guard.start() + moved, end),
            start,
            end));
  }

  /** Whether two plain states with an arrow between them, and then a space, stand at an offset. */
  private boolean scan(int start) {
    sourceEnd = stateEnd(start);
    targetEnd =
        sourceEnd >= 0 && text.startsWith(ARROW, sourceEnd)
            ? stateEnd(sourceEnd + ARROW.length())
            : -1;
    return targetEnd >= 0 && targetEnd < text.length() && text.charAt(targetEnd) == ' ';
  }

  /** The end of a number, or of a name that has a digit and so is no keyword; else -1. */
  private int stateEnd(int start) {
    int end = start;
    int digits = 0;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '_' && (c < 'a' || c > 'z') && (c < 'A' || c > 'Z')) {
        break;
      }
    }
    return digits > 0 && (digits == end - start || text.charAt(start) > '9') ? end : -1;
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : text.charAt(end - 1) == '\r' ? end - 1 : end;
  }

  private int afterBlanks(int from) {
    int at = from;
    while (at < text.length()
        && (text.charAt(at) == ' '
            || text.charAt(at) == '\n'
            || text.charAt(at) == '\r'
            || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }
}
