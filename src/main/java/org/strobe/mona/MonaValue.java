package org.strobe.mona;

import java.util.Optional;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.mona.MonaTerms.Members;

/**
 * What a variable or an argument stands for in Strobe's logic.
 *
 * @param meaning a {@link Formula}, a {@link Term} or {@link Members}
 * @param variable its name, if it is just a variable
 * @param declared whether it is a variable of the user's. Only those get the default restrictions
 */
record MonaValue(Object meaning, Optional<String> variable, boolean declared) {
  static MonaValue ofVariable(String name, Order order, boolean declared) {
    Object meaning =
        switch (order) {
          case FORMULA -> new Formula.InSet(MonaTerms.ZERO, name);
          case NUMBER -> new Term.Variable(name);
          case SET -> Members.named(name);
        };
    return new MonaValue(meaning, Optional.of(name), declared);
  }

  static MonaValue ofExpression(Object meaning) {
    return new MonaValue(meaning, Optional.empty(), false);
  }

  Formula formula() {
    return (Formula) meaning;
  }

  Term number() {
    return (Term) meaning;
  }

  Members set() {
    return (Members) meaning;
  }

  /** That the two are the same. */
  Formula equalTo(MonaValue other, MonaTerms terms) {
    return meaning instanceof Formula
        ? new Formula.Iff(formula(), other.formula())
        : meaning instanceof Term
            ? MonaTerms.equal(number(), other.number())
            : terms.same(set(), other.set());
  }
}
