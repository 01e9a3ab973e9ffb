package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.List;
import org.strobe.event.EventLine;
import org.strobe.log.FieldName;
import org.strobe.machine.Expression;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.spec.grammar.StrobeParser.ClauseContext;
import org.strobe.spec.grammar.StrobeParser.EventClauseContext;
import org.strobe.spec.grammar.StrobeParser.ExpectClauseContext;
import org.strobe.spec.grammar.StrobeParser.KeyClauseContext;
import org.strobe.spec.grammar.StrobeParser.LanguageContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Places;

/**
 * A monitor as it was declared. It may leave its keys and its event lines to options; the lines
 * have no keys yet.
 */
public record MonitorDeclaration(
    List<FieldName> keys, List<EventLine> events, List<Expectation> rules) {
  /** A language that every trace must keep, with its text. */
  public record Expectation(String name, Expression language) {}

  static MonitorDeclaration read(ParsedFile.MonitorDefinition definition, Scope scope) {
    List<FieldName> keys = new ArrayList<>();
    List<EventLine> events = new ArrayList<>();
    List<Expectation> rules = new ArrayList<>();
    Mistakes mistakes = scope.mistakes();
    for (ClauseContext clause : definition.clauses()) {
      if (clause instanceof KeyClauseContext key) {
        key.keys.forEach(
            field ->
                mistakes
                    .attempt(() -> EventLineReader.field(Labels.field(field)))
                    .ifPresent(keys::add));
      } else if (clause instanceof EventClauseContext event) {
        if (events.stream().anyMatch(earlier -> earlier.conditions().isEmpty())) {
          mistakes.add(
              new Mistake(
                  Places.of(event),
                  "this line can take no record, as an earlier one takes all",
                  "the first line whose condition holds takes a record, so one without a condition goes last"));
        }
        mistakes.attempt(() -> EventLineReader.read(event.line, scope)).ifPresent(events::add);
      } else if (clause instanceof ExpectClauseContext expect) {
        expect.rules.forEach(
            rule -> mistakes.attempt(() -> expectation(rule, scope)).ifPresent(rules::add));
      }
    }
    if (!definition.damaged()
        && definition.clauses().stream().noneMatch(ExpectClauseContext.class::isInstance)) {
      throw new Mistake(
          definition.name().span(),
          "this monitor expects nothing",
          "add a line such as expect always[x' >= 1]");
    }
    return new MonitorDeclaration(List.copyOf(keys), List.copyOf(events), List.copyOf(rules));
  }

  public static Expectation expectation(LanguageContext written, Scope scope) {
    return new Expectation(
        Places.of(written).oneLine(), new LanguageReader(scope).language(written));
  }
}
