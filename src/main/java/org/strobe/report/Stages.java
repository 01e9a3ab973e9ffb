package org.strobe.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.mso.Formula;
import org.strobe.mso.FormulaCompiler;
import org.strobe.mso.FormulaText;
import org.strobe.mso.MarkerAutomata;
import org.strobe.mso.MarkerAutomaton;
import org.strobe.spec.SpecText;
import org.strobe.translate.RelationFormula;
import org.strobe.translate.Translation;
import org.strobe.translate.Translator;

/** What a formula in x and x' becomes, stage by stage, as text that ends in a line break. */
public final class Stages {
  private Stages() {}

  /** The paper's finite automata B1 and B2, a state a line. */
  public static String automata(Formula formula, Budget budget) {
    MarkerAutomata automata = FormulaCompiler.automata(formula, budget);
    return table("B1 reads x boxes, $1, x' - x boxes, $2", automata.rising())
        + table("B2 reads x' boxes, $2, x - x' boxes, $1", automata.falling());
  }

  /** An equivalent formula, one progression a line. */
  public static String progressions(Relation relation, Budget budget) {
    List<Formula> disjuncts = RelationFormula.progressions(relation, budget);
    return disjuncts.isEmpty()
        ? "false\n"
        : disjuncts.stream().map(FormulaText::of).collect(Collectors.joining("\nor ", "", "\n"));
  }

  /** A spec that holds the marker dOCA. */
  public static String marker(Relation relation, Budget budget) {
    Translation marker = new Translation(List.of(), Translator.marker(relation, budget));
    return SpecText.spec(marker, List.of("$1", "$2"));
  }

  private static String table(String title, MarkerAutomaton automaton) {
    if (automaton.finals().isEmpty()) {
      return title + ", and accepts nothing\n";
    }
    List<StringJoiner> rows = new ArrayList<>();
    for (int state = 0; state < automaton.states(); state++) {
      String head = "  " + state + (state == 0 ? " (initial)" : "");
      rows.add(new StringJoiner(", ", head + ": ", "\n").setEmptyValue(head + " (final)\n"));
    }
    for (MarkerAutomaton.Edge edge : automaton.edges()) {
      String symbol = edge.symbol() == MarkerAutomaton.Symbol.BOX ? "box" : edge.symbol().text();
      rows.get(edge.from()).add(symbol + " -> " + edge.to());
    }
    return title + "\n" + rows.stream().map(StringJoiner::toString).collect(Collectors.joining());
  }
}
