package org.strobe.spec.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Span;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;

/**
 * The declarations of one kind. Each is read when first needed, so their order does not matter.
 * Once {@link #readAll} has run, look-ups change nothing and are safe across threads.
 */
final class Definitions<T> {
  private static final class Entry<T> {
    final Syntax.Name name;
    final int file;
    @Nullable Supplier<T> reading;
    @Nullable T value;
    boolean open;
    int height;

    Entry(Syntax.Name name, int file, Supplier<T> reading) {
      this.file = file;
      this.name = name;
      this.reading = reading;
    }
  }

  private final String kind;
  private final boolean valuesNest;
  private final Mistakes mistakes;
  private final Map<String, Entry<T>> entries = new LinkedHashMap<>();
  private final Queue<Entry<T>> unread = new ArrayDeque<>();
  private final List<Entry<T>> open = new ArrayList<>();

  /** Where {@code valuesNest}, a value holds those it refers to, and the nesting limit applies. */
  Definitions(String kind, boolean valuesNest, Mistakes mistakes) {
    this.kind = kind;
    this.valuesNest = valuesNest;
    this.mistakes = mistakes;
  }

  /** Files are numbered in the order of reading, and each sees the names of those up to its own. */
  void declare(Syntax.Name name, int file, Supplier<T> reading) {
    Entry<T> entry = new Entry<>(name, file, reading);
    Entry<T> earlier = entries.putIfAbsent(name.text(), entry);
    if (earlier == null) {
      unread.add(entry);
    } else {
      mistakes.add(
          new Mistake(
              name.span(),
              name.span().brief() + " is declared twice",
              "it is first declared at " + earlier.name.span().place()));
    }
  }

  void readAll() {
    while (!unread.isEmpty()) {
      read(unread.remove());
    }
  }

  boolean has(String name, int file) {
    Entry<T> entry = entries.get(name);
    return entry != null && entry.file <= file;
  }

  List<String> names(int file) {
    return entries.keySet().stream().filter(name -> has(name, file)).toList();
  }

  /** The values that were read, in the order of declaration. */
  Map<String, T> values() {
    Map<String, T> values = new LinkedHashMap<>();
    entries.forEach(
        (name, entry) ->
            Optional.ofNullable(entry.value).ifPresent(value -> values.put(name, value)));
    return values;
  }

  /** The value of a name that {@link #has} a declaration. */
  T get(Syntax.Name use) {
    Entry<T> entry = Objects.requireNonNull(entries.get(use.text()));
    if (entry.open) {
      throw cycle(use, entry);
    }
    if (entry.reading != null && open.size() > ReadingLimits.NESTING) {
      throw ReadingLimits.tooDeep(use.span(), kind + "s");
    }
    read(entry);
    if (entry.value == null) {
      throw Mistake.consequence();
    }
    if (valuesNest && !open.isEmpty()) {
      Entry<T> user = open.get(open.size() - 1);
      user.height = Math.max(user.height, entry.height + 1);
      if (user.height > ReadingLimits.NESTING) {
        throw ReadingLimits.tooDeep(use.span(), kind + "s");
      }
    }
    return entry.value;
  }

  private void read(Entry<T> entry) {
    Supplier<T> reading = entry.reading;
    if (reading != null) {
      entry.reading = null;
      entry.open = true;
      open.add(entry);
      entry.value = mistakes.attempt(reading).orElse(null);
      open.remove(open.size() - 1);
      entry.open = false;
    }
  }

  private Mistake cycle(Syntax.Name use, Entry<T> entry) {
    StringJoiner chain = new StringJoiner(" -> ");
    open.subList(open.indexOf(entry), open.size()).forEach(each -> chain.add(each.name.text()));
    return new Mistake(
        use.span(),
        use.span().brief()
            + " is defined through itself: "
            + Span.brief(chain + " -> " + use.text()),
        "a " + kind + " cannot be recursive");
  }
}
