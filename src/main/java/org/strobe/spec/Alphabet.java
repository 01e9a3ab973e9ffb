package org.strobe.spec;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strobe.spec.grammar.StrobeParser.ChoiceContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.ItemContext;
import org.strobe.spec.grammar.StrobeParser.LetterContext;
import org.strobe.spec.grammar.StrobeParser.QuestionContext;
import org.strobe.spec.grammar.StrobeParser.RelationClaimContext;
import org.strobe.spec.grammar.StrobeParser.SequenceContext;
import org.strobe.spec.grammar.StrobeParser.WordContext;

/** The letters of a spec: those declared in any of its files, or else all that are used. */
record Alphabet(List<String> letters, boolean declared) {
  /** Reports each undeclared letter once a file, where it is first used. */
  static Alphabet of(List<ParsedFile> files, Collection<String> alsoUsed, Mistakes mistakes) {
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

  void requireAll(Map<String, Span> used, Mistakes mistakes) {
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

  static void collect(LetterContext letter, Map<String, Span> used) {
    used.putIfAbsent(Labels.of(letter.start), Span.of(letter.start));
  }

  static void collect(ChoiceContext pattern, Map<String, Span> used) {
    for (SequenceContext branch : pattern.branches) {
      for (FactorContext factor : branch.factors) {
        if (factor.symbol != null) {
          collect(factor.symbol, used);
        } else if (factor.group != null) {
          collect(factor.group, used);
        }
      }
    }
  }

  static void collect(QuestionContext question, Map<String, Span> used) {
    if (question.body instanceof RelationClaimContext claim && claim.given != null) {
      collect(claim.given, used);
    }
  }

  static void collect(WordContext word, Map<String, Span> used) {
    for (ItemContext item : word.items) {
      if (item.symbol != null) {
        collect(item.symbol, used);
      } else if (item.body != null) {
        collect(item.body, used);
      }
    }
  }
}
