package org.strobe.spec.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Spans;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.AutomatonStatementContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.FinalMemberContext;
import org.strobe.spec.grammar.StrobeParser.InitialMemberContext;
import org.strobe.spec.grammar.StrobeParser.LettersContext;
import org.strobe.spec.grammar.StrobeParser.MemberContext;
import org.strobe.spec.grammar.StrobeParser.TransitionMemberContext;

/** A {@code strong} or {@code oca} as it is parsed: states are numbered, guards not yet read. */
public final class AutomatonDraft {
  /** Where a guard is left out, its span is that of the whole statement. */
  public record Guard(@Nullable Syntax syntax, int start, int end) {}

  /** One state of a {@code final} statement. */
  public record Final(int state, Guard guard) {}

  /** {@code inc} or {@code dec}. */
  public record Move(int sign, Optional<Syntax> amount) {}

  /** Its letters are null for {@code on *}. */
  public record Transition(
      int source,
      int target,
      @Nullable Move move,
      @Nullable List<String> letters,
      Guard guard,
      int start,
      int end) {}

  public final Syntax.Name name;
  public final boolean strong;
  public final Map<String, Integer> states = new LinkedHashMap<>();
  public final Spans firstMentions;
  public final Set<Integer> initial = new LinkedHashSet<>();
  public final List<Final> accepting = new ArrayList<>();
  public final List<Transition> transitions = new ArrayList<>();
  public Span span;
  public boolean damaged;

  private final Map<String, Syntax> guardsByText = new HashMap<>();
  private final Map<String, List<String>> lettersByText = new HashMap<>();
  private final Map<String, Span> usedLetters;

  /** The letters that its transitions read are added to {@code usedLetters}. */
  AutomatonDraft(AutomatonStatementContext head, Map<String, Span> usedLetters) {
    this.usedLetters = usedLetters;
    name = Labels.name(head.id);
    strong = head.kind.getType() == StrobeLexer.STRONG;
    span = Places.of(head);
    firstMentions = new Spans(span.source());
  }

  void add(MemberContext member) {
    if (member instanceof TransitionMemberContext transition) {
      addTransition(transition);
    } else if (member instanceof InitialMemberContext list) {
      list.stateList.items.forEach(state -> initial.add(state(state.start)));
    } else if (member instanceof FinalMemberContext list && list.stateList != null) {
      if (strong && list.guard != null) {
        throw new Mistake(
            Places.of(list.guard),
            "the final states of a strong automaton have no guard",
            "test x' on the transitions that lead to them");
      }
      Guard guard = guard(list.guard, list);
      list.stateList.items.forEach(state -> accepting.add(new Final(state(state.start), guard)));
    }
  }

  private void addTransition(TransitionMemberContext transition) {
    Span whole = Places.of(transition);
    boolean reads = transition.all != null || transition.letterList != null;
    if (strong && transition.move != null) {
      throw new Mistake(
          Places.of(transition.move),
          "a strong automaton has no counter to " + transition.move.getText(),
          "relate the values in a guard, as in when x' = x + 1, or declare an oca");
    }
    int source = state(transition.source);
    int target = state(transition.target.start);
    Move move = null;
    if (transition.move != null && transition.move.getType() != StrobeLexer.SKIP_MOVE) {
      int sign = transition.move.getType() == StrobeLexer.INC ? 1 : -1;
      move = new Move(sign, Optional.ofNullable(transition.by).map(Precedence::of));
    } else if (transition.move != null && reads) {
      throw new Mistake(
          Places.of(transition.move),
          "skip neither moves nor reports, so it takes no letter",
          "to report a letter without moving, leave out skip");
    } else if (transition.move == null && !reads) {
      throw new Mistake(
          whole,
          strong ? "this transition reads no letter" : "this transition does nothing",
          strong
              ? "add on and a letter, or on * for all"
              : "add inc, dec, skip, or on and a letter");
    }
    List<String> letters = transition.all != null ? null : letters(transition.letterList);
    Guard guard = guard(transition.guard, transition);
    transitions.add(
        new Transition(source, target, move, letters, guard, whole.start(), whole.end()));
  }

  private int state(Token token) {
    Integer known = states.putIfAbsent(Labels.of(token), states.size());
    if (known != null) {
      return known;
    }
    firstMentions.add(token.getStartIndex(), token.getStopIndex() + 1);
    return states.size() - 1;
  }

  private List<String> letters(@Nullable LettersContext list) {
    if (list == null) {
      return List.of();
    }
    return lettersByText.computeIfAbsent(
        Places.of(list).text(),
        text -> {
          list.items.forEach(letter -> UsedLetters.collect(letter, usedLetters));
          return List.copyOf(
              list.items.stream().map(letter -> Labels.of(letter.start)).distinct().toList());
        });
  }

  private Guard guard(@Nullable ExpressionContext guard, MemberContext member) {
    Span where = Places.of(guard == null ? member : guard);
    Syntax syntax =
        guard == null
            ? null
            : guardsByText.computeIfAbsent(where.text(), t -> Precedence.of(guard));
    return new Guard(syntax, where.start(), where.end());
  }
}
