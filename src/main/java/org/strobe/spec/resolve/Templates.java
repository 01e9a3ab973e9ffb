package org.strobe.spec.resolve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.strobe.machine.Expression;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;
import org.strobe.strategy.SizeLimits;

/** Fills in the parameters of automata, patterns and lets. A reading makes each instance once. */
final class Templates {
  private Templates() {}

  static Expression instance(
      Declarations.Language template, Syntax.Name use, List<Long> arguments, Scope scope) {
    Reading reading = scope.reading();
    String name =
        arguments.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", ", use.text() + "(", ")"));
    Optional<Expression> instance = reading.instances.get(name);
    if (instance == null) {
      requireRoom(use, reading);
      reading.openTemplates.add(use.text());
      instance =
          reading.mistakes.attemptIn(
              Span.brief(name),
              () -> read(template.definition(), name, arguments, scope.ofFile(template.file())));
      reading.openTemplates.remove(use.text());
      reading.instances.put(name, instance);
    }
    return instance.orElseThrow(Mistake::consequence);
  }

  /**
   * Reads a template with made-up arguments, so that a wrong name in it is reported even if nothing
   * uses it.
   */
  static void rehearse(ParsedFile.LanguageDefinition template, Scope scope) {
    scope
        .mistakes()
        .rehearse(
            () ->
                read(
                    template,
                    template.name().text(),
                    Collections.nCopies(template.parameters().size(), 1L),
                    scope.apart()));
  }

  private static Expression read(
      ParsedFile.LanguageDefinition template, String name, List<Long> arguments, Scope scope) {
    Map<String, Long> values = new LinkedHashMap<>();
    for (Syntax.Name parameter : template.parameters()) {
      Scope.requireConstantName(parameter);
      if (values.put(parameter.text(), arguments.get(values.size())) != null) {
        throw Mistake.ofName(parameter.span(), parameter.span().brief() + " is listed twice", "");
      }
    }
    return new LanguageReader(scope.ofTemplate(scope.file(), values)).definition(template, name);
  }

  private static void requireRoom(Syntax.Name use, Reading reading) {
    if (reading.openTemplates.contains(use.text())) {
      throw Mistake.ofName(
          use.span(),
          use.span().brief() + " is defined through itself",
          "a let cannot be recursive, not even with other arguments");
    }
    if (reading.openTemplates.size() > ReadingLimits.NESTING) {
      throw ReadingLimits.tooDeep(use.span(), "lets");
    }
    if (reading.instances.size() >= SizeLimits.INSTANCES) {
      throw new Mistake(
          use.span(),
          "there are more than "
              + SizeLimits.INSTANCES
              + " instances of automata and lets, which is the limit",
          "pass fewer different arguments down");
    }
  }
}
