package org.strobe.regex;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a valid RE2 expression for the JDK, if both then find the same groups, and the JDK
 * neither recurses deeply nor backtracks long without reading. So flags and Unicode classes are
 * left to RE2/J, and so is a group that repeats, unless it is a simple one with a small bound.
 */
final class JdkSyntax {
  private static final int MOST_CHARACTERS = 1000;
  private static final int MOST_ROUNDS = 20;

  /** The ways through the alternatives, which may all be empty. */
  private static final long MOST_WAYS = 4096;

  private static final String SPACES = "\\t\\n\\f\\r ";
  private static final String WORD_BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
  private static final Pattern GROUP_HEAD = Pattern.compile("\\((\\?:|\\?P?<\\w+>)?");
  private static final Pattern REPETITION =
      Pattern.compile("(?:[*+?]|\\{(0|[1-9]\\d*)(,(0|[1-9]\\d*)?)?})\\??");

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private int at;
  private long ways = 1;
  private boolean same = true;

  private JdkSyntax(String source) {
    this.source = source;
  }

  static Optional<Pattern> translate(String source) {
    if (source.length() > MOST_CHARACTERS
        || source.chars().anyMatch(c -> Character.isSurrogate((char) c))) {
      return Optional.empty();
    }
    JdkSyntax syntax = new JdkSyntax(source);
    syntax.alternatives();
    return syntax.same
        ? Optional.of(Pattern.compile(syntax.out.toString(), Pattern.UNIX_LINES))
        : Optional.empty();
  }

  /** Returns whether they are simple: one alternative, without groups, that cannot be empty. */
  private boolean alternatives() {
    int count = 1;
    boolean hasGroup = false;
    boolean needsCharacter = false;
    while (same && at < source.length() && source.charAt(at) != ')') {
      char c = source.charAt(at);
      if (c == '|') {
        at++;
        count++;
        out.append('|');
      } else if (c == '(') {
        hasGroup = true;
        group();
      } else if (anchor()) {
        same = !lookingAt(REPETITION).isPresent();
      } else {
        atom();
        String repetition = take(REPETITION).map(MatchResult::group).orElse("");
        out.append(repetition);
        needsCharacter |= !repetition.matches("[*?].*|\\{0.*");
      }
    }
    branch(count);
    return count == 1 && !hasGroup && needsCharacter;
  }

  private void group() {
    boolean captures = !take(GROUP_HEAD).orElseThrow().group().equals("(?:");
    same = source.charAt(at) != '?';
    out.append(captures ? "(" : "(?:");
    boolean simple = alternatives();
    if (same) {
      at++;
      out.append(')');
      take(REPETITION)
          .ifPresent(
              repetition -> {
                out.append(repetition.group());
                String most =
                    repetition.group(2) == null ? repetition.group(1) : repetition.group(3);
                same =
                    repetition.group().startsWith("?")
                        || (simple
                            && !captures
                            && most != null
                            && Integer.parseInt(most) <= MOST_ROUNDS);
                branch(2);
              });
    }
  }

  private void branch(int count) {
    ways = Math.min(ways * count, MOST_WAYS + 1);
    same &= ways <= MOST_WAYS;
  }

  private boolean anchor() {
    for (String written : List.of("^", "\\A", "$", "\\z", "\\b")) {
      if (source.startsWith(written, at)) {
        at += written.length();
        out.append(written.equals("$") ? "\\z" : written.equals("\\b") ? WORD_BOUNDARY : written);
        return true;
      }
    }
    return false;
  }

  private void atom() {
    if (skip("[")) {
      characterClass();
    } else if (skip(".")) {
      out.append('.');
    } else if (skip("\\s")) {
      out.append("[" + SPACES + "]");
    } else if (skip("\\S")) {
      out.append("[^" + SPACES + "]");
    } else if (!shorthand()) {
      same = source.charAt(at) != '{';
      character();
    }
  }

  private void characterClass() {
    out.append(skip("^") ? "[^" : "[");
    do {
      if (skip("\\s")) {
        out.append(SPACES);
      } else if (!shorthand()) {
        same = !source.startsWith("[:", at);
        character();
        if (same && !source.startsWith("-]", at) && skip("-")) {
          out.append('-');
          character();
        }
      }
    } while (same && !skip("]"));
    out.append(']');
  }

  private boolean shorthand() {
    for (String written : List.of("\\d", "\\D", "\\w", "\\W")) {
      if (skip(written)) {
        out.append(written);
        return true;
      }
    }
    return false;
  }

  private void character() {
    boolean escaped = skip("\\");
    char c = source.charAt(at++);
    same &= !escaped || c == 't' || !Character.isLetterOrDigit(c);
    out.append("\\x{").append(Integer.toHexString(escaped && c == 't' ? '\t' : c)).append('}');
  }

  private boolean skip(String text) {
    boolean found = source.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private Optional<MatchResult> lookingAt(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
  }

  private Optional<MatchResult> take(Pattern pattern) {
    Optional<MatchResult> found = lookingAt(pattern);
    found.ifPresent(match -> at = match.end());
    return found;
  }
}
