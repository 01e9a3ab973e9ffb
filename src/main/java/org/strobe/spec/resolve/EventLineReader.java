package org.strobe.spec.resolve;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.event.DateLayout;
import org.strobe.event.EventLine;
import org.strobe.event.ValueTerm;
import org.strobe.formula.Term;
import org.strobe.log.FieldName;
import org.strobe.regex.Regex;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Spelling;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.ConditionContext;
import org.strobe.spec.grammar.StrobeParser.EventLineContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Precedence;
import org.strobe.spec.parse.Syntax;

/** Reads one event line of a monitor. */
final class EventLineReader {
  private static final int LAST_COLUMN = 999_999;
  private static final Map<String, Long> UNITS_PER_SECOND =
      Map.of("seconds", 1L, "millis", 1_000L, "micros", 1_000_000L, "nanos", 1_000_000_000L);
  private static final Map<String, RoundingMode> ROUNDINGS =
      Map.of(
          "round", RoundingMode.HALF_UP, "floor", RoundingMode.FLOOR, "ceil", RoundingMode.CEILING);
  private static final List<String> FUNCTIONS =
      List.of(
          "seconds", "millis", "micros", "nanos", "hex", "round", "floor", "ceil", "min", "max",
          "abs");

  private final Map<String, ValueTerm.Input> inputs = new HashMap<>();
  private final TermReader terms;
  private int roundings;

  private EventLineReader(Scope scope) {
    terms = FormulaReader.ofTerms(Variables.ofEvent(this::input), scope);
  }

  static EventLine read(EventLineContext written, Scope scope) {
    EventLineReader reader = new EventLineReader(scope);
    Term term = reader.terms.term(Precedence.of(written.value));
    return new EventLine(
        Optional.ofNullable(written.source).map(Labels::field).map(EventLineReader::field),
        Optional.ofNullable(written.symbol).map(letter -> Labels.of(letter.start)),
        new ValueTerm(Places.of(written.value).brief(), term, reader.inputs),
        written.conditions.stream().map(EventLineReader::condition).toList(),
        List.of());
  }

  static FieldName field(Syntax.LogField written) {
    if (!written.isColumn()) {
      return FieldName.of(written.name());
    }
    if (new BigInteger(written.name()).compareTo(BigInteger.valueOf(LAST_COLUMN)) > 0) {
      throw new Mistake(
          written.span(),
          "columns go up to " + LAST_COLUMN,
          "a name that is a number goes in quotes, as in $\"2024\"");
    }
    return FieldName.ofColumn(Integer.parseInt(written.name()));
  }

  static Regex regex(String text, Span span) {
    try {
      return Regex.compile(text);
    } catch (IllegalArgumentException invalid) {
      throw new Mistake(
          span,
          "this is not a regular expression: " + Span.brief(String.valueOf(invalid.getMessage())),
          "the syntax is RE2's, which has no look-around and no back-references");
    }
  }

  private static EventLine.Condition condition(ConditionContext written) {
    FieldName subject = field(Labels.field(written.subject));
    String text = Labels.of(written.text);
    if (written.test.getType() != StrobeLexer.TILDE) {
      return new EventLine.Equals(subject, written.test.getType() == StrobeLexer.DIFFERENT, text);
    }
    Regex regex = regex(text, Places.of(written.text));
    return new EventLine.Matches(subject, written.negation != null, regex, regex.namedGroups());
  }

  private Optional<Term> input(Syntax syntax) {
    if (syntax instanceof Syntax.LogField field) {
      return variableFor(new ValueTerm.Numeric(field(field)));
    }
    if (syntax instanceof Syntax.Decimal decimal && roundings > 0) {
      return variableFor(new ValueTerm.Decimal(decimal.value()));
    }
    if (!(syntax instanceof Syntax.Call call)) {
      return Optional.empty();
    }
    String name = call.predicate().text();
    if (!FUNCTIONS.contains(name)) {
      throw new Mistake(
          call.predicate().span(),
          "there is no function named " + Span.brief(name),
          Spelling.didYouMean(name, FUNCTIONS, "there are " + String.join(", ", FUNCTIONS)));
    }
    Long units = UNITS_PER_SECOND.get(name);
    RoundingMode mode = ROUNDINGS.get(name);
    if (units != null) {
      return variableFor(new ValueTerm.Time(fieldIn(call, 2), layoutIn(call), units));
    }
    if (mode != null) {
      return variableFor(new ValueTerm.Rounded(exactly(call), mode));
    }
    return name.equals("hex")
        ? variableFor(new ValueTerm.Hexadecimal(fieldIn(call, 1)))
        : Optional.empty();
  }

  private Optional<Term> variableFor(ValueTerm.Input input) {
    String name = "$" + inputs.size();
    inputs.put(name, input);
    return Optional.of(new Term.Variable(name));
  }

  private Term exactly(Syntax.Call call) {
    if (call.arguments().size() != 1) {
      throw new Mistake(
          call.span(),
          call.predicate().text() + " takes 1 argument, not " + call.arguments().size(),
          "round($f * 100) keeps two decimals, as hundredths");
    }
    roundings++;
    Term term = terms.term(call.arguments().get(0));
    roundings--;
    return term;
  }

  private static FieldName fieldIn(Syntax.Call call, int mostArguments) {
    if (call.arguments().isEmpty()
        || call.arguments().size() > mostArguments
        || !(call.arguments().get(0).bare() instanceof Syntax.LogField field)) {
      throw new Mistake(
          call.span(),
          call.predicate().text()
              + " takes a field"
              + (mostArguments > 1 ? ", and perhaps a layout" : ""),
          "as in " + call.predicate().text() + "($f)");
    }
    return field(field);
  }

  private static DateLayout layoutIn(Syntax.Call call) {
    if (call.arguments().size() < 2) {
      return DateLayout.USUAL;
    }
    Syntax written = call.arguments().get(1);
    String help = "a layout reads like \"dd.MM.yyyy HH:mm:ss\" or \"%d.%m.%Y %H:%M:%S\"";
    if (!(written instanceof Syntax.Text layout)) {
      throw new Mistake(written.span(), "expected a layout in quotes", help);
    }
    try {
      return DateLayout.of(layout.text());
    } catch (IllegalArgumentException | DateTimeException unfit) {
      throw new Mistake(written.span(), "this is no layout of a date: " + unfit.getMessage(), help);
    }
  }
}
