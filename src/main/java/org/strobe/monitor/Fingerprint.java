package org.strobe.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;
import org.strobe.graph.Domain;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;

/**
 * A SHA-256 digest of a language as the user wrote it: the alphabet, the expression, and the
 * automata with their guards. It ignores layout and the order of statements.
 *
 * <p>Saved states carry it, so what is digested here must never change. That is why it borrows no
 * printer and no class name.
 */
public final class Fingerprint {
  private final IdentityHashMap<Object, byte[]> known = new IdentityHashMap<>();
  private int automata;

  private Fingerprint() {}

  /** Linear in the text of the automata and predicates, apart from sorting. */
  public static byte[] of(Expression expression, List<String> alphabet) {
    Bytes out = new Bytes().texts(sorted(alphabet)).raw(new Fingerprint().digest(expression));
    Domain domain = expression.domain();
    if (!domain.equals(Domain.PLAIN)) {
      out.number(domain.lowest())
          .texts(sorted(domain.transients()))
          .texts(domain.open().map(Domain.OpenAlphabet::standIn).stream().toList());
    }
    return out.sha256();
  }

  private byte[] digest(Expression named) {
    Expression expression = named.unnamed();
    if (expression instanceof Expression.Leaf leaf) {
      return once(leaf.automaton(), out -> automaton(leaf.automaton(), out));
    }
    return once(
        expression,
        out -> {
          if (expression instanceof Expression.Complement complement) {
            out.text("!").texts(sorted(complement.alphabet()));
          } else if (expression instanceof Expression.Difference) {
            out.text("-");
          } else {
            out.text(expression instanceof Expression.Union ? "|" : "&");
          }
          expression.operands().forEach(operand -> out.raw(digest(operand)));
        });
  }

  private byte[] once(Object shared, Consumer<Bytes> writer) {
    byte[] digest = known.get(shared);
    if (digest == null) {
      Bytes out = new Bytes();
      writer.accept(out);
      digest = out.sha256();
      known.put(shared, digest);
    }
    return digest;
  }

  /** An automaton is its place among the others, its name and the set of its statements. */
  private void automaton(Automaton automaton, Bytes out) {
    List<String> states = automaton.states();
    List<Bytes> facts = new ArrayList<>();
    automaton.initial().forEach(state -> facts.add(fact("initial", states.get(state))));
    if (automaton instanceof StrongAutomaton strong) {
      strong.accepting().forEach(state -> facts.add(fact("final", states.get(state))));
      for (StrongAutomaton.Transition move : strong.transitions()) {
        Bytes fact = fact("strong", states.get(move.source())).text(states.get(move.target()));
        facts.add(fact.texts(sorted(move.letters())).raw(guard(move.guard())));
      }
    } else if (automaton instanceof Oca oca) {
      for (Oca.Accepting accepting : oca.accepting()) {
        facts.add(fact("final", states.get(accepting.state())).raw(guard(accepting.guard())));
      }
      for (Oca.Transition move : oca.transitions()) {
        Bytes fact = fact("oca", states.get(move.source())).text(states.get(move.target()));
        if (!move.move().isFixed()) {
          fact.text(move.move().sets() ? "set" : "range").number(move.move().most());
        }
        facts.add(
            fact.number(move.move().least())
                .texts(sorted(move.letters()))
                .raw(guard(move.guard())));
      }
    }
    Set<byte[]> digests = new TreeSet<>(Arrays::compareUnsigned);
    facts.forEach(fact -> digests.add(fact.sha256()));
    // The arguments of an instance, and the guard of always, show in the facts, whatever their
    // spelling.
    out.text("automaton").count(automata++).text(automaton.name().replaceFirst("[(\\[].*", ""));
    digests.forEach(out::raw);
  }

  private static Bytes fact(String kind, String state) {
    return new Bytes().text(kind).text(state);
  }

  private byte[] guard(Formula guard) {
    return once(guard, out -> formula(guard, out));
  }

