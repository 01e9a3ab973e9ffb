package org.strobe;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strobe.graph.Domain;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.source.Lexicon;
import org.strobe.source.Span;
import org.strobe.spec.resolve.Query;

/**
 * A set of data words: an automaton, or a Boolean combination of automata.
 *
 * <p>Combining costs nothing until a question is asked. Languages of different specs may be mixed;
 * the result has the letters of both, and the options of the one whose method was called. The two
 * specs must agree on the lowest value and on the transient letters, and if one has an open
 * alphabet, the other must have the same; otherwise mixing throws {@link IllegalArgumentException}.
 * Questions here are under the observability semantics; {@link Spec#check} offers the others.
 */
public final class Language {
  /** What a language can be translated to. */
  public enum Form {
    /** A strong automaton with short quantifier-free formulas. */
    STRONG,
    /** A strong automaton whose formulas say reachability with set quantifiers. */
    MSO,
    /** An extended OCA that moves straight from value to value. */
    EOCA,
    /** A plain OCA: unit moves, threshold tests, no skip, no guard on a final state. */
    OCA,
    /** A plain OCA that is deterministic, complete, and accepts only encodings. */
    DOCA
  }

  private final Spec spec;
  private final Expression expression;
  private final String text;
  private final List<String> alphabet;

  Language(Spec spec, Expression expression, String text, List<String> alphabet) {
    this.spec = spec;
    this.expression = expression;
    this.text = text;
    this.alphabet = alphabet;
  }

  /**
   * Intersection.
   *
   * @param other any language
   * @return the words that both accept
   */
  public Language and(Language other) {
    return join(" & ", other, new Expression.Intersection(List.of(expression, other.expression)));
  }

  /**
   * Union.
   *
   * @param other any language
   * @return the words that either accepts
   */
  public Language or(Language other) {
    return join(" | ", other, new Expression.Union(List.of(expression, other.expression)));
  }

  /**
   * Difference.
   *
   * @param other any language
   * @return the words that this accepts and the other rejects
   */
  public Language minus(Language other) {
    return join(" - ", other, new Expression.Difference(expression, other.expression));
  }

  /** {@return the words over the spec's whole alphabet that this rejects} */
  public Language complement() {
    Expression complement = new Expression.Complement(expression, alphabet);
    return new Language(spec, complement, "!" + asOperand(), alphabet);
  }

  /**
   * Decides inclusion.
   *
   * @param other any language
   * @return whether the other accepts every word that this accepts; if not, with such a word
   */
  public Verdict isSubsetOf(Language other) {
    return compare(Question.Containment.SUBSET, other);
  }

  /**
   * Decides equivalence.
   *
   * @param other any language
   * @return whether the two accept the same words; if not, with a word that just one accepts
   */
  public Verdict isEquivalentTo(Language other) {
    return compare(Question.Containment.EQUAL, other);
  }

  /** {@return whether this accepts no word; if not, with a word that it accepts} */
  public Verdict isEmpty() {
    return ask(new Question.Empty(expression, Semantics.OBSERVABILITY), text);
  }

  /** {@return whether this accepts every word over the alphabet; if not, with one it rejects} */
  public Verdict isUniversal() {
    return ask(new Question.Universal(expression, alphabet, Semantics.OBSERVABILITY), text);
  }

  /**
   * Decides membership, without unrolling the word's repetitions.
   *
   * @param word a word of letters with values
   * @return whether this accepts the word
   * @throws IllegalArgumentException if the word is a witness under the visibly semantics
   */
  public Verdict accepts(Word word) {
    return ask(new Question.Accepts(expression, word.observed(), Semantics.OBSERVABILITY), text);
  }

  /**
   * Picks words of the language: short ones first, and varied.
   *
   * @param count how many at most
   * @param seed fixes the choice
   * @return different words; none if the language is empty
   * @throws IllegalArgumentException if the count is negative
   * @throws LimitExceededException if a limit stops the search
   */
  public List<Word> sample(int count, long seed) {
    if (count < 0) {
      throw new IllegalArgumentException("a negative count: " + count);
    }
    return spec.run(job -> spec.workspace().sample(expression, count, seed, job)).stream()
        .map(word -> new Word(word, Semantics.OBSERVABILITY))
        .toList();
  }

  /**
   * Writes the language as one automaton of a given form.
   *
   * @param form the kind of automaton
   * @param name what to call it
   * @return the text of a spec, which reads back alone or appended to the original
   * @throws IllegalArgumentException if the name is not one that a spec allows
   * @throws SpecException if the form is a counter machine, and the language has transient letters
   *     or scaled guards
   * @throws LimitExceededException if the result is too large, or another limit is reached
   */
  public String translate(Form form, String name) {
    if (!Lexicon.isName(name)) {
      throw new IllegalArgumentException(Lexicon.label(name) + " cannot name an automaton");
    }
    org.strobe.translate.Form target = org.strobe.translate.Form.valueOf(form.name());
    return spec.run(
        job -> spec.workspace().translateToText(expression, alphabet, target, name, job));
  }

  /**
   * Compiles the language for checking traces as they happen.
   *
   * @return a monitor that has seen no event; {@link Monitor#fresh} makes more, without compiling
   * @throws LimitExceededException if a limit stops the compiler
   */
  public Monitor monitor() {
    return Monitor.of(this, alphabet);
  }

  /** {@return the expression that this stands for, with long operands cut short} */
  @Override
  public String toString() {
    return text;
  }

  Spec spec() {
    return spec;
  }

  Expression expression() {
    return expression;
  }

  private Verdict compare(Question.Containment containment, Language other) {
    requireSameEvents(other);
    return ask(
        new Question.Compare(expression, containment, other.expression, Semantics.OBSERVABILITY),
        text,
        other.text);
  }

  private Verdict ask(Question question, String... operands) {
    return spec.decide(
        new Query(Span.ofFile("<expression>"), text, question, List.of(operands), List.of()));
  }

  private Language join(String operator, Language other, Expression result) {
    requireSameEvents(other);
    Set<String> letters = new LinkedHashSet<>(alphabet);
    letters.addAll(other.alphabet);
    return new Language(
        spec, result, asOperand() + operator + other.asOperand(), List.copyOf(letters));
  }

  /** Automata that are asked about together share one x, and one stand-in for unnamed letters. */
  private void requireSameEvents(Language other) {
    Domain mine = spec.domain();
    Domain theirs = other.spec.domain();
    if (!mine.equals(theirs)) {
      throw new IllegalArgumentException(
          this
              + " and "
              + other
              + " are of specs that differ in "
              + (mine.lowest() != theirs.lowest()
                  ? "their lowest value"
                  : mine.transients().equals(theirs.transients())
                      ? "their open alphabet"
                      : "their transient letters"));
    }
  }

  private String asOperand() {
    return expression instanceof Expression.Leaf
            || expression instanceof Expression.Named
            || expression instanceof Expression.Complement
        ? Span.brief(text)
        : "(" + Span.brief(text) + ")";
  }
}
