package org.strobe.mona;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.strobe.mona.Typed.Routine;
import org.strobe.mona.Typed.Symbol;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.parse.Places;

/** The names in sight. A name is declared before its use, and an inner one hides an outer one. */
final class SymbolTable {
  /** A {@link Typed}, a {@link Routine}, or nothing for a declaration that had an error. */
  private record Entry(Optional<Object> meaning, Span place) {}

  private final Deque<Map<String, Entry>> scopes = new ArrayDeque<>();

  SymbolTable() {
    scopes.push(new LinkedHashMap<>());
  }

  /** Does the work in a scope of its own. */
  <T> T inScope(Supplier<T> work) {
    scopes.push(new LinkedHashMap<>());
    try {
      return work.get();
    } finally {
      scopes.pop();
    }
  }

  Symbol declare(Token name, Order order) {
    Symbol symbol = new Symbol(name.getText(), order);
    declare(name.getText(), Places.of(name), Optional.of(symbol));
    return symbol;
  }

  /** Without a meaning, uses of the name are no further errors. */
  void declare(String name, Span place, Optional<Object> meaning) {
    Entry earlier = scopes.element().putIfAbsent(name, new Entry(meaning, place));
    if (earlier != null) {
      throw new Mistake(
          place,
          Span.brief(name) + " is declared twice",
          "the first is at " + earlier.place().place());
    }
  }

  /** The {@link Typed} or the {@link Routine} of that name. */
  Object lookUp(Token name) {
    for (Map<String, Entry> scope : scopes) {
      Entry entry = scope.get(name.getText());
      if (entry != null) {
        return entry.meaning().orElseThrow(Mistake::consequence);
      }
    }
    List<String> inSight = scopes.stream().flatMap(scope -> scope.keySet().stream()).toList();
    throw Mistake.ofName(
        Places.of(name),
        Span.brief(name.getText()) + " is not declared",
        Spelling.nearest(name.getText(), inSight)
            .map(meant -> "did you mean " + meant + "?")
            .orElse(
                "declare it before its use, with var0, var1, var2, const or pred; a pred cannot call itself"));
  }
}
