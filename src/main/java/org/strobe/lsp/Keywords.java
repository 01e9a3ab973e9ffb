package org.strobe.lsp;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.spec.parse.SyntaxErrors;

/** The words of the language, by where they may stand. */
final class Keywords {
  static final List<String> DECLARATIONS = SyntaxErrors.DECLARATIONS;
  static final List<String> MEMBERS = List.of("initial", "final");
  static final List<String> IN_TRANSITIONS = List.of("on", "when", "inc", "dec", "set", "skip");
  static final List<String> CLAUSES = SyntaxErrors.MONITOR_CLAUSES;
  static final List<String> CONNECTIVES = List.of("and", "or", "in", "subset", "mod");
  static final List<String> IN_TERMS =
      List.of("not", "exists", "forall", "finite", "true", "false", "min", "max", "abs");
  static final List<String> LANGUAGES = List.of("always", "steps");
  static final List<String> QUESTIONS = List.of("empty", "universal", "valid", "satisfiable");
  static final List<String> AFTER_LANGUAGES = List.of("accepts", "rejects", "under");
  static final List<String> SEMANTICS = List.of("observability", "visibly", "classical");

  /** A name that is none of these means the same wherever it stands. */
  static final Set<String> ALL =
      Stream.of(
              DECLARATIONS,
              MEMBERS,
              IN_TRANSITIONS,
              CLAUSES,
              CONNECTIVES,
              IN_TERMS,
              LANGUAGES,
              QUESTIONS,
              AFTER_LANGUAGES,
              List.of("N", "repeat", "step"))
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  private Keywords() {}
}
