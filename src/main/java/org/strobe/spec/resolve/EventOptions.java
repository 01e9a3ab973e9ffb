package org.strobe.spec.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.event.EventLine;
import org.strobe.event.ValueTerm;
import org.strobe.log.FieldName;
import org.strobe.regex.Regex;
import org.strobe.source.Mistake;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.EventLineContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.SyntaxErrors;

/**
 * The options that are short for a monitor's key and event lines. {@code --letter L --value V} is
 * {@code event $L($V)}, and {@code --match R} adds the condition {@code $0 ~ R}.
 */
public record EventOptions(
    Optional<String> letter,
    Optional<String> value,
    List<String> keys,
    List<String> matches,
    List<String> events) {
  public static final EventOptions NONE =
      new EventOptions(Optional.empty(), Optional.empty(), List.of(), List.of(), List.of());

  /** The letter of events that have none, if the alphabet names none. */
  private static final String UNNAMED = "event";

  public EventOptions {
    keys = List.copyOf(keys);
    matches = List.copyOf(matches);
    events = List.copyOf(events);
  }

  /** The declaration's lines with their keys, where options fill in what it leaves out. */
  public List<EventLine> complete(MonitorDeclaration declared, Scope scope) {
    boolean namesFields = letter.isPresent() || value.isPresent();
    if (!declared.events().isEmpty() && (namesFields || !matches.isEmpty() || !events.isEmpty())) {
      throw misuse(
          "the monitor has event lines of its own",
          "leave out --letter, --value, --match and --event, or name a language in its place");
    }
    if (!declared.keys().isEmpty() && !keys.isEmpty()) {
      throw misuse(
          "the monitor has a key of its own", "leave out --key, or name a language in its place");
    }
    if (namesFields && !events.isEmpty()) {
      throw misuse(
          "--event says the letter and the value",
          "leave out --letter and --value; a letter may be a field, as in --event '$kind($size)'");
    }
    List<FieldName> keyFields =
        Stream.concat(
                declared.keys().stream(),
                keys.stream().map(key -> FieldName.ofOption("--key", key)))
            .toList();
    List<EventLine> written =
        Stream.concat(declared.events().stream(), events.stream().map(text -> event(text, scope)))
            .map(line -> line.withKeys(keyFields))
            .toList();
    if (matches.isEmpty()) {
      return written.isEmpty() ? List.of(fromFields(true, scope).withKeys(keyFields)) : written;
    }
    return matches.stream().flatMap(text -> matched(text, written, keyFields, scope)).toList();
  }

  private static EventLine event(String text, Scope scope) {
    EventLineContext written =
        SyntaxErrors.parseAll(Places.source("<--event>", text), StrobeParser::eventLine);
    if (written.symbol != null) {
      scope
          .alphabet()
          .requireAll(
              Map.of(Labels.of(written.symbol.start), Places.of(written.symbol)), scope.mistakes());
    }
    return EventLineReader.read(written, scope);
  }

  private Stream<EventLine> matched(
      String text, List<EventLine> written, List<FieldName> keyFields, Scope scope) {
    Source source = Places.source("<--match>", text);
    Span span = new Span(source, 0, source.text().length());
    Regex regex = EventLineReader.regex(text, span);
    Map<String, Integer> groups = new TreeMap<>(regex.namedGroups());
    List<Integer> unnamed =
        IntStream.rangeClosed(1, regex.groupCount())
            .filter(group -> !groups.containsValue(group))
            .boxed()
            .toList();
    if (!groups.containsKey("value")
        && (unnamed.size() == 1 || regex.groupCount() == 0)
        && value.isEmpty()
        && (written.isEmpty() || unnamed.size() == 1)) {
      groups.put("value", unnamed.isEmpty() ? 0 : unnamed.get(0));
    }
    if (written.isEmpty() && value.isEmpty() && !groups.containsKey("value")) {
      throw new Mistake(
          span,
          "it is not clear which group holds the value",
          "name it, as in (?<value>\\d+), or write the others as (?:...)");
    }
    boolean hasLetter = letter.isPresent() || groups.containsKey("letter");
    if (written.isEmpty() && !hasLetter && impliedLetter(scope).isEmpty()) {
      throw new Mistake(
          span,
          "no group holds the letter",
          "name one, as in (?<letter>\\w+), or give the letter with --event");
    }
    List<FieldName> own =
        keyFields.isEmpty() && groups.containsKey("key") ? List.of(FieldName.of("key")) : keyFields;
    EventLine.Condition condition =
        new EventLine.Matches(FieldName.WHOLE_LINE, false, regex, groups);
    return (written.isEmpty() ? Stream.of(fromFields(hasLetter, scope)) : written.stream())
        .map(line -> line.after(condition).withKeys(own));
  }

  private EventLine fromFields(boolean readsLetter, Scope scope) {
    return new EventLine(
        readsLetter
            ? Optional.of(FieldName.ofOption("--letter", letter.orElse("letter")))
            : Optional.empty(),
        letter.isPresent() ? Optional.empty() : impliedLetter(scope),
        ValueTerm.of(FieldName.ofOption("--value", value.orElse("value"))),
        List.of(),
        List.of());
  }

  /** A log may leave out the letter if automata can see only one. */
  private static Optional<String> impliedLetter(Scope scope) {
    Alphabet alphabet = scope.alphabet();
    return alphabet.letters().size() != 1
        ? Optional.empty()
        : Optional.of(alphabet.open().isPresent() ? UNNAMED : alphabet.letters().get(0));
  }

  private static Mistake misuse(String cause, String help) {
    return new Mistake(Span.ofFile("<options>"), cause, help);
  }
}
