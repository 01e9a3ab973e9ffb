package org.strobe.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.machine.VisibleMoves;
import org.strobe.strategy.ProofStrategy;

/** A question about languages, as the claim that each of some cases has no word. */
public final class Claim {
  /**
   * The words that all of some automata accept, of which there is at least one, and all of some
   * others reject.
   */
  public record Case(List<Party> accepting, List<Party> rejecting) {}

  /** For each automaton, whether it accepts. */
  private record Demands(Map<Integer, Boolean> accepts) {}

  private final List<Automaton> automata = new ArrayList<>();
  private final IdentityHashMap<Automaton, Integer> numbers = new IdentityHashMap<>();
  private final Map<Set<String>, Automaton> universes = new HashMap<>();
  private final Map<Boolean, IdentityHashMap<Expression, Set<Demands>>> known =
      Map.of(true, new IdentityHashMap<>(), false, new IdentityHashMap<>());
  private final Set<String> letters = new LinkedHashSet<>();
  private final Domain domain;

  private Claim(Expression language) {
    domain = language.domain();
    collectLetters(language, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  /** Whether the question is of a kind that has proofs. */
  public static boolean isMadeBy(Question question) {
    return question instanceof Question.Compare
        || question instanceof Question.Empty
        || question instanceof Question.Universal;
  }

  /** Gives up past {@link ProofStrategy#CASES}. */
  public static List<Case> casesOf(Question question, Budget budget) {
    Expression language = counterexamples(question, budget);
    Claim claim = new Claim(language);
    List<Demands> cases = new ArrayList<>();
    for (Demands each : claim.of(language, true)) {
      cases.addAll(
          each.accepts().containsValue(true)
              ? Set.of(each)
              : both(Set.of(each), claim.literal(claim.universe(claim.letters), true)));
    }
    List<String> labels =
        Party.labels(shortNames(claim.automata.stream().map(Automaton::name).toList()));
    List<Party> parties =
        IntStream.range(0, labels.size())
            .mapToObj(number -> new Party(labels.get(number), claim.automata.get(number)))
            .toList();
    return cases.stream()
        .distinct()
        .map(each -> new Case(those(each, true, parties), those(each, false, parties)))
        .toList();
  }

  /**
   * Arguments and guards are left off a name where it is clear without, so that a proof outlives a
   * change of them.
   */
  private static List<String> shortNames(List<String> names) {
    List<String> stems = names.stream().map(name -> name.replaceFirst("(?s)[(\\[].*", "")).toList();
    return IntStream.range(0, names.size())
        .mapToObj(
            index ->
                Collections.frequency(stems, stems.get(index)) == 1
                    ? stems.get(index)
                    : names.get(index))
        .toList();
  }

  private static Expression counterexamples(Question question, Budget budget) {
    Expression language;
    Semantics semantics;
    if (question instanceof Question.Compare compare) {
      Expression surplus = new Expression.Difference(compare.left(), compare.right());
      Expression lack = new Expression.Difference(compare.right(), compare.left());
      semantics = compare.semantics();
      language =
          switch (compare.containment()) {
            case SUBSET -> surplus;
            case SUPERSET -> lack;
            case EQUAL -> new Expression.Union(List.of(surplus, lack));
          };
    } else if (question instanceof Question.Universal universal) {
      semantics = universal.semantics();
      language = new Expression.Complement(universal.language(), universal.alphabet());
    } else {
      semantics = ((Question.Empty) question).semantics();
      language = ((Question.Empty) question).language();
    }
    return semantics == Semantics.VISIBLY ? new VisibleMoves(budget).of(language) : language;
  }

  private static List<Party> those(Demands demands, boolean accepting, List<Party> parties) {
    return demands.accepts().entrySet().stream()
        .filter(each -> each.getValue() == accepting)
        .map(each -> parties.get(each.getKey()))
        .toList();
  }

  private void collectLetters(Expression part, Set<Expression> seen) {
    if (seen.add(part)) {
      letters.addAll(part instanceof Expression.Leaf leaf ? leaf.automaton().letters() : Set.of());
      letters.addAll(
          part instanceof Expression.Complement complement ? complement.alphabet() : Set.of());
      part.operands().forEach(operand -> collectLetters(operand, seen));
    }
  }

  /** The ways in which a word over the letters can be in a language, or else outside it. */
  private Set<Demands> of(Expression part, boolean inside) {
    IdentityHashMap<Expression, Set<Demands>> memo = Objects.requireNonNull(known.get(inside));
    Set<Demands> ways = memo.get(part);
    if (ways == null) {
      ways =
          part instanceof Expression.Leaf leaf
              ? literal(leaf.automaton(), inside)
              : combined(part, inside);
      memo.put(part, ways);
    }
    return ways;
  }

  private Set<Demands> combined(Expression part, boolean inside) {
    List<Set<Demands>> operands = new ArrayList<>();
    if (part instanceof Expression.Complement complement
        && !complement.alphabet().containsAll(letters)) {
      operands.add(literal(universe(new LinkedHashSet<>(complement.alphabet())), inside));
    }
    for (int index = 0; index < part.operands().size(); index++) {
      boolean negated =
          part instanceof Expression.Complement
              || (part instanceof Expression.Difference && index == 1);
      operands.add(of(part.operands().get(index), inside != negated));
    }
    return (part instanceof Expression.Union) == inside
        ? operands.stream()
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(LinkedHashSet::new))
        : operands.stream().reduce(Claim::both).orElseThrow();
  }

  private static Set<Demands> both(Set<Demands> some, Set<Demands> others) {
    if ((long) some.size() * others.size() > ProofStrategy.CASES) {
      throw Obstacle.tooLarge("the check falls into more than " + ProofStrategy.CASES + " cases")
          .raised();
    }
    Set<Demands> both = new LinkedHashSet<>();
    for (Demands one : some) {
      for (Demands other : others) {
        Map<Integer, Boolean> joined = new TreeMap<>(one.accepts());
        joined.putAll(other.accepts());
        if (joined.entrySet().containsAll(one.accepts().entrySet())) {
          both.add(new Demands(joined));
        }
      }
    }
    return both;
  }

  private Set<Demands> literal(Automaton automaton, boolean accepts) {
    if (numbers.putIfAbsent(automaton, automata.size()) == null) {
      automata.add(automaton);
    }
    return Set.of(new Demands(Map.of(Objects.requireNonNull(numbers.get(automaton)), accepts)));
  }

  private Automaton universe(Set<String> alphabet) {
    return universes.computeIfAbsent(
        alphabet,
        unused -> StrongAutomaton.always("anything", List.copyOf(alphabet), Formula.TRUE, domain));
  }
}
