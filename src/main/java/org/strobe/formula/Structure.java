package org.strobe.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * A formula's tree as a flat list, to serve as a key: formulas with equal lists mean the same.
 * Brackets that only regroup {@code and}, {@code or} or the start of a sum make no difference.
 *
 * <p>Which guards count as equal decides how a pattern's states are numbered, and so what a saved
 * monitor state means. For the formulas that a release can read, it must never change.
 */
public final class Structure {
  private enum Mark {
    END,
    CHAIN
  }

  private final List<Object> parts = new ArrayList<>();

  private Structure() {}

  public static List<Object> of(Formula formula) {
    Structure structure = new Structure();
    structure.add(formula);
    return structure.parts;
  }

  private static List<Object> of(Argument argument) {
    Structure structure = new Structure();
    structure.add(argument);
    return structure.parts;
  }

  private void add(Formula formula) {
    parts.add(formula.getClass());
    if (formula instanceof Formula.Truth truth) {
      parts.add(truth.value());
    } else if (formula instanceof Formula.Compare compare) {
      parts.add(compare.comparison());
    } else if (formula instanceof Formula.Quantified block) {
      parts.addAll(List.of(block.quantifier(), block.finite(), block.variables()));
    } else if (formula instanceof Formula.Call call) {
      parts.add(call.predicate());
    }
    for (Argument argument : Parts.arguments(formula)) {
      add(argument);
    }
    addOperands(formula);
    parts.add(Mark.END);
  }

  private void addOperands(Formula formula) {
    boolean associative = formula instanceof Formula.And || formula instanceof Formula.Or;
    Formula previous = formula;
    for (Formula operand : Parts.operands(formula)) {
      if (formula instanceof Formula.And && isChain(previous, operand)) {
        parts.add(Mark.CHAIN);
      }
      if (associative && operand.getClass() == formula.getClass()) {
        addOperands(operand);
      } else {
        add(operand);
      }
      previous = operand;
    }
  }

  /** Whether two neighbours in a conjunction are links of one chain, as in {@code 0 < x <= 5}. */
  static boolean isChain(Formula one, Formula next) {
    return one instanceof Formula.Compare first
        && next instanceof Formula.Compare second
        && direction(first) != 0
        && direction(first) == direction(second)
        && of(first.right()).equals(of(second.left()));
  }

  private static int direction(Formula.Compare compare) {
    return switch (compare.comparison()) {
      case LESS, AT_MOST -> 1;
      case GREATER, AT_LEAST -> -1;
      case EQUAL, NOT_EQUAL -> 0;
    };
  }

  private void add(Argument argument) {
    parts.add(argument.getClass());
    if (argument instanceof Argument.SetName set) {
      parts.add(set.name());
    } else if (argument instanceof Term.Variable variable) {
      parts.add(variable.name());
    } else if (argument instanceof Term.Literal literal) {
      parts.add(literal.value());
    } else if (argument instanceof Term.Constant constant) {
      parts.addAll(List.of(constant.name(), constant.value()));
    } else if (argument instanceof Term.Binary binary) {
      parts.add(binary.operator());
    } else if (argument instanceof Term.Extremum extremum) {
      parts.add(extremum.greatest());
    } else if (argument instanceof Term.Choice choice) {
      add(choice.condition());
    }
    if (argument instanceof Term term) {
      addOperands(term);
    }
    parts.add(Mark.END);
  }

  private void addOperands(Term term) {
    List<Term> operands = Parts.operands(term);
    for (int index = 0; index < operands.size(); index++) {
      if (index == 0 && term instanceof Term.Sum && operands.get(0) instanceof Term.Sum first) {
        addOperands(first);
      } else {
        add(operands.get(index));
      }
    }
  }
}
