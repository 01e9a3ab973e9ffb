package org.strobe.spec.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.strobe.formula.Formula;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.ChoiceContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.PatternStatementContext;
import org.strobe.spec.grammar.StrobeParser.RepetitionContext;
import org.strobe.spec.grammar.StrobeParser.SequenceContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Precedence;
import org.strobe.spec.parse.ReadingLimits;

/**
 * Builds the position automaton of a pattern: one state for each letter in it, once counted
 * repetitions are written out, and no silent moves. Nothing is determinised, so {@code .* a .{200}}
 * has 202 states.
 */
final class PatternReader {
  /** A letter or a dot, with its guard. */
  record Atom(List<String> letters, Formula guard, Span span) {}

  /** The positions that can begin and end a match of some part of the pattern. */
  private record Part(List<Integer> first, List<Integer> last, boolean optional) {
    static final Part EMPTY = new Part(List.of(), List.of(), true);
  }

  /** How often a factor is taken; {@code most} is negative where there is no bound. */
  private record Count(long least, long most) {}

  private final Span span;
  private final Scope scope;

  private final IdentityHashMap<FactorContext, Atom> atoms = new IdentityHashMap<>();
  private final List<Atom> atomAt = new ArrayList<>();
  private final List<Set<Integer>> follow = new ArrayList<>();

  /** The guards of the groups around the factor that is being read. */
  private final Deque<Formula> groupGuards = new ArrayDeque<>();

  private final IdentityHashMap<FactorContext, Formula> ownGuards = new IdentityHashMap<>();
  private long steps;

  private PatternReader(Span span, Scope scope) {
    this.span = span;
    this.scope = scope;
  }

  static Declaration read(PatternStatementContext pattern, String name, Scope scope) {
    PatternReader reader = new PatternReader(Places.of(pattern.id), scope);
    Part start = reader.position(new Atom(List.of(), Formula.FALSE, reader.span));
    Part whole = reader.then(start, reader.choice(pattern.body));
    return new PositionAutomaton(reader.atomAt, reader.follow, new HashSet<>(whole.last()))
        .declare(name, Places.of(pattern), scope.domain());
  }

  private Part choice(ChoiceContext choice) {
    List<Integer> first = new ArrayList<>();
    List<Integer> last = new ArrayList<>();
    boolean optional = false;
    for (SequenceContext branch : choice.branches) {
      Part part = Part.EMPTY;
      for (FactorContext factor : branch.factors) {
        part = then(part, factor(factor, factor.repetitions.size()));
      }
      spend(1L + part.first().size() + part.last().size());
      first.addAll(part.first());
      last.addAll(part.last());
      optional |= part.optional();
    }
    return new Part(first, last, optional);
  }

  /** A fresh copy of a factor under the first so many of its repetitions. */
  private Part factor(FactorContext factor, int repetitions) {
    spend(1);
    if (repetitions == 0) {
      return factor.group == null ? position(atom(factor)) : group(factor);
    }
    Count count = count(factor.repetitions.get(repetitions - 1));
    long copies = count.most() < 0 ? Math.max(1, count.least()) : count.most();
    Part copy = factor(factor, repetitions - 1);
    if (copies == 0 || copy.first().isEmpty()) {
      return Part.EMPTY;
    }
    // A body that may be empty needs no copy, and leaving out the later ones is enough.
    long needed = copy.optional() ? 0 : count.least();
    List<Integer> first = copy.first();
    List<Integer> last = new ArrayList<>();
    for (long made = 1; made < copies; made++) {
      if (made >= needed) {
        last.addAll(copy.last());
      }
      Part next = factor(factor, repetitions - 1);
      link(copy.last(), next.first());
      copy = next;
    }
    last.addAll(copy.last());
    if (count.most() < 0) {
      link(copy.last(), copy.first());
    }
    return new Part(first, last, needed == 0);
  }

  private Part group(FactorContext factor) {
    if (factor.guard == null) {
      return choice(factor.group);
    }
    groupGuards.push(ownGuard(factor));
    Part part = choice(factor.group);
    groupGuards.pop();
    return part;
  }

  private Formula ownGuard(FactorContext factor) {
    return ownGuards.computeIfAbsent(
        factor, written -> scope.guard(Precedence.of(written.guard), Variables.ofGuard()));
  }

  private Part then(Part left, Part right) {
    link(left.last(), right.first());
    return new Part(
        left.optional() ? joined(left.first(), right.first()) : left.first(),
        right.optional() ? joined(left.last(), right.last()) : right.last(),
        left.optional() && right.optional());
  }

  private List<Integer> joined(List<Integer> some, List<Integer> others) {
    spend((long) some.size() + others.size());
    List<Integer> all = new ArrayList<>(some);
    all.addAll(others);
    return all;
  }

  private void link(List<Integer> from, List<Integer> to) {
    spend((long) from.size() * to.size());
    from.forEach(position -> follow.get(position).addAll(to));
  }

  private Part position(Atom atom) {
    List<Integer> position = List.of(atomAt.size());
    atomAt.add(atom);
    follow.add(new TreeSet<>());
    return new Part(position, position, false);
  }

  private void spend(long work) {
    steps += work;
    if (steps > ReadingLimits.PATTERN_STEPS) {
      throw new Mistake(
          span,
          span.brief() + " is too large once its repetitions are written out",
          "the limit is 500,000 steps, for letters and the links between them; an oca can count instead");
    }
  }

  private Atom atom(FactorContext factor) {
    return atoms.computeIfAbsent(
        factor,
        written -> {
          List<String> excluded =
              written.but == null
                  ? List.of()
                  : written.but.items.stream().map(letter -> Labels.of(letter.start)).toList();
          List<String> letters =
              written.symbol == null
                  ? scope.alphabet().without(excluded)
                  : List.of(Labels.of(written.start));
          List<Formula> guards = new ArrayList<>(groupGuards);
          if (written.guard != null) {
            guards.add(0, ownGuard(written));
          }
          Formula guard =
              guards.isEmpty()
                  ? Formula.TRUE
                  : guards.size() == 1
                      ? guards.get(0)
                      : scope.reading().shared(new Formula.And(guards));
          return new Atom(
              letters,
              guard,
              written.guard == null ? Places.of(written.start) : Places.of(written.guard));
        });
  }

  private Count count(RepetitionContext repetition) {
    return switch (repetition.start.getType()) {
      case StrobeLexer.TIMES -> new Count(0, -1);
      case StrobeLexer.PLUS -> new Count(1, -1);
      case StrobeLexer.QUESTION -> new Count(0, 1);
      default -> bounds(repetition);
    };
  }

  private Count bounds(RepetitionContext repetition) {
    long least = repetition.least == null ? 0 : bound(repetition.least);
    long open = repetition.comma == null ? least : -1;
    long most = repetition.most == null ? open : bound(repetition.most);
    if ((repetition.least == null && repetition.most == null) || (most >= 0 && most < least)) {
      throw new Mistake(
          Places.of(repetition),
          Places.of(repetition).brief() + " allows no number of copies",
          "write {m} for m copies, {m,n} for m up to n, or {m,} for at least m");
    }
    return new Count(least, most);
  }

  private long bound(ExpressionContext bound) {
    return TermReader.natural(Precedence.of(bound), scope, "a number of copies");
  }
}
