package org.strobe.spec.resolve;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.parse.ParsedFile;

/** The letters of a spec: those declared in any of its files, or else all that are used. */
public record Alphabet(List<String> letters, boolean declared) {
  /** Reports each undeclared letter once a file, where it is first used. */
  public static Alphabet of(
      List<ParsedFile> files, Collection<String> alsoUsed, Mistakes mistakes) {
    Set<String> letters = new LinkedHashSet<>();
    files.forEach(file -> letters.addAll(file.declaredLetters));
    if (letters.isEmpty()) {
      files.forEach(file -> letters.addAll(file.usedLetters.keySet()));
      letters.addAll(alsoUsed);
      return new Alphabet(List.copyOf(letters), false);
    }
    Alphabet alphabet = new Alphabet(List.copyOf(letters), true);
    if (files.stream().noneMatch(file -> file.incomplete)) {
      files.forEach(file -> alphabet.requireAll(file.usedLetters, mistakes));
    }
    return alphabet;
  }

  public void requireAll(Map<String, Span> used, Mistakes mistakes) {
    Set<String> known = new HashSet<>(letters);
    used.forEach(
        (letter, span) -> {
          if (!known.contains(letter)) {
            String listed = "the alphabet is " + Spelling.some(letters);
            mistakes.add(
                new Mistake(
                    span,
                    "the letter " + span.brief() + " is not in the alphabet",
                    Spelling.didYouMean(letter, letters, listed)));
          }
        });
  }
}
