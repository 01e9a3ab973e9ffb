package org.strobe.mso.automata;

import java.util.List;

/**
 * A deterministic automaton over {□, $1, $2}, without its dead state if it is minimal. The states
 * are numbered breadth first from the initial state 0, so they are the same on every run.
 */
public record UnaryAutomaton(int states, List<Edge> edges, List<Integer> finals) {
  public UnaryAutomaton {
    edges = List.copyOf(edges);
    finals = List.copyOf(finals);
  }

  /** A transition. */
  public record Edge(int from, Symbol symbol, int to) {}

  /** One unit of a value, the marker of x, and the marker of x'. */
  public enum Symbol {
    BOX("□"),
    FIRST("$1"),
    SECOND("$2");

    private final String text;

    Symbol(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }
}
