package org.strobe.spec.format;

import java.util.ArrayList;
import java.util.List;
import org.strobe.source.Unicode;

/** A text with the places where it may be broken, as in Wadler's "A prettier printer". */
sealed interface Doc {
  record Atom(String text) implements Doc {}

  /** A line break if its group is broken, and else the given text. */
  record Break(String otherwise) implements Doc {}

  /** A space if its group is broken. */
  record Padding() implements Doc {}

  /** One that is alone starts a line. One that {@code endsLine} is the last thing on its line. */
  record Comment(String text, boolean isAlone, boolean endsLine) implements Doc {}

  /**
   * Parts in a row. New lines among them are indented by {@code indent} more.
   *
   * @param isGroup whether its own breaks are taken together: all if it does not fit on the line,
   *     and else none
   * @param width on one line, without the comments that end one
   * @param isForced whether something within it needs a new line, such as a comment
   * @param endsLine whether it ends with such a comment
   */
  record Sequence(
      List<Doc> parts, int indent, boolean isGroup, int width, boolean isForced, boolean endsLine)
      implements Doc {}

  static Doc empty() {
    return text("");
  }

  static Doc space() {
    return text(" ");
  }

  /** A space, or a line break. */
  static Doc line() {
    return new Break(" ");
  }

  /** Nothing, or a line break. */
  static Doc softLine() {
    return new Break("");
  }

  static Doc text(String text) {
    return new Atom(text);
  }

  static Doc row(Doc... parts) {
    return of(List.of(parts), 0, false);
  }

  static Doc row(List<Doc> parts) {
    return of(parts, 0, false);
  }

  static Doc group(Doc... parts) {
    return of(List.of(parts), 0, true);
  }

  /** A group that is broken even if it would fit. */
  static Doc broken(Doc... parts) {
    Sequence row = of(List.of(parts), 0, true);
    return new Sequence(row.parts(), 0, true, row.width(), true, row.endsLine());
  }

  static Doc indented(int indent, Doc... parts) {
    return of(List.of(parts), indent, false);
  }

  /**
   * The parts with a space or a break between them. Filled, each line takes as many as fit;
   * otherwise it is all or none.
   */
  static Doc joined(List<Doc> parts, boolean filled) {
    List<Doc> all = new ArrayList<>();
    for (Doc part : parts) {
      all.add(all.isEmpty() ? part : filled ? group(line(), part) : row(line(), part));
    }
    return parts.size() == 1 ? parts.get(0) : of(all, 0, true);
  }

  default int width() {
    if (this instanceof Atom text) {
      return Unicode.width(text.text());
    } else if (this instanceof Comment comment) {
      return comment.endsLine() ? 0 : 1 + Unicode.width(comment.text());
    }
    return this instanceof Break gap ? gap.otherwise().length() : 0;
  }

  default boolean isForced() {
    return this instanceof Comment comment && comment.isAlone();
  }

  default boolean endsLine() {
    return false;
  }

  private static Sequence of(List<Doc> parts, int indent, boolean isGroup) {
    int width = 0;
    boolean isForced = false;
    boolean endsLine = false;
    for (Doc part : parts) {
      width += part.width();
      isForced |= part.isForced() || (endsLine && part.width() > 0);
      endsLine = part.endsLine() || (endsLine && part.width() == 0);
    }
    return new Sequence(parts, indent, isGroup, width, isForced, endsLine);
  }
}
