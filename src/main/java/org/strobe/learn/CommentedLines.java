package org.strobe.learn;

import java.util.ArrayList;
import java.util.List;

/** Lines of a spec whose comments start in one column. */
final class CommentedLines {
  static final int WIDTH = 100;

  /** A longer line does not push the other lines' comments to the right. */
  private static final int WIDEST_ALIGNED = 76;

  private record Line(String code, String comment) {}

  private final List<Line> lines = new ArrayList<>();

  void add(String code, String comment) {
    lines.add(new Line(code, comment));
  }

  /** Adds a list between two texts, over as many lines as it needs. The last has the comment. */
  void addList(String before, List<String> items, String separator, String after, String comment) {
    StringBuilder line = new StringBuilder(before).append(items.get(0));
    for (String item : items.subList(1, items.size())) {
      if (line.length() + separator.length() + item.length() > WIDEST_ALIGNED) {
        add(line + separator.stripTrailing(), "");
        line = new StringBuilder("      ").append(item);
      } else {
        line.append(separator).append(item);
      }
    }
    add(line + after, comment);
  }

  void appendTo(StringBuilder text) {
    int column =
        lines.stream()
            .filter(line -> !line.comment().isEmpty())
            .mapToInt(line -> line.code().length())
            .filter(length -> length <= WIDEST_ALIGNED)
            .max()
            .orElse(0);
    for (Line line : lines) {
      text.append(line.code());
      if (!line.comment().isEmpty()) {
        text.append(" ".repeat(Math.max(0, column - line.code().length())))
            .append("  // ")
            .append(line.comment());
      }
      text.append('\n');
    }
  }
}
