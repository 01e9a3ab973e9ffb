package org.strobe.web;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.jobs.Job;
import org.strobe.jobs.Workspace;
import org.strobe.json.JsonObject;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Message;
import org.strobe.source.Span;
import org.strobe.spec.Specification;
import org.strobe.spec.resolve.Declaration;

/** What the editor needs to know of a text: its problems, and where its parts stand. */
final class Outline {
  private static final int MOST_GUARDS = 2000;

  private Outline() {}

  static JsonObject of(Workspace workspace, Job job) {
    Specification spec = workspace.specification();
    return problems(workspace.warnings(job))
        .with(
            "languages",
            Stream.concat(
                    spec.languageNames().stream(),
                    spec.automata().stream().map(each -> each.automaton().name()))
                .distinct()
                .toList())
        .with(
            "automata",
            spec.automata().stream()
                .map(each -> part(each.span(), each.automaton().name()))
                .toList())
        .with("guards", guards(spec))
        .with(
            "checks",
            spec.queries().stream().map(query -> part(query.span(), query.text())).toList());
  }

  static JsonObject problems(List<Message> messages) {
    return new JsonObject().with("problems", messages.stream().map(Outline::problem).toList());
  }

  static JsonObject problem(Message message) {
    return part(message.span(), message.text())
        .with("severity", message.isError() ? "error" : "warning")
        .with("help", message.help());
  }

  /** The guards that speak of x and x', each once. */
  private static List<JsonObject> guards(Specification spec) {
    Set<Span> spans = new LinkedHashSet<>();
    for (Declaration declaration : spec.automata()) {
      if (declaration.automaton() instanceof StrongAutomaton strong) {
        for (int index = 0;
            index < strong.transitions().size() && spans.size() < MOST_GUARDS;
            index++) {
          if (!strong.transitions().get(index).guard().equals(Formula.TRUE)) {
            spans.add(declaration.guards().get(index));
          }
        }
      }
    }
    return spans.stream().map(span -> part(span, span.oneLine())).toList();
  }

  private static JsonObject part(Span span, String text) {
    return new JsonObject()
        .with("text", text)
        .with("from", position(span, span.start()))
        .with("to", position(span, span.end()));
  }

  private static JsonObject position(Span span, int offset) {
    return new JsonObject()
        .with("line", span.source().line(offset))
        .with("column", span.source().column(offset));
  }
}
