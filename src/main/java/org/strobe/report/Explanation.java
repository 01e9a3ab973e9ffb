package org.strobe.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.strobe.decide.Decision;
import org.strobe.formula.Assignment;
import org.strobe.machine.DataWord;
import org.strobe.machine.Oca;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.machine.StrongAutomaton;
import org.strobe.phrase.SetText;
import org.strobe.replay.Rejection;
import org.strobe.source.Digits;
import org.strobe.source.Lexicon;
import org.strobe.spec.print.SpecText;

/** Says why a check came out as it did. */
public final class Explanation {
  private static final int STATES_LISTED = 4;

  private final Question question;
  private final List<String> operands;
  private final Semantics semantics;

  private final List<String> lines = new ArrayList<>();

  private Explanation(Question question, List<String> operands) {
    this.question = withoutNegations(question);
    this.operands = operands;
    this.semantics = semanticsOf(question);
  }

  /**
   * The lines that go under a verdict; none where there is nothing to show.
   *
   * @param operands the text of each language that the question is about
   */
  public static List<String> of(Question question, List<String> operands, Decision decision) {
    Explanation explanation = new Explanation(question, operands);
    explanation.describe(decision);
    return List.copyOf(explanation.lines);
  }

  /** The semantics under which a question's words are shown. */
  public static Semantics semanticsOf(Question question) {
    Question positive = withoutNegations(question);
    if (positive instanceof Question.Compare compare) {
      return compare.semantics();
    } else if (positive instanceof Question.Empty empty) {
      return empty.semantics();
    } else if (positive instanceof Question.Universal universal) {
      return universal.semantics();
    } else if (positive instanceof Question.Accepts accepts) {
      return accepts.semantics();
    }
    return Semantics.OBSERVABILITY;
  }

  private static Question withoutNegations(Question question) {
    return question instanceof Question.Not not ? withoutNegations(not.operand()) : question;
  }

  private void describe(Decision decision) {
    decision.witness().ifPresent(this::witness);
    decision.assignment().ifPresent(this::assignment);
    if (decision.witness().isPresent() || !decision.holds()) {
      decision.rejections().forEach(this::rejection);
    }
  }

  private void witness(Decision.Witness witness) {
    String claim;
    if (witness.acceptedBy().isPresent()) {
      int accepting = witness.acceptedBy().get() == Decision.Side.LEFT ? 0 : 1;
      claim = operands.get(accepting) + " accepts, " + operands.get(1 - accepting) + " rejects";
    } else {
      claim = operands.get(0) + (question instanceof Question.Universal ? " rejects" : " accepts");
    }
    DataWord word = witness.word();
    lines.add(claim + ":  " + SpecText.word(word, semantics));
    if (word.items().stream().anyMatch(item -> item instanceof DataWord.Repeat)) {
      String doubt = witness.shortest() ? "" : "; a shorter one may exist";
      lines.add("this word stands for " + Digits.grouped(word.length()) + " events" + doubt);
    } else if (!witness.shortest()) {
      lines.add("a shorter word may exist");
    }
  }

  private void assignment(Assignment values) {
    SortedMap<String, String> shown = new TreeMap<>();
    values.numbers().forEach((name, value) -> shown.put(name, Long.toString(value)));
    values.sets().forEach((name, set) -> shown.put(name, SetText.of(set, values.lowest())));
    values.truths().forEach((name, value) -> shown.put(name, value.toString()));
    if (!shown.isEmpty()) {
      boolean refutes =
          question instanceof Question.Valid
              || (question instanceof Question.Posed posed && posed.validity());
      String truth = refutes ? "false for " : "true for ";
      StringJoiner line = new StringJoiner(", ", truth, "");
      shown.forEach((name, value) -> line.add(name + " = " + value));
      lines.add(line.toString());
    }
  }

  private void rejection(Rejection rejection) {
    String name = rejection.automaton().name();
    boolean showsStates =
        !(rejection.automaton() instanceof StrongAutomaton strong && strong.hidesStates())
            && !rejection.states().isEmpty();
    if (rejection.stuckAt().isPresent()) {
      boolean first = rejection.read().signum() == 0;
      lines.add(
          name
              + " gets stuck at event "
              + Digits.grouped(rejection.read().add(BigInteger.ONE))
              + ", "
              + SpecText.event(rejection.stuckAt().get(), semantics)
              + (showsStates ? ", in " + listed(rejection.states()) : "")
              + (first ? "" : " after the value " + rejection.previous()));
    } else if (!showsStates) {
      lines.add(name + " reads it all but cannot end there");
    } else {
      lines.add(name + " reads it all but ends in " + listed(rejection.states()) + end(rejection));
    }
  }

  private static String end(Rejection rejection) {
    Set<String> reached = new HashSet<>(rejection.states());
    if (rejection.automaton() instanceof Oca oca
        && oca.accepting().stream().anyMatch(f -> reached.contains(oca.states().get(f.state())))) {
      return " with x = " + rejection.previous() + ", where it does not accept";
    }
    return reached.size() == 1 ? ", which is not final" : ", which are not final";
  }

  private static String listed(List<String> states) {
    int more = states.size() - STATES_LISTED;
    return states.stream()
        .limit(STATES_LISTED)
        .map(Lexicon::label)
        .collect(Collectors.joining(" or ", "", more > 0 ? " or " + more + " more" : ""));
  }
}
