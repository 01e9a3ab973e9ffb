package org.strobe.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strobe.eoca.FreshNames;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.Parts;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.machine.Automaton;
import org.strobe.machine.StrongAutomaton;
import org.strobe.strategy.AdviceStrategy;

/**
 * Short names for what a translation declares. None is taken in the source, and each ends in a tag
 * of the automaton's name, so that several translations can follow one source.
 */
final class PredicateNames {

  final String automaton;
  private final FreshNames names;
  private final String tag;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Predicate, String> declared = new LinkedHashMap<>();

  PredicateNames(String automaton, Set<String> takenNames) {
    this.automaton = automaton;
    Set<String> taken = new HashSet<>(takenNames);
    taken.add(automaton);
    names = new FreshNames(taken);
    String plain = automaton.replaceAll("\\W", "");
    String hash =
        Integer.toString(automaton.hashCode() | 1 << (Integer.SIZE - 2), Character.MAX_RADIX);
    tag =
        plain.equals(automaton) && plain.length() <= AdviceStrategy.LONGEST_TAG
            ? plain
            : plain.substring(
                    0,
                    Math.min(
                        plain.length(),
                        AdviceStrategy.LONGEST_TAG - AdviceStrategy.HASHED_IN_A_TAG))
                + hash.substring(hash.length() - AdviceStrategy.HASHED_IN_A_TAG);
  }

  String variable(String wanted) {
    return names.fresh(wanted);
  }

  /** A new predicate, named as the next of its kind. */
  Predicate declare(String kind, List<String> parameters, Formula body) {
    Predicate predicate =
        new Predicate(
            names.fresh(kind + counts.merge(kind, 1, Integer::sum) + "_" + tag), parameters, body);
    declared.put(predicate, predicate.name());
    return predicate;
  }

  Translation with(Automaton result) {
    return new Translation(declared, result);
  }

  /** The automaton as it was written, with copies of the predicates that it calls. */
  Translation keepingGuards(StrongAutomaton strong) {
    strong.transitions().forEach(transition -> copyCalled(transition.guard()));
    return with(
        new StrongAutomaton(
            automaton,
            strong.states(),
            strong.initial(),
            strong.accepting(),
            strong.transitions(),
            strong.domain(),
            false));
  }

  private void copyCalled(Formula formula) {
    Parts.operands(formula).forEach(this::copyCalled);
    for (Argument argument : Parts.arguments(formula)) {
      if (argument instanceof Term term) {
        copyCalled(term);
      }
    }
    if (formula instanceof Formula.Call call && !declared.containsKey(call.predicate())) {
      copyCalled(call.predicate().body());
      declared.put(
          call.predicate(), names.fresh(call.predicate().name().replace("'", "") + "_" + tag));
    }
  }

  private void copyCalled(Term term) {
    Parts.operands(term).forEach(this::copyCalled);
    if (term instanceof Term.Choice choice) {
      copyCalled(choice.condition());
    }
  }
}
