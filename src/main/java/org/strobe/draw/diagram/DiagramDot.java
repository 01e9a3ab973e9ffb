package org.strobe.draw.diagram;

import java.util.stream.Collectors;
import org.strobe.draw.svg.Text;

/** Writes a diagram for Graphviz. Nodes are numbered, so names stand only in quoted labels. */
final class DiagramDot {
  private DiagramDot() {}

  static String of(Diagram diagram) {
    StringBuilder dot = new StringBuilder("digraph \"" + escaped(diagram.title()) + "\" {\n");
    dot.append("  rankdir=LR;\n");
    dot.append("  node [shape=circle, fontname=monospace];\n  edge [fontname=monospace];\n");
    for (int index = 0; index < diagram.states().size(); index++) {
      Diagram.State state = diagram.states().get(index);
      dot.append("  s")
          .append(index)
          .append(" [label=\"")
          .append(escaped(state.name()))
          .append('"');
      dot.append(state.isFinal() ? ", shape=doublecircle" : "");
      dot.append(state.acceptance().isEmpty() ? "" : ", xlabel=" + quoted(state.acceptance()));
      dot.append("];\n");
      if (state.isInitial()) {
        dot.append("  start")
            .append(index)
            .append(" [shape=none, label=\"\", width=0, height=0];\n");
        dot.append("  start").append(index).append(" -> s").append(index).append(";\n");
      }
      if (!state.loop().isEmpty()) {
        dot.append(edge(new Diagram.Arrow(index, index, state.loop())));
      }
    }
    diagram.arrows().forEach(arrow -> dot.append(edge(arrow)));
    return dot.append("}\n").toString();
  }

  private static String edge(Diagram.Arrow arrow) {
    return "  s"
        + arrow.source()
        + " -> s"
        + arrow.target()
        + " [label="
        + quoted(arrow.label())
        + "];\n";
  }

  private static String quoted(Label label) {
    return label.lines().stream()
        .map(line -> escaped(line.text()))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }

  /** Graphviz reads escapes such as {@code \N}, and HTML entities, even in plain labels. */
  private static String escaped(String text) {
    return Text.visible(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
