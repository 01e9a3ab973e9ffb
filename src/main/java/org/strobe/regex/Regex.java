package org.strobe.regex;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A regular expression in RE2's syntax, searched in time linear in the text. Safe across threads.
 *
 * <p>RE2/J defines the meaning. The JDK's backtracking matcher is many times faster on ordinary
 * lines, so it goes first where it means the same, with an allowance of steps.
 */
public final class Regex {
  private final com.google.re2j.Pattern linear;
  private final Optional<Pattern> backtracking;

  private Regex(com.google.re2j.Pattern linear, Optional<Pattern> backtracking) {
    this.linear = linear;
    this.backtracking = backtracking;
  }

  /** Throws {@link IllegalArgumentException} with the cause if the text is no such expression. */
  public static Regex compile(String text) {
    try {
      return new Regex(com.google.re2j.Pattern.compile(text), JdkSyntax.translate(text));
    } catch (com.google.re2j.PatternSyntaxException invalid) {
      throw new IllegalArgumentException(
          invalid.getDescription()
              + (invalid.getPattern().isEmpty() ? "" : ": " + invalid.getPattern()),
          invalid);
    }
  }

  /** The numbers of the named groups. */
  public Map<String, Integer> namedGroups() {
    return linear.namedGroups();
  }

  public int groupCount() {
    return linear.groupCount();
  }

  /** A search for one thread. */
  public RegexSearch search() {
    return new RegexSearch(linear, backtracking);
  }

  boolean hasShortCut() {
    return backtracking.isPresent();
  }
}
