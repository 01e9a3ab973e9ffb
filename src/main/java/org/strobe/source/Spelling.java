package org.strobe.source;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private Spelling() {}

  /** A help line that offers the nearest candidate, or else {@code otherwise}. */
  public static String didYouMean(String written, Collection<String> candidates, String otherwise) {
    return nearest(written, candidates)
        .map(meant -> "did you mean " + Lexicon.label(meant) + "?")
        .orElse(otherwise);
  }

  /** The first of the candidates that are fewest edits away, if that is few for the length. */
  public static Optional<String> nearest(String written, Collection<String> candidates) {
    Optional<String> nearest = Optional.empty();
    if (written.length() > LONGEST_COMPARED || candidates.contains(written)) {
      return nearest;
    }
    int best = Math.min(written.length() - 1, Math.max(1, written.length() / 3)) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - written.length()) < best) {
        int edits = edits(written.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (edits < best) {
          best = edits;
          nearest = Optional.of(candidate);
        }
      }
    }
    return nearest;
  }

  /** The first few of some names, for a help line. */
  public static String some(Collection<String> names) {
    int shown = 8;
    return names.stream()
        .limit(shown)
        .map(name -> Span.brief(Lexicon.label(name)))
        .collect(Collectors.joining(", ", "", names.size() > shown ? ", ..." : ""));
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
