package org.strobe.regex;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the leftmost match in one text after another, and holds its groups until the next. */
public final class RegexSearch {
  /**
   * Backtracking may look at each character this often, which costs about what RE2/J takes for it.
   */
  private static final int LOOKS_A_CHARACTER = 32;

  private final com.google.re2j.Pattern linear;
  private final @Nullable Matcher backtracking;
  private final Rationed text = new Rationed();
  private com.google.re2j.@Nullable Matcher fallenBack;

  RegexSearch(com.google.re2j.Pattern linear, Optional<Pattern> backtracking) {
    this.linear = linear;
    this.backtracking = backtracking.map(pattern -> pattern.matcher("")).orElse(null);
  }

  public boolean find(char[] chars, int start, int length) {
    if (backtracking != null) {
      fallenBack = null;
      try {
        return backtracking.reset(text.of(chars, start, length)).find();
      } catch (GaveUp tooCostly) {
        return findLinearly(new String(chars, start, length));
      }
    }
    return findLinearly(new String(chars, start, length));
  }

  /** The group's offset in the text, or -1 if it took no part in the match. */
  public int start(int group) {
    return fallenBack != null
        ? fallenBack.start(group)
        : Objects.requireNonNull(backtracking).start(group);
  }

  public int end(int group) {
    return fallenBack != null
        ? fallenBack.end(group)
        : Objects.requireNonNull(backtracking).end(group);
  }

  private boolean findLinearly(String whole) {
    fallenBack = linear.matcher(whole);
    return fallenBack.find();
  }

  private static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GaveUp() {
      super(null, null, false, false);
    }
  }

  /**
   * A text that can be looked at only so often. It also gives up at a surrogate, as the JDK
   * recurses for each pair in a repetition.
   */
  private static final class Rationed implements CharSequence {
    private char[] chars = {};
    private int start;
    private int length;
    private int looks;

    Rationed of(char[] source, int from, int count) {
      chars = source;
      start = from;
      length = count;
      looks = LOOKS_A_CHARACTER * (count + 1);
      return this;
    }

    @Override
    public char charAt(int index) {
      char c = chars[start + index];
      if (--looks < 0 || Character.isSurrogate(c)) {
        throw new GaveUp();
      }
      return c;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return new String(chars, start + from, to - from);
    }

    @Override
    public String toString() {
      return new String(chars, start, length);
    }
  }
}
