package org.strobe.formula;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes formulas and terms in the syntax of specs, with no more parentheses than they need. */
public final class FormulaText {
  /** How tightly a piece of text holds together, loosest first. */
  private enum Binding {
    IFF,
    IMPLIES,
    OR,
    AND,
    NOT,
    MASK,
    SHIFT,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private final StringBuilder text = new StringBuilder();

  private final boolean namesConstants;

  private final Map<Predicate, String> renamed;

  private FormulaText(boolean namesConstants, Map<Predicate, String> renamed) {
    this.renamed = renamed;
    this.namesConstants = namesConstants;
  }

  /** Text that reads back as an equivalent formula. */
  public static String of(Formula formula) {
    return new FormulaText(true, Map.of()).written(formula);
  }

  /** Text that reads back as a term of the same value. */
  public static String of(Term term) {
    return new FormulaText(true, Map.of()).written(term);
  }

  /**
   * Like {@link #of(Formula)}, with constants as numbers, for a spec that does not declare them,
   * and with other names for some predicates.
   */
  public static String withValues(Formula formula, Map<Predicate, String> renamed) {
    return new FormulaText(false, renamed).written(formula);
  }

  private String written(Formula formula) {
    FormulaText writer = new FormulaText(namesConstants, renamed);
    writer.formula(formula, Binding.IFF, true);
    return writer.text.toString();
  }

  private void choice(Formula condition, String ifTrue, String ifFalse) {
    text.append("(" + written(condition) + " ? " + ifTrue + " : " + ifFalse + ")");
  }

  private String written(Term term) {
    FormulaText writer = new FormulaText(namesConstants, renamed);
    writer.term(term, Binding.MASK);
    return writer.text.toString();
  }

  /** A quantifier takes all that follows it, so it goes bare only where it comes {@code last}. */
  private void formula(Formula formula, Binding needed, boolean last) {
    if (formula instanceof Formula.And and) {
      junction(and.operands(), Binding.AND, needed, last);
    } else if (formula instanceof Formula.Or or) {
      junction(or.operands(), Binding.OR, needed, last);
    } else if (needsParentheses(formula, needed, last)) {
      parenthesized(formula);
    } else if (formula instanceof Formula.Iff iff) {
      formula(iff.left(), Binding.IFF, false);
      text.append(" <=> ");
      formula(iff.right(), Binding.IMPLIES, last);
    } else if (formula instanceof Formula.Implies implies) {
      formula(implies.premise(), Binding.OR, false);
      text.append(" => ");
      formula(implies.conclusion(), Binding.IMPLIES, last);
    } else if (formula instanceof Formula.Quantified quantified) {
      text.append(quantified.quantifier() == Formula.Quantifier.EXISTS ? "exists " : "forall ");
      text.append(quantified.finite() ? "finite " : "");
      text.append(String.join(", ", quantified.variables())).append(": ");
      formula(quantified.body(), Binding.IFF, true);
    } else if (formula instanceof Formula.Choice choice) {
      choice(choice.condition(), written(choice.ifTrue()), written(choice.ifFalse()));
    } else if (formula instanceof Formula.Not not) {
      negation(not.operand(), last);
    } else if (!membership(formula, " in ")) {
      atom(formula);
    }
  }

  private static boolean needsParentheses(Formula formula, Binding needed, boolean last) {
    return (formula instanceof Formula.Quantified && !last)
        || (formula instanceof Formula.Iff && needed != Binding.IFF)
        || (formula instanceof Formula.Implies && needed.compareTo(Binding.IMPLIES) > 0);
  }

  private void parenthesized(Formula formula) {
    text.append('(');
    formula(formula, Binding.IFF, true);
    text.append(')');
  }

  private void junction(List<Formula> operands, Binding own, Binding needed, boolean last) {
    boolean and = own == Binding.AND;
    if (operands.isEmpty()) {
      text.append(and);
    } else if (operands.size() == 1) {
      formula(operands.get(0), needed, last);
    } else if (needed.compareTo(own) > 0) {
      parenthesized(and ? new Formula.And(operands) : new Formula.Or(operands));
    } else {
      formula(operands.get(0), own, false);
      for (int i = 1; i < operands.size(); i++) {
        if (and
            && operands.get(i) instanceof Formula.Compare link
            && Structure.isChain(operands.get(i - 1), link)) {
          link(link);
        } else {
          text.append(and ? " and " : " or ");
          formula(operands.get(i), own, last && i == operands.size() - 1);
        }
      }
    }
  }

  private void link(Formula.Compare compare) {
    text.append(
        switch (compare.comparison()) {
          case EQUAL -> " = ";
          case NOT_EQUAL -> " != ";
          case LESS -> " < ";
          case AT_MOST -> " <= ";
          case GREATER -> " > ";
          case AT_LEAST -> " >= ";
        });
    term(compare.right(), Binding.MASK);
  }

  private void negation(Formula operand, boolean last) {
    if (operand instanceof Formula.SameSet same) {
      text.append(same.left()).append(" != ").append(same.right());
    } else if (!membership(operand, " not in ")) {
      text.append("not ");
      formula(operand, Binding.NOT, last);
    }
  }

