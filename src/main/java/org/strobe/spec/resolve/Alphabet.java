package org.strobe.spec.resolve;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.strobe.graph.Domain;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.parse.ParsedFile;

/**
 * The letters of a spec: those declared in any of its files, or else all that are used.
 *
 * @param letters of an open alphabet, the last stands in for all that are not named
 */
public record Alphabet(List<String> letters, boolean declared, Optional<Domain.OpenAlphabet> open) {
  private static final String STAND_IN = "other";

  /** Reports each undeclared letter once a file, where it is first used. */
  static Alphabet of(List<ParsedFile> files, Collection<String> alsoUsed, Mistakes mistakes) {
    Set<String> letters = new LinkedHashSet<>();
    files.forEach(file -> letters.addAll(file.declaredLetters));
    // A monitor in a spec that names no letter can only be meant for any.
    boolean onlyMonitors =
        letters.isEmpty()
            && files.stream().allMatch(file -> file.usedLetters.isEmpty())
            && files.stream().anyMatch(file -> !file.monitors.isEmpty());
    if (onlyMonitors || files.stream().anyMatch(file -> file.opensAlphabet)) {
      return open(letters, files, mistakes);
    }
    if (letters.isEmpty()) {
      files.forEach(file -> letters.addAll(file.usedLetters.keySet()));
      letters.addAll(alsoUsed);
      return new Alphabet(List.copyOf(letters), false, Optional.empty());
    }
    Alphabet alphabet = new Alphabet(List.copyOf(letters), true, Optional.empty());
    if (files.stream().noneMatch(file -> file.incomplete)) {
      files.forEach(file -> alphabet.requireAll(file.usedLetters, mistakes));
    }
    return alphabet;
  }

  /** An automaton may name a letter that the list does not, but that is more often a typo. */
  private static Alphabet open(Set<String> listed, List<ParsedFile> files, Mistakes mistakes) {
    Set<String> named = new LinkedHashSet<>(listed);
    for (ParsedFile file : files) {
      file.lettersOfLanguages.forEach(
          (letter, span) -> {
            if (named.add(letter) && !listed.isEmpty()) {
              mistakes.warn(
                  span,
                  "the alphabet does not list the letter " + span.brief(),
                  Spelling.didYouMean(letter, listed, "add it to the alphabet"));
            }
          });
    }
    String standIn = STAND_IN;
    for (int number = 2; named.contains(standIn); number++) {
      standIn = STAND_IN + number;
    }
    return new Alphabet(
        Stream.concat(named.stream(), Stream.of(standIn)).toList(),
        true,
        Optional.of(new Domain.OpenAlphabet(Set.copyOf(named), standIn)));
  }

  /** Reports the letters that a closed alphabet lacks. */
  public void requireAll(Map<String, Span> used, Mistakes mistakes) {
    Set<String> known = new HashSet<>(letters);
    used.forEach(
        (letter, span) -> {
          if (open.isEmpty() && !known.contains(letter)) {
            String listed = "the alphabet is " + Spelling.some(letters);
            mistakes.add(
                new Mistake(
                    span,
                    "the letter " + span.brief() + " is not in the alphabet",
                    Spelling.didYouMean(letter, letters, listed)));
          }
        });
  }

  /** All letters but the given ones. */
  List<String> without(Collection<String> excluded) {
    Set<String> known = Set.copyOf(excluded);
    return known.isEmpty()
        ? letters
        : letters.stream().filter(letter -> !known.contains(letter)).toList();
  }
}
