package org.strobe.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.strobe.formula.FormulaText;
import org.strobe.machine.DataWord;
import org.strobe.machine.Semantics;
import org.strobe.monitor.ActiveStates;
import org.strobe.monitor.Allowed;
import org.strobe.monitor.Program;
import org.strobe.source.Lexicon;
import org.strobe.spec.print.SpecText;
import org.strobe.watch.Findings;

/** Says why a monitor refused an event. What was allowed is given as a formula for each letter. */
public final class ViolationText {
  /** Stands for the unnamed letters of an open alphabet. */
  private static final String UNNAMED = "*";

  private static final int MOST_GUARDED_LETTERS = 3;
  private static final int MOST_LETTERS = 12;

  private ViolationText() {}

  public static String inFull(
      DataWord.Event event, boolean first, long previous, Map<String, String> allowed) {
    return sentence(event, first, previous, choices(allowed));
  }

  /**
   * If the letter, which is read as {@code readAs}, could have come, only its values matter.
   * Otherwise the other letters do.
   */
  private static String inBrief(
      DataWord.Event event,
      String readAs,
      boolean first,
      long previous,
      Map<String, String> allowed) {
    String values = allowed.get(readAs);
    if (values != null) {
      return sentence(
          event,
          first,
          previous,
          readAs.equals(UNNAMED) ? values : choices(Map.of(readAs, values)));
    }
    if (allowed.size() <= MOST_GUARDED_LETTERS) {
      return inFull(event, first, previous, allowed);
    }
    String letters =
        allowed.keySet().stream()
            .limit(MOST_LETTERS)
            .map(ViolationText::label)
            .collect(Collectors.joining(", "));
    int more = allowed.size() - MOST_LETTERS;
    return sentence(
        event,
        first,
        previous,
        "the letters " + letters + (more > 0 ? " and " + more + " more" : ""));
  }

  private static String sentence(
      DataWord.Event event, boolean first, long previous, String choices) {
    return SpecText.event(event, Semantics.OBSERVABILITY)
        + (first ? " cannot come first" : " cannot follow the value " + previous)
        + "; allowed: "
        + choices;
  }

  private static String choices(Map<String, String> allowed) {
    Map<String, StringJoiner> lettersOf = new LinkedHashMap<>();
    allowed.forEach(
        (letter, formula) ->
            lettersOf.computeIfAbsent(formula, first -> new StringJoiner(", ")).add(label(letter)));
    StringJoiner choices = new StringJoiner("; ").setEmptyValue("no event");
    lettersOf.forEach(
        (formula, letters) ->
            choices.add(letters + (formula.equals("true") ? "" : " when " + formula)));
    return choices.toString();
  }

  private static String label(String letter) {
    return letter.equals(UNNAMED) ? "any unnamed letter" : Lexicon.label(letter);
  }

  /** The place, the key, the event and the relevant part of what was allowed. */
  public static String of(Findings.Breach breach) {
    Program program = breach.rule().program();
    String letter = nameOf(program, program.letterNumber(breach.event().letter()));
    return breach.position().file()
        + ":"
        + breach.position().line()
        + ": violation"
        + forKey(breach.key())
        + ": "
        + inBrief(
            breach.event(),
            letter,
            breach.earlier() == 0,
            breach.previous(),
            allowed(program, breach.before(), breach.previous()));
  }

  /** Says that a log ends too soon for a trace. */
  public static String incomplete(String log, Optional<String> key) {
    return log + ": incomplete" + forKey(key) + ": the log ends where the trace may not";
  }

  private static String forKey(Optional<String> key) {
    return key.map(name -> " for key " + Lexicon.label(name)).orElse("");
  }

  /** For each letter that could have come after x, a formula for its values. */
  public static Map<String, String> allowed(Program program, ActiveStates before, long previous) {
    Map<String, String> allowed = new LinkedHashMap<>();
    Allowed.after(program, before, previous)
        .forEach((letter, values) -> allowed.put(nameOf(program, letter), FormulaText.of(values)));
    return allowed;
  }

  private static String nameOf(Program program, int letter) {
    String name = program.alphabet().get(letter);
    return program.domain().isStandIn(name) ? UNNAMED : name;
  }
}