  private void formula(Formula formula, Bytes out) {
    if (formula instanceof Formula.Not not) {
      formulas("not", List.of(not.operand()), out);
    } else if (formula instanceof Formula.And and) {
      formulas("and", and.operands(), out);
    } else if (formula instanceof Formula.Or or) {
      formulas("or", or.operands(), out);
    } else if (formula instanceof Formula.Implies implies) {
      formulas("=>", List.of(implies.premise(), implies.conclusion()), out);
    } else if (formula instanceof Formula.Iff iff) {
      formulas("<=>", List.of(iff.left(), iff.right()), out);
    } else if (formula instanceof Formula.Choice) {
      formulas("?", Parts.operands(formula), out);
    } else if (formula instanceof Formula.Quantified block) {
      out.text(block.quantifier() == Formula.Quantifier.EXISTS ? "exists" : "forall");
      formula(block.body(), out.count(block.finite() ? 1 : 0).texts(block.variables()));
    } else if (formula instanceof Formula.Call call) {
      arguments("call", call.arguments(), out);
      out.texts(call.predicate().parameters()).raw(guard(call.predicate().body()));
    } else {
      atom(formula, out);
    }
  }

  private void formulas(String connective, List<Formula> operands, Bytes out) {
    out.text(connective).count(operands.size());
    operands.forEach(operand -> formula(operand, out));
  }

  private void atom(Formula atom, Bytes out) {
    if (atom instanceof Formula.Truth truth) {
      out.text(truth.value() ? "true" : "false");
    } else if (atom instanceof Formula.Compare compare) {
      arguments(symbol(compare.comparison()), List.of(compare.left(), compare.right()), out);
    } else if (atom instanceof Formula.InSet in) {
      arguments("in", List.of(in.element(), new Argument.SetName(in.set())), out);
    } else if (atom instanceof Formula.InRanges in) {
      List<Term> terms = new ArrayList<>(List.of(in.element()));
      in.ranges().forEach(range -> terms.addAll(List.of(range.first(), range.last())));
      arguments("in ranges", terms, out);
    } else if (atom instanceof Formula.InProgression in) {
      arguments("in progression", List.of(in.element(), in.base(), in.step()), out);
    } else if (atom instanceof Formula.Subset subset) {
      out.text("subset").text(subset.left()).text(subset.right());
    } else {
      Formula.SameSet same = (Formula.SameSet) atom;
      out.text("same set").text(same.left()).text(same.right());
    }
  }

  private void arguments(String operator, List<? extends Argument> arguments, Bytes out) {
    out.text(operator).count(arguments.size());
    for (Argument argument : arguments) {
      if (argument instanceof Argument.SetName set) {
        out.text("set").text(set.name());
      } else if (argument instanceof Term.Variable variable) {
        out.text("variable").text(variable.name());
      } else if (argument instanceof Term.Literal literal) {
        out.text("number").number(literal.value());
      } else if (argument instanceof Term.Constant constant) {
        out.text("number").number(constant.value());
      } else if (argument instanceof Term.Negation negation) {
        arguments("-", List.of(negation.operand()), out);
      } else if (argument instanceof Term.Sum sum) {
        arguments("+", sum.operands(), out);
      } else if (argument instanceof Term.Extremum extremum) {
        arguments(extremum.greatest() ? "max" : "min", extremum.operands(), out);
      } else if (argument instanceof Term.Magnitude magnitude) {
        arguments("abs", List.of(magnitude.operand()), out);
      } else if (argument instanceof Term.Choice choice) {
        arguments("?", List.of(choice.ifTrue(), choice.ifFalse()), out);
        formula(choice.condition(), out);
      } else {
        Term.Binary binary = (Term.Binary) argument;
        arguments(symbol(binary.operator()), List.of(binary.left(), binary.right()), out);
      }
    }
  }

  private static String symbol(Formula.Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> "=";
      case NOT_EQUAL -> "!=";
      case LESS -> "<";
      case AT_MOST -> "<=";
      case GREATER -> ">";
      case AT_LEAST -> ">=";
    };
  }

  private static String symbol(Term.Operator operator) {
    return switch (operator) {
      case TIMES -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case POWER -> "^";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT -> ">>";
      case MASK -> "&";
    };
  }

  private static List<String> sorted(Collection<String> letters) {
    return List.copyOf(new TreeSet<>(letters));
  }
}