  /** Writes the formula if it is one of the three that use {@code in}, and says whether it is. */
  private boolean membership(Formula formula, String operator) {
    if (formula instanceof Formula.InSet in) {
      term(in.element(), Binding.MASK);
      text.append(operator).append(in.set());
    } else if (formula instanceof Formula.InRanges in) {
      term(in.element(), Binding.MASK);
      boolean bare =
          in.ranges().size() == 1
              && !written(in.ranges().get(0).first()).equals(written(in.ranges().get(0).last()));
      StringJoiner ranges = bare ? new StringJoiner("") : new StringJoiner(", ", "{", "}");
      for (Formula.Range range : in.ranges()) {
        String first = written(range.first());
        String last = written(range.last());
        ranges.add(first.equals(last) ? first : first + ".." + last);
      }
      text.append(operator).append(ranges);
    } else if (formula instanceof Formula.InProgression in) {
      term(in.element(), Binding.MASK);
      text.append(operator);
      progression(in.base(), in.step());
    } else {
      return false;
    }
    return true;
  }

  private void progression(Term base, Term step) {
    if (!(base instanceof Term.Literal start && start.value() == 0)) {
      term(base, Binding.SUM);
      text.append(" + ");
    }
    if (step instanceof Term.Literal literal && literal.value() >= 0) {
      text.append(literal.value() == 1 ? "N" : literal.value() + "N");
    } else {
      term(step, Binding.SIGN);
      text.append(" * N");
    }
  }

  private void atom(Formula formula) {
    if (formula instanceof Formula.Truth truth) {
      text.append(truth.value());
    } else if (formula instanceof Formula.Compare compare) {
      term(compare.left(), Binding.MASK);
      link(compare);
    } else if (formula instanceof Formula.Subset subset) {
      text.append(subset.left()).append(" subset ").append(subset.right());
    } else if (formula instanceof Formula.SameSet same) {
      text.append(same.left()).append(" = ").append(same.right());
    } else if (formula instanceof Formula.Call call) {
      StringJoiner arguments = new StringJoiner(", ", "(", ")");
      for (Argument argument : call.arguments()) {
        arguments.add(
            argument instanceof Argument.SetName set ? set.name() : written((Term) argument));
      }
      text.append(renamed.getOrDefault(call.predicate(), call.predicate().name()))
          .append(arguments);
    }
  }

  private void term(Term term, Binding needed) {
    if (term instanceof Term.Constant constant && !namesConstants) {
      term(new Term.Literal(constant.value()), needed);
    } else if (binding(term).compareTo(needed) < 0) {
      text.append('(');
      term(term, Binding.MASK);
      text.append(')');
    } else if (term instanceof Term.Literal literal) {
      text.append(literal.value());
    } else if (term instanceof Term.Constant constant) {
      text.append(constant.name());
    } else if (term instanceof Term.Variable variable) {
      text.append(variable.name());
    } else if (term instanceof Term.Negation negation) {
      text.append('-');
      term(negation.operand(), Binding.POWER);
    } else if (term instanceof Term.Sum sum) {
      term(sum.operands().get(0), Binding.SUM);
      sum.operands().subList(1, sum.operands().size()).forEach(this::laterSummand);
    } else if (term instanceof Term.Choice choice) {
      choice(choice.condition(), written(choice.ifTrue()), written(choice.ifFalse()));
    } else if (term instanceof Term.Magnitude magnitude) {
      text.append("abs(" + written(magnitude.operand()) + ")");
    } else if (term instanceof Term.Extremum extremum) {
      text.append(
          extremum.operands().stream()
              .map(this::written)
              .collect(Collectors.joining(", ", extremum.greatest() ? "max(" : "min(", ")")));
    } else if (term instanceof Term.Binary binary) {
      // A sum beside a shift or a mask needs no parentheses, but few readers would know that.
      term(binary.left(), binding(binary) == Binding.POWER ? Binding.ATOM : Binding.PRODUCT);
      text.append(
          switch (binary.operator()) {
            case TIMES -> " * ";
            case DIVIDE -> " / ";
            case REMAINDER -> " % ";
            case POWER -> "^";
            case SHIFT_LEFT -> " << ";
            case SHIFT_RIGHT -> " >> ";
            case MASK -> " & ";
          });
      term(binary.right(), Binding.SIGN);
    }
  }

  /** Here a remainder keeps its parentheses, as {@code x + 1 % 256} is refused as a slip. */
  private void laterSummand(Term summand) {
    if (summand instanceof Term.Literal literal && literal.value() < 0) {
      text.append(" - ").append(Long.toUnsignedString(-literal.value()));
      return;
    }
    Term unsigned = summand instanceof Term.Negation negation ? negation.operand() : summand;
    boolean remainder =
        unsigned instanceof Term.Binary binary && binary.operator() == Term.Operator.REMAINDER;
    text.append(summand instanceof Term.Negation ? " - " : " + ");
    term(unsigned, remainder ? Binding.ATOM : Binding.PRODUCT);
  }

  private static Binding binding(Term term) {
    if (term instanceof Term.Binary binary) {
      return switch (binary.operator()) {
        case POWER -> Binding.POWER;
        case SHIFT_LEFT, SHIFT_RIGHT -> Binding.SHIFT;
        case MASK -> Binding.MASK;
        case TIMES, DIVIDE, REMAINDER -> Binding.PRODUCT;
      };
    }
    if (term instanceof Term.Negation || (term instanceof Term.Literal n && n.value() < 0)) {
      return Binding.SIGN;
    }
    return term instanceof Term.Sum ? Binding.SUM : Binding.ATOM;
  }
}
