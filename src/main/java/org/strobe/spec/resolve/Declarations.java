package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.formula.Predicate;
import org.strobe.graph.Domain;
import org.strobe.machine.Expression;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.parse.ParsedFile;
import org.strobe.spec.parse.Replacements;
import org.strobe.spec.parse.Syntax;

/**
 * All that the files of a spec declare. Once they have been read, nothing here changes, and any
 * thread may look names up.
 */
public final class Declarations {
  /** A declared language: one that is ready, or a template that waits for its arguments. */
  record Language(ParsedFile.LanguageDefinition definition, int file, Optional<Expression> ready) {}

  final Definitions<Long> constants;
  final Definitions<Predicate> predicates;
  final Definitions<Language> languages;
  final Definitions<MonitorDeclaration> monitors;
  final Set<String> damagedNames = new HashSet<>();
  final boolean incomplete;
  final boolean declaresLowest;

  private final Alphabet alphabet;
  private final int lastFile;
  private final List<String> readyNames = new ArrayList<>();
  private Domain domain = Domain.PLAIN;

  /** Declares nothing yet. */
  private Declarations(List<ParsedFile> files, Alphabet alphabet, Mistakes mistakes) {
    this.alphabet = alphabet;
    constants = new Definitions<>("constant", false, mistakes);
    predicates = new Definitions<>("predicate", true, mistakes);
    languages = new Definitions<>("let", true, mistakes);
    monitors = new Definitions<>("monitor", false, mistakes);
    files.forEach(file -> damagedNames.addAll(file.damagedNames));
    incomplete = files.stream().anyMatch(file -> file.incomplete);
    declaresLowest = files.stream().anyMatch(file -> !file.lowestValues.isEmpty());
    lastFile = files.size() - 1;
  }

  /**
   * Reads every declaration, and returns the scope at the end of the last file.
   *
   * @param alsoUsed letters that widen an undeclared alphabet
   * @param replaced constants that take another value than their declared one
   */
  public static Scope read(
      List<ParsedFile> files,
      Collection<String> alsoUsed,
      Map<String, Long> replaced,
      Mistakes mistakes) {
    Declarations all = new Declarations(files, Alphabet.of(files, alsoUsed, mistakes), mistakes);
    Scope last = all.scope(mistakes);
    for (int index = 0; index < files.size(); index++) {
      all.readFormulas(files.get(index), last.ofFile(index), replaced);
    }
    all.requireConstants(replaced.keySet(), files.get(all.lastFile).source, mistakes);
    Set<String> transients = new HashSet<>();
    files.forEach(file -> transients.addAll(file.transients));
    all.domain = new Domain(lowest(files, last), Set.copyOf(transients), all.alphabet.open());
    for (int index = 0; index < files.size(); index++) {
      all.readLanguages(files.get(index), last.ofFile(index));
      all.readMonitors(files.get(index), last.ofFile(index));
    }
    return last;
  }

  /** The scope at the end of the last file, for one more reading. */
  public Scope scope(Mistakes mistakes) {
    return new Scope(this, new Reading(mistakes), lastFile, Map.of());
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public Domain domain() {
    return domain;
  }

  /** The languages that take no arguments, in the order of their declaration. */
  public List<String> languageNames() {
    return Collections.unmodifiableList(readyNames);
  }

  public List<String> monitorNames() {
    return monitors.names(lastFile);
  }

  public Optional<MonitorDeclaration> monitor(String name) {
    return monitors.has(name, lastFile)
        ? Optional.of(monitors.get(new Syntax.Name(Span.ofFile(name), name)))
        : Optional.empty();
  }

  public Map<String, Long> constantValues() {
    return constants.values();
  }

  /** The names of all languages, predicates and constants. */
  public Set<String> names() {
    return Stream.of(languages, predicates, constants)
        .flatMap(kind -> kind.names(lastFile).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  private void readFormulas(ParsedFile file, Scope scope, Map<String, Long> replaced) {
    for (ParsedFile.Definition constant : file.constants) {
      constants.declare(
          constant.name(),
          scope.file(),
          () -> {
            Scope.requireConstantName(constant.name());
            Long value = replaced.get(constant.name().text());
            return value != null ? value : TermReader.constant(constant.body(), scope);
          });
    }
    for (ParsedFile.Definition predicate : file.predicates) {
      predicates.declare(
          predicate.name(), scope.file(), () -> FormulaReader.predicate(predicate, scope));
    }
    constants.readAll();
    predicates.readAll();
  }

  private void requireConstants(Set<String> names, Source main, Mistakes mistakes) {
    Set<String> undamaged = new HashSet<>(names);
    undamaged.removeAll(damagedNames);
    if (!incomplete) {
      Replacements.requireDeclared(undamaged, constants.names(lastFile), main, mistakes);
    }
  }

  /** The one lowest value of all files. */
  private static long lowest(List<ParsedFile> files, Scope last) {
    Map<Long, Span> declared = new LinkedHashMap<>();
    for (int index = 0; index < files.size(); index++) {
      Scope scope = last.ofFile(index);
      for (Syntax written : files.get(index).lowestValues) {
        scope
            .mistakes()
            .attempt(() -> lowest(written, declared, scope))
            .ifPresent(value -> declared.putIfAbsent(value, written.span()));
      }
    }
    return declared.keySet().stream().findFirst().orElse(0L);
  }

  private static long lowest(Syntax written, Map<Long, Span> earlier, Scope scope) {
    long value = TermReader.constant(written, scope);
    if (value > 0 || value < -TermReader.LARGEST_CONSTANT) {
      throw new Mistake(
          written.span(),
          "the lowest value must lie from -2^62 to 0, but this is " + value,
          value > 0
              ? "x starts at 0; a guard such as always[x' >= " + value + "] says a higher bound"
              : "");
    }
    earlier.forEach(
        (other, place) -> {
          if (other != value) {
            throw new Mistake(
                written.span(),
                "the values cannot be from " + value + " and from " + other,
                "a spec and its imports have one lowest value; the other is at " + place.place());
          }
        });
    return value;
  }

  private void readMonitors(ParsedFile file, Scope scope) {
    file.monitors.forEach(
        monitor ->
            monitors.declare(
                monitor.name(), scope.file(), () -> MonitorDeclaration.read(monitor, scope)));
    monitors.readAll();
  }

  private void readLanguages(ParsedFile file, Scope scope) {
    for (ParsedFile.LanguageDefinition definition : file.languages) {
      boolean ready = definition.parameters().isEmpty();
      languages.declare(
          definition.name(),
          scope.file(),
          () ->
              new Language(
                  definition,
                  scope.file(),
                  ready
                      ? Optional.of(
                          new LanguageReader(scope)
                              .definition(definition, definition.name().text()))
                      : Optional.empty()));
      if (ready) {
        readyNames.add(definition.name().text());
      }
    }
    int before = scope.automata().size();
    languages.readAll();
    scope
        .automata()
        .subList(before, scope.automata().size())
        .sort(Comparator.comparingInt(declaration -> declaration.span().start()));
    file.languages.stream()
        .filter(definition -> !definition.parameters().isEmpty())
        .forEach(template -> Templates.rehearse(template, scope));
  }
}
