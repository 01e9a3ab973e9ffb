package org.strobe.formula;

import java.util.List;

/**
 * A formula as it was written. Variables go by name: one that starts with an upper-case letter is a
 * set, any other a number. An inner binding hides an outer one.
 */
public sealed interface Formula {
  Formula TRUE = new Truth(true);
  Formula FALSE = new Truth(false);

  static boolean isSetName(String name) {
    return Character.isUpperCase(name.codePointAt(0));
  }

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Formula {}

  /** One link of a chain of comparisons. */
  record Compare(Term left, Comparison comparison, Term right) implements Formula {}

  /** {@code t in X}; false where t is negative. */
  record InSet(Term element, String set) implements Formula {}

  /** {@code t in {1, 2, 5..9}}. */
  record InRanges(Term element, List<Range> ranges) implements Formula {
    public InRanges {
      ranges = List.copyOf(ranges);
    }
  }

  /** Both ends belong to the range. A single number has equal ends. */
  record Range(Term first, Term last) {}

  /** {@code element in base + step * N}. */
  record InProgression(Term element, Term base, Term step) implements Formula {}

  /** {@code X subset Y}, where the two may be equal. */
  record Subset(String left, String right) implements Formula {}

  /** {@code X = Y}. */
  record SameSet(String left, String right) implements Formula {}

  /** Negation. */
  record Not(Formula operand) implements Formula {}

  /** Flat, so that thousands of conjuncts nest no deeper than two. */
  record And(List<Formula> operands) implements Formula {
    public And {
      operands = List.copyOf(operands);
    }
  }

  /** Flat, like {@link And}. */
  record Or(List<Formula> operands) implements Formula {
    public Or {
      operands = List.copyOf(operands);
    }
  }

  /** Implication. */
  record Implies(Formula premise, Formula conclusion) implements Formula {}

  /** Equivalence. */
  record Iff(Formula left, Formula right) implements Formula {}

  /** {@code (F ? G : H)}. */
  record Choice(Formula condition, Formula ifTrue, Formula ifFalse) implements Formula {}

  /** One block of variables; {@code finite} covers every set among them. */
  record Quantified(Quantifier quantifier, boolean finite, List<String> variables, Formula body)
      implements Formula {
    public Quantified {
      variables = List.copyOf(variables);
    }
  }

  /** The predicate's body with the arguments substituted, and no name captured. */
  record Call(Predicate predicate, List<Argument> arguments) implements Formula {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** The two quantifiers. */
  enum Quantifier {
    EXISTS,
    FORALL
  }

  /** The six comparisons of integers. */
  enum Comparison {
    EQUAL,
    NOT_EQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    /** Whether it holds where the left side less the right one has this sign. */
    public boolean holdsAt(int sign) {
      return switch (this) {
        case EQUAL -> sign == 0;
        case NOT_EQUAL -> sign != 0;
        case LESS -> sign < 0;
        case AT_MOST -> sign <= 0;
        case GREATER -> sign > 0;
        case AT_LEAST -> sign >= 0;
      };
    }
  }
}
