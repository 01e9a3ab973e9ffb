package org.strobe.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Budget;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.Oca;
import org.strobe.mso.automata.UnaryAutomata;
import org.strobe.mso.automata.UnaryAutomaton;
import org.strobe.phrase.RelationFormula;
import org.strobe.spec.print.SpecText;
import org.strobe.translate.Translation;

/** What a formula in x and x' becomes, stage by stage, as text that ends in a line break. */
public final class Stages {
  private Stages() {}

  /** The paper's finite automata B1 and B2, a state a line. */
  public static String automata(UnaryAutomata automata, long lowest) {
    return (lowest == 0 ? "" : "x and x' are counted from " + lowest + "\n")
        + table("B1 reads x boxes, $1, x' - x boxes, $2", automata.rising())
        + table("B2 reads x' boxes, $2, x - x' boxes, $1", automata.falling());
  }

  /** An equivalent formula, one progression a line. */
  public static String progressions(PeriodicRelation relation, long lowest, Budget budget) {
    List<Formula> disjuncts = RelationFormula.progressions(relation, lowest, budget);
    return disjuncts.isEmpty()
        ? "false\n"
        : disjuncts.stream().map(FormulaText::of).collect(Collectors.joining("\nor ", "", "\n"));
  }

  /** A spec that holds the marker dOCA. */
  public static String marker(Oca marker) {
    return SpecText.spec(new Translation(marker), List.of("$1", "$2"));
  }

  private static String table(String title, UnaryAutomaton automaton) {
    if (automaton.finals().isEmpty()) {
      return title + ", and accepts nothing\n";
    }
    List<StringJoiner> rows = new ArrayList<>();
    for (int state = 0; state < automaton.states(); state++) {
      String head = "  " + state + (state == 0 ? " (initial)" : "");
      rows.add(new StringJoiner(", ", head + ": ", "\n").setEmptyValue(head + " (final)\n"));
    }
    for (UnaryAutomaton.Edge edge : automaton.edges()) {
      String symbol = edge.symbol() == UnaryAutomaton.Symbol.BOX ? "box" : edge.symbol().text();
      rows.get(edge.from()).add(symbol + " -> " + edge.to());
    }
    return title + "\n" + rows.stream().map(StringJoiner::toString).collect(Collectors.joining());
  }
}
