package org.strobe.spec.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Spans;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.AutomatonStatementContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.FinalMemberContext;
import org.strobe.spec.grammar.StrobeParser.InitialMemberContext;
import org.strobe.spec.grammar.StrobeParser.LetterContext;
import org.strobe.spec.grammar.StrobeParser.MemberContext;
import org.strobe.spec.grammar.StrobeParser.StatesContext;
import org.strobe.spec.grammar.StrobeParser.TransitionMemberContext;

/** A {@code strong} or {@code oca} as it is parsed: states are numbered, guards not yet read. */
public final class AutomatonDraft {
  /** Where a guard is left out, its span is that of the whole statement. */
  public record Guard(@Nullable Syntax syntax, int start, int end) {}

  /** Stands for {@code *} among states. */
  public static final int EVERY_STATE = -1;

  /** One state of a {@code final} statement. */
  public record Final(int state, Guard guard) {}

  /**
   * {@code inc} with sign 1, {@code dec} with -1, or {@code set} with 0. A range has a last amount.
   */
  public record Change(int sign, Optional<Syntax> amount, Optional<Syntax> last) {}

  /** With {@code allBut} it reads every letter but those listed. */
  public record Transition(
      int source,
      int target,
      @Nullable Change move,
      List<String> letters,
      boolean allBut,
      Guard guard,
      int start,
      int end) {
    /** With one state in the place of the star. */
    public Transition withStarAt(int state) {
      return new Transition(
          source == EVERY_STATE ? state : source,
          target == EVERY_STATE ? state : target,
          move,
          letters,
          allBut,
          guard,
          start,
          end);
    }
  }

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
  private final BiConsumer<String, Span> usedLetters;

  /** The letters that its transitions read are reported to {@code usedLetters}. */
  AutomatonDraft(AutomatonStatementContext head, BiConsumer<String, Span> usedLetters) {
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
      initial.addAll(states(list.stateList));
    } else if (member instanceof FinalMemberContext list && list.stateList != null) {
      if (strong && list.guard != null) {
        throw new Mistake(
            Places.of(list.guard),
            "the final states of a strong automaton have no guard",
            "test x' on the transitions that lead to them");
      }
      Guard guard = guard(list.guard, list);
      states(list.stateList).forEach(state -> accepting.add(new Final(state, guard)));
    }
  }

  private void addTransition(TransitionMemberContext transition) {
    Span whole = Places.of(transition);
    boolean reads =
        transition.all != null || transition.but != null || transition.letterList != null;
    if (strong && transition.move != null) {
      throw new Mistake(
          Places.of(transition.move),
          "a strong automaton has no counter to " + transition.move.getText(),
          "relate the values in a guard, as in when x' = "
              + (transition.move.getType() == StrobeParser.SET ? "0" : "x + 1")
              + ", or declare an oca");
    }
    int source =
        transition.source.getType() == StrobeParser.ANY_STATE
            ? EVERY_STATE
            : state(transition.source);
    int target = transition.target == null ? EVERY_STATE : state(transition.target.start);
    if (source == EVERY_STATE && target == EVERY_STATE) {
      throw new Mistake(
          Places.of(transition.source).through(Places.of(transition.anyTarget)),
          "* -> * could mean that each state stays, or that each leads to all",
          "write a loop for each state, as in p -> p, or p -> * for each");
    }
    Change move = null;
    if (transition.move != null && transition.move.getType() != StrobeLexer.SKIP_MOVE) {
      int type = transition.move.getType();
      int sign = type == StrobeLexer.INC ? 1 : type == StrobeLexer.DEC ? -1 : 0;
      move =
          new Change(
              sign,
              Optional.ofNullable(transition.by).map(Precedence::of),
              Optional.ofNullable(transition.upTo).map(Precedence::of));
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
              : "add inc, dec, set, skip, or on and a letter");
    }
    List<String> letters =
        transition.but != null
            ? letters(transition.but, transition.but.items)
            : transition.letterList != null
                ? letters(transition.letterList, transition.letterList.items)
                : List.of();
    Guard guard = guard(transition.guard, transition);
    transitions.add(
        new Transition(
            source,
            target,
            move,
            letters,
            reads && transition.letterList == null,
            guard,
            whole.start(),
            whole.end()));
  }

  private int state(Token token) {
    return state(Labels.of(token), token.getStartIndex(), token.getStopIndex() + 1);
  }

  /** The number of the state whose name stands at a place. */
  int state(String label, int start, int end) {
    Integer known = states.get(label);
    if (known != null) {
      return known;
    }
    states.put(label, states.size());
    firstMentions.add(start, end);
    return states.size() - 1;
  }

  private List<Integer> states(StatesContext list) {
    return list.all != null
        ? List.of(EVERY_STATE)
        : list.items.stream().map(state -> state(state.start)).toList();
  }

  private List<String> letters(ParserRuleContext list, List<LetterContext> items) {
    return lettersByText.computeIfAbsent(
        Places.of(list).text(),
        text -> {
          items.forEach(letter -> UsedLetters.collect(letter, usedLetters));
          return List.copyOf(
              items.stream().map(letter -> Labels.of(letter.start)).distinct().toList());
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
