package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strobe.formula.Formula;
import org.strobe.machine.Move;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Lexicon;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Span;
import org.strobe.source.Spans;
import org.strobe.spec.parse.AutomatonDraft;
import org.strobe.spec.parse.ReadingLimits;
import org.strobe.spec.parse.Syntax;

/** Completes the draft of a {@code strong} or an {@code oca}. */
final class AutomatonReader {
  private final AutomatonDraft draft;
  private final Scope scope;

  private final Mistakes mistakes;
  private final Spans transitionSpans;
  private final Spans guardSpans;
  private final Spans acceptingSpans;
  private final Spans amountSpans;
  private final IdentityHashMap<Syntax, Formula> read = new IdentityHashMap<>();

  private AutomatonReader(AutomatonDraft draft, Scope scope) {
    this.draft = draft;
    this.scope = scope;

    this.mistakes = scope.mistakes();
    transitionSpans = new Spans(draft.span.source());
    guardSpans = new Spans(draft.span.source());
    acceptingSpans = new Spans(draft.span.source());
    amountSpans = new Spans(draft.span.source());
  }

  static Declaration read(AutomatonDraft draft, String name, Scope scope) {
    if ((draft.initial.isEmpty() || draft.states.isEmpty()) && !draft.damaged) {
      String state = draft.states.keySet().stream().findFirst().orElse("q");
      scope
          .mistakes()
          .add(
              Mistake.ofName(
                  draft.name.span(),
                  draft.name.span().brief() + " has no initial state",
                  "add a line such as: initial " + Span.brief(Lexicon.label(state))));
    }
    AutomatonReader reader = new AutomatonReader(draft, scope);
    return new Declaration(
        draft.strong ? reader.strong(name) : reader.oca(name),
        draft.span,
        draft.firstMentions,
        reader.transitionSpans,
        reader.guardSpans,
        reader.acceptingSpans,
        reader.amountSpans);
  }

  private StrongAutomaton strong(String name) {
    List<StrongAutomaton.Transition> transitions = new ArrayList<>();
    forEachTransition(
        (each, letters) ->
            transitions.add(
                new StrongAutomaton.Transition(
                    each.source(), each.target(), letters, guard(each.guard()))));
    return new StrongAutomaton(
        name,
        List.copyOf(draft.states.keySet()),
        states(draft.initial),
        states(draft.accepting.stream().map(AutomatonDraft.Final::state).toList()),
        transitions,
        scope.domain(),
        false);
  }

  private Oca oca(String name) {
    List<Oca.Accepting> accepting = new ArrayList<>();
    for (AutomatonDraft.Final entry : draft.accepting) {
      for (int state : states(List.of(entry.state()))) {
        accepting.add(new Oca.Accepting(state, guard(entry.guard())));
        acceptingSpans.add(entry.guard().start(), entry.guard().end());
      }
    }
    List<Oca.Transition> transitions = new ArrayList<>();
    forEachTransition(
        (each, letters) ->
            transitions.add(
                new Oca.Transition(
                    each.source(),
                    each.target(),
                    move(each.move()),
                    letters,
                    guard(each.guard()))));
    return new Oca(
        name,
        List.copyOf(draft.states.keySet()),
        states(draft.initial),
        accepting,
        transitions,
        scope.domain());
  }

  /** Each once, and all for {@code *}. */
  private List<Integer> states(Collection<Integer> written) {
    return written.contains(AutomatonDraft.EVERY_STATE)
        ? IntStream.range(0, draft.states.size()).boxed().toList()
        : List.copyOf(new LinkedHashSet<>(written));
  }

  /**
   * Writes {@code *} out. It leaves out an {@code on *} that no letter is left for, which reads
   * nothing and is not silent.
   */
  private void forEachTransition(BiConsumer<AutomatonDraft.Transition, List<String>> action) {
    for (AutomatonDraft.Transition each : draft.transitions) {
      List<String> letters = letters(each);
      if (each.allBut() && letters.isEmpty()) {
        guard(each.guard());
        continue;
      }
      boolean starred =
          each.source() == AutomatonDraft.EVERY_STATE
              || each.target() == AutomatonDraft.EVERY_STATE;
      for (int state = 0; state < (starred ? draft.states.size() : 1); state++) {
        action.accept(starred ? each.withStarAt(state) : each, letters);
        transitionSpans.add(each.start(), each.end());
        guardSpans.add(each.guard().start(), each.guard().end());
      }
    }
  }

  /**
   * In an OCA, {@code *} and {@code !} leave out the transient letters, and naming one is an error.
   */
  private List<String> letters(AutomatonDraft.Transition transition) {
    Set<String> unreadable = draft.strong ? Set.of() : scope.domain().transients();
    if (transition.allBut()) {
      return scope
          .alphabet()
          .without(Stream.concat(transition.letters().stream(), unreadable.stream()).toList());
    }
    for (String letter : unreadable.isEmpty() ? List.<String>of() : transition.letters()) {
      if (unreadable.contains(letter)) {
        mistakes.add(
            Mistake.ofName(
                new Span(draft.span.source(), transition.start(), transition.end()),
                "an oca cannot read the transient letter " + Span.brief(Lexicon.label(letter)),
                "its events report its counter, which is x; say this with a strong automaton or a pattern"));
      }
    }
    return transition.letters();
  }

  private Formula guard(AutomatonDraft.Guard guard) {
    Syntax syntax = guard.syntax();
    if (syntax == null) {
      return Formula.TRUE;
    }
    Formula known = read.get(syntax);
    if (known == null) {
      Variables variables = draft.strong ? Variables.ofGuard() : Variables.ofCounter();
      known = scope.guard(syntax, variables);
      read.put(syntax, known);
    }
    return known;
  }

  private Move move(AutomatonDraft.@Nullable Change change) {
    Optional<Span> written =
        change == null
            ? Optional.empty()
            : change
                .amount()
                .map(first -> first.span().through(change.last().orElse(first).span()));
    amountSpans.add(written.map(Span::start).orElse(0), written.map(Span::end).orElse(0));
    if (change == null || change.amount().isEmpty()) {
      return Move.by(change == null ? 0 : change.sign());
    }
    Syntax amount = change.amount().get();
    return mistakes
        .attempt(
            () ->
                change.sign() == 0
                    ? set(amount)
                    : range(change.sign(), amount, change.last().orElse(amount)))
        .orElse(Move.by(1));
  }

  private Move set(Syntax written) {
    long value = TermReader.constant(written, scope);
    if (value > TermReader.LARGEST_CONSTANT) {
      throw ReadingLimits.tooLarge(written.span());
    }
    if (value < scope.domain().lowest()) {
      throw new Mistake(
          written.span(),
          "the counter cannot be set to "
              + value
              + ", as values are from "
              + scope.domain().lowest(),
          "to let them go lower, declare values from " + value);
    }
    return Move.to(value);
  }

  private Move range(int sign, Syntax first, Syntax last) {
    long least = distance(first);
    long most = first.span().equals(last.span()) ? least : distance(last);
    if (most < least) {
      throw new Mistake(
          first.span().through(last.span()),
          "the range " + least + ".." + most + " has no amount in it",
          "write the smaller amount first");
    }
    return sign > 0 ? Move.byAnyOf(least, most) : Move.byAnyOf(-most, -least);
  }

  private long distance(Syntax amount) {
    long distance = TermReader.natural(amount, scope, "the amount of a move");
    if (distance > TermReader.LARGEST_CONSTANT) {
      throw ReadingLimits.tooLarge(amount.span());
    }
    return distance;
  }
}
