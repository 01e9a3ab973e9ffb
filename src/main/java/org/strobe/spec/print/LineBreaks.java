package org.strobe.spec.print;

import java.util.List;

/** Breaks a long formula over lines, at the loosest places that it has. */
final class LineBreaks {
  static final int WIDTH = 100;

  /**
   * The words that may start a line, loosest first. After them come a quantifier's colon, and a
   * comma.
   */
  private static final List<String> CONNECTIVES = List.of(" <=> ", " => ", " or ", " and ");

  private static final int KINDS = CONNECTIVES.size() + 2;
  private static final int DEEPEST_INDENT = WIDTH / 3;

  private LineBreaks() {}

  /**
   * Appends a formula's text to a line that has begun, and indents the further lines by {@code
   * indent} at least.
   */
  static void append(StringBuilder text, String formula, int indent) {
    int column = text.length() - text.lastIndexOf("\n") - 1;
    int start = 0;
    int depth = 0;
    while (start < formula.length() && column + formula.length() - start > WIDTH) {
      int best = -1;
      int bestRank = Integer.MAX_VALUE;
      int bestDepth = depth;
      for (int at = start + 1, open = depth + step(formula.charAt(start));
          at < formula.length() && (best < 0 || column + at - start <= WIDTH);
          at++) {
        open += step(formula.charAt(at));
        int kind = kindOfBreak(formula, at);
        // A break that leaves the line nearly empty is the last choice.
        int rank = column + at - start < WIDTH / 3 ? Integer.MAX_VALUE : open * KINDS + kind;
        if (kind >= 0 && rank <= bestRank) {
          best = at;
          bestRank = rank;
          bestDepth = open;
        }
      }
      if (best < 0) {
        break;
      }
      depth = bestDepth;
      column = indent + Math.min(2 * depth, DEEPEST_INDENT);
      text.append(formula, start, best).append('\n').append(" ".repeat(column));
      start = best + 1;
    }
    text.append(formula, start, formula.length());
  }

  private static int step(char character) {
    return character == '(' || character == '{' ? 1 : character == ')' || character == '}' ? -1 : 0;
  }

  /** How tight a break at this character would be, or -1 if there can be none. */
  private static int kindOfBreak(String formula, int at) {
    for (int kind = 0; kind < CONNECTIVES.size(); kind++) {
      if (formula.startsWith(CONNECTIVES.get(kind), at)) {
        return kind;
      }
    }
    return formula.startsWith(": ", at - 1)
        ? KINDS - 2
        : formula.startsWith(", ", at - 1) ? KINDS - 1 : -1;
  }
}
