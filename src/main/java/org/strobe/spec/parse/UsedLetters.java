package org.strobe.spec.parse;

import java.util.function.BiConsumer;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeParser.ChoiceContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.ItemContext;
import org.strobe.spec.grammar.StrobeParser.LetterContext;
import org.strobe.spec.grammar.StrobeParser.QuestionContext;
import org.strobe.spec.grammar.StrobeParser.RelationClaimContext;
import org.strobe.spec.grammar.StrobeParser.SequenceContext;
import org.strobe.spec.grammar.StrobeParser.WordContext;

/** Reports the letters that a piece of syntax uses, each with its place. */
public final class UsedLetters {
  private UsedLetters() {}

  public static void collect(LetterContext letter, BiConsumer<String, Span> used) {
    used.accept(Labels.of(letter.start), Places.of(letter.start));
  }

  public static void collect(ChoiceContext pattern, BiConsumer<String, Span> used) {
    for (SequenceContext branch : pattern.branches) {
      for (FactorContext factor : branch.factors) {
        if (factor.symbol != null) {
          collect(factor.symbol, used);
        } else if (factor.but != null) {
          factor.but.items.forEach(letter -> collect(letter, used));
        } else if (factor.group != null) {
          collect(factor.group, used);
        }
      }
    }
  }

  public static void collect(QuestionContext question, BiConsumer<String, Span> used) {
    if (question.body instanceof RelationClaimContext claim && claim.given != null) {
      collect(claim.given, used);
    }
  }

  public static void collect(WordContext word, BiConsumer<String, Span> used) {
    for (ItemContext item : word.items) {
      if (item.symbol != null) {
        collect(item.symbol, used);
      } else if (item.body != null) {
        collect(item.body, used);
      }
    }
  }
}
