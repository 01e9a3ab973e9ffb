package org.strobe.log;

/**
 * Lines that hold a letter, white space and a value, or only the value. The letter may hold spaces,
 * and may stand in quotes.
 */
final class PlainRecords implements Records {
  private final Lines lines;
  private final Row row;
  private final NameTable alphabet;

  PlainRecords(Lines lines, Row row, NameTable alphabet) {
    this.lines = lines;
    this.row = row;
    this.alphabet = alphabet;
  }

  @Override
  public boolean next() {
    while (lines.next()) {
      if (lines.firstVisible() < lines.end() && (!lines.isComment() || isAtEvent())) {
        split();
        return true;
      }
    }
    return false;
  }

  /** Whether the present line has a letter of the alphabet, if it needs one, and then a number. */
  boolean isAtEvent() {
    split();
    return (row.letter.isPresent()
            ? hasKnownLetter() || hasUnnamedLetter()
            : !row.needs(row.letter))
        && ValueParser.resemblesNumber(row.value.text());
  }

  @Override
  public long line() {
    return lines.number();
  }

  @Override
  public LogException error(Field field, String cause, String help) {
    return lines.error(field.place(), cause, help);
  }

  @Override
  public String describeAbsence(Field field) {
    return "the line has no " + field.name() + "; a plain line is a letter, a space and a value";
  }

  /** The letter is the longest known one that the line starts with, or else the first word. */
  private void split() {
    char[] chars = lines.chars();
    int first = lines.firstVisible();
    int end = lines.end();
    while (Field.isPadding(chars[end - 1])) {
      end--;
    }
    row.clear();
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
      firstGap = first;
      while (firstGap < end && !Field.isPadding(chars[firstGap])) {
        firstGap++;
      }
      splitAt(first, firstGap, end);
    }
    if (firstGap == end && ValueParser.startsLikeNumber(chars[first])) {
      row.letter.clear();
      row.value.set(chars, first, end, first - lines.start());
    }
  }

  /** Returns whether that gives a known letter. */
  private boolean splitAt(int first, int gap, int end) {
    char[] chars = lines.chars();
    int quotes = gap - first > 2 && chars[first] == '"' && chars[gap - 1] == '"' ? 1 : 0;
    row.letter.set(chars, first + quotes, gap - quotes, first - lines.start());
    if (gap < end) {
      row.value.set(chars, gap, end, 0);
      int start = end - row.value.length();
      row.value.set(chars, start, end, start - lines.start());
    }
    return hasKnownLetter();
  }

  /**
   * Any word may be a letter of an open alphabet, but not one that starts a comment or holds a
   * table's separator.
   */
  private boolean hasUnnamedLetter() {
    return row.openAlphabet && row.letter.text().matches("[^#/{\\[,;|][^,;|]*");
  }

  private boolean hasKnownLetter() {
    return alphabet.find(row.letter) >= 0;
  }
}
