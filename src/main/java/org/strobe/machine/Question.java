package org.strobe.machine;

import java.util.List;
import org.strobe.formula.Formula;
import org.strobe.formula.Problem;

/** What a check asks. */
public sealed interface Question {
  /** The languages that it asks about. */
  default List<Expression> languages() {
    if (this instanceof Compare compare) {
      return List.of(compare.left(), compare.right());
    } else if (this instanceof Empty empty) {
      return List.of(empty.language());
    } else if (this instanceof Universal universal) {
      return List.of(universal.language());
    } else if (this instanceof Accepts accepts) {
      return List.of(accepts.language());
    }
    return this instanceof Not not ? not.operand().languages() : List.of();
  }

  /** Compares two languages. */
  record Compare(Expression left, Containment containment, Expression right, Semantics semantics)
      implements Question {}

  /** No word is accepted. */
  record Empty(Expression language, Semantics semantics) implements Question {}

  /** Every word over the alphabet is accepted. */
  record Universal(Expression language, List<String> alphabet, Semantics semantics)
      implements Question {
    public Universal {
      alphabet = List.copyOf(alphabet);
    }
  }

  /** The word is accepted. Under visibly and classical semantics its values are ignored. */
  record Accepts(Expression language, DataWord word, Semantics semantics) implements Question {}

  /** The formula holds for all values of its free variables, from the lowest up. */
  record Valid(Formula formula, long lowest) implements Question {}

  /** The formula holds for some values of its free variables, from the lowest up. */
  record Satisfiable(Formula formula, long lowest) implements Question {}

  /** Whether a problem is valid, or else whether it is satisfiable. */
  record Posed(Problem problem, boolean validity) implements Question {}

  /** The opposite verdict, with the same evidence. {@code rejects} is the opposite of accepts. */
  record Not(Question operand) implements Question {}

  /** {@code <=}, {@code >=} and {@code ==}. */
  enum Containment {
    SUBSET,
    SUPERSET,
    EQUAL
  }
}
