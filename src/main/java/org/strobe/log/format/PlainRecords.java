package org.strobe.log.format;

import org.strobe.log.Field;
import org.strobe.log.Lines;
import org.strobe.log.LogException;
import org.strobe.log.NameTable;
import org.strobe.log.Numbers;

/**
 * Lines that hold a letter, white space and a value, or only the value. The letter may hold spaces,
 * and may stand in quotes.
 */
final class PlainRecords extends LineRecords {
  private final Field letter;
  private final Field value;
  private final NameTable alphabet;
  private final boolean anyLetter;
  private final boolean needsLetter;
  private final long headerLine;

  /** {@code headerLine} is the line that says "letter value", or 0. */
  PlainRecords(Lines lines, Wishes wishes, long headerLine) {
    super(lines, wishes.row());
    letter = wishes.fieldNamed("letter");
    value = wishes.fieldNamed("value");
    alphabet = wishes.letters();
    anyLetter = wishes.anyLetter();
    needsLetter = row.required().contains(letter);
    this.headerLine = headerLine;
  }

  @Override
  boolean read() {
    split();
    if (role == Role.REMARK && !isAtEvent()) {
      row.clear();
    }
    if (lines.number() < headerLine) {
      row.clear();
      role = Role.TITLE;
    }
    return lines.number() != headerLine;
  }

  /** Whether the record has a letter, if it needs one, and then a number. */
  boolean isAtEvent() {
    return (letter.isPresent() ? hasKnownLetter() || hasUnnamedLetter() : !needsLetter)
        && Numbers.resemblesOne(value);
  }

  /** A title such as "Report 2024" reads like an event with an unnamed letter. */
  boolean isSurelyAtEvent() {
    return isAtEvent() && (!letter.isPresent() || hasKnownLetter());
  }

  @Override
  public LogException absenceOf(Field field) {
    return errorAt(
        0,
        "the line has no "
            + field.name().text()
            + "; a plain line is a letter, a space and a value",
        "--match reads other text");
  }

  /** The letter is the longest known one that the line starts with, or else the first word. */
  private void split() {
    char[] chars = lines.chars();
    int first = lines.firstVisible();
    int end = lines.end();
    while (Field.isPadding(chars[end - 1])) {
      end--;
    }
    letter.clear();
    value.clear();
    int firstGap = -1;
    for (int gap = Math.min(end - 1, first + alphabet.longestSpelling()); gap > first; gap--) {
      if (Field.isPadding(chars[gap])) {
        firstGap = gap;
        if (splitAt(first, gap, end)) {
          return;
        }
      }
    }
    if (firstGap < 0) {
      firstGap = Field.skipWord(chars, first, end);
      splitAt(first, firstGap, end);
    }
    if (firstGap == end && Numbers.startsOne(chars[first])) {
      letter.clear();
      value.set(chars, first, end, first - lines.start());
    }
  }

  /** Returns whether that gives a known letter. */
  private boolean splitAt(int first, int gap, int end) {
    char[] chars = lines.chars();
    int quotes = gap - first > 2 && chars[first] == '"' && chars[gap - 1] == '"' ? 1 : 0;
    letter.set(chars, first + quotes, gap - quotes, first - lines.start());
    if (gap < end) {
      value.set(chars, gap, end, 0);
      int start = end - value.length();
      value.set(chars, start, end, start - lines.start());
    }
    return hasKnownLetter();
  }

  /**
   * Any word may be a letter of an open alphabet, but not one that starts a comment or holds a
   * table's separator.
   */
  private boolean hasUnnamedLetter() {
    return anyLetter && letter.text().matches("[^#/{\\[,;|][^,;|]*");
  }

  private boolean hasKnownLetter() {
    return alphabet.find(letter) >= 0;
  }
}
