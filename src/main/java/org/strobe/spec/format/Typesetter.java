package org.strobe.spec.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.strobe.source.Unicode;

/** Sets docs in lines, and aligns the comments at their ends. It takes time linear in the text. */
final class Typesetter {
  static final int WIDTH = 100;

  /** Deep nesting would otherwise leave no room on a line. */
  private static final int DEEPEST_INDENT = 40;

  /** A longer line does not push its neighbours' comments to the right. */
  private static final int WIDEST_ALIGNED = 80;

  private record Pending(Doc doc, int indent, boolean isBroken) {}

  private record Line(String code, String comment) {}

  private final StringBuilder text = new StringBuilder();

  /** The lines since the last blank one or the last edge of a block. */
  private final List<Line> paragraph = new ArrayList<>();

  private final StringBuilder code = new StringBuilder();
  private int column;
  private String comment = "";
  private boolean isLineOver;

  /** Adds a doc on lines of its own. A statement of several lines aligns its comments alone. */
  void add(Doc doc, int indent) {
    endLine(indent);
    int first = paragraph.size();
    Deque<Pending> rest = new ArrayDeque<>(List.of(new Pending(doc, indent, true)));
    while (!rest.isEmpty()) {
      set(rest.pop(), rest);
    }
    endLine(0);
    if (indent == 0 && paragraph.size() > first + 1) {
      align(paragraph.subList(0, first));
      endParagraph();
    }
  }

  void blankLine() {
    endParagraph();
    text.append('\n');
  }

  /** Comments before and after this are not aligned with each other. */
  void endParagraph() {
    align(paragraph);
  }

  /** Moves the lines into the text. */
  private void align(List<Line> lines) {
    int aligned =
        lines.stream()
            .filter(line -> !line.comment().isEmpty())
            .mapToInt(line -> Unicode.width(line.code()))
            .filter(width -> width <= WIDEST_ALIGNED)
            .max()
            .orElse(0);
    for (Line line : lines) {
      text.append(line.code());
      if (!line.comment().isEmpty()) {
        int width = Unicode.width(line.code());
        int start = 2 + Math.max(aligned, width);
        text.append(" ".repeat(start - width))
            .append(line.comment().replace(Gaps.CONTINUED, "\n" + " ".repeat(start)));
      }
      text.append('\n');
    }
    lines.clear();
  }

  String finish() {
    endParagraph();
    return text.toString();
  }

  private void set(Pending next, Deque<Pending> rest) {
    Doc doc = next.doc();
    if (doc instanceof Doc.Sequence row) {
      boolean isBroken =
          row.isGroup() ? next.isBroken() && !fits(row, next.indent(), rest) : next.isBroken();
      for (int index = row.parts().size() - 1; index >= 0; index--) {
        rest.push(
            new Pending(
                row.parts().get(index),
                Math.min(DEEPEST_INDENT, next.indent() + row.indent()),
                isBroken));
      }
    } else if (doc instanceof Doc.Atom atom) {
      write(atom.text(), next.indent());
    } else if (doc instanceof Doc.Break gap && !next.isBroken()) {
      write(gap.otherwise(), next.indent());
    } else if (doc instanceof Doc.Break) {
      endLine(next.indent());
    } else if (doc instanceof Doc.Comment remark) {
      comment(remark, next.indent());
    } else {
      write(next.isBroken() ? " " : "", next.indent());
    }
  }

  private void comment(Doc.Comment remark, int indent) {
    if (remark.isAlone()) {
      endLine(code.isEmpty() ? column : indent);
      write(remark.text(), indent);
    } else if (remark.endsLine()) {
      comment = comment.isEmpty() ? remark.text() : comment + " " + remark.text();
    } else {
      write(" " + remark.text(), indent);
    }
    isLineOver |= remark.endsLine();
  }

  /** With all that follows it up to the next place where a line may end. */
  private boolean fits(Doc.Sequence group, int indent, Deque<Pending> rest) {
    int room = WIDTH - (isLineOver ? indent : column) - group.width();
    if (group.isForced() || group.endsLine()) {
      return !group.isForced() && room >= 0;
    }
    Deque<Doc> ahead = new ArrayDeque<>();
    for (Iterator<Pending> later = rest.iterator();
        room >= 0 && (!ahead.isEmpty() || later.hasNext()); ) {
      Doc doc = ahead.isEmpty() ? later.next().doc() : ahead.pop();
      if (doc instanceof Doc.Sequence row) {
        for (int index = Math.min(row.parts().size(), WIDTH) - 1; index >= 0; index--) {
          ahead.push(row.parts().get(index));
        }
      } else if (doc instanceof Doc.Break || doc.endsLine()) {
        return true;
      } else {
        room -= doc.width();
      }
    }
    return room >= 0;
  }

  /** A line that a comment ended goes on at the indent of the part itself. */
  private void write(String part, int indent) {
    if (part.isBlank() && (isLineOver || code.isEmpty())) {
      return;
    }
    if (isLineOver) {
      endLine(indent);
    }
    code.append(code.isEmpty() ? " ".repeat(column) : "").append(part);
    column += Unicode.width(part);
  }

  private void endLine(int nextIndent) {
    if (!code.isEmpty()) {
      paragraph.add(new Line(code.toString().stripTrailing(), comment));
    }
    code.setLength(0);
    column = nextIndent;
    comment = "";
    isLineOver = false;
  }
}
