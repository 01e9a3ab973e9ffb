package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.strobe.formula.Formula;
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
  private final Guards guards;
  private final Mistakes mistakes;
  private final Spans transitionSpans;
  private final Spans guardSpans;
  private final Spans acceptingSpans;
  private final Spans amountSpans;
  private final IdentityHashMap<Syntax, Formula> read = new IdentityHashMap<>();

  private AutomatonReader(AutomatonDraft draft, Scope scope, Guards guards, Mistakes mistakes) {
    this.draft = draft;
    this.scope = scope;
    this.guards = guards;
    this.mistakes = mistakes;
    transitionSpans = new Spans(draft.span.source());
    guardSpans = new Spans(draft.span.source());
    acceptingSpans = new Spans(draft.span.source());
    amountSpans = new Spans(draft.span.source());
  }

  static Declaration read(AutomatonDraft draft, Scope scope, Guards guards, Mistakes mistakes) {
    if (draft.initial.isEmpty() && !draft.damaged) {
      String state = draft.states.keySet().stream().findFirst().orElse("q");
      mistakes.add(
          new Mistake(
              draft.name.span(),
              draft.name.span().brief() + " has no initial state",
              "add a line such as: initial " + Span.brief(Lexicon.label(state))));
    }
    AutomatonReader reader = new AutomatonReader(draft, scope, guards, mistakes);
    return new Declaration(
        draft.strong ? reader.strong() : reader.oca(),
        false,
        draft.span,
        draft.firstMentions,
        reader.transitionSpans,
        reader.guardSpans,
        reader.acceptingSpans,
        reader.amountSpans);
  }

  private StrongAutomaton strong() {
    List<StrongAutomaton.Transition> transitions = new ArrayList<>();
    forEachTransition(
        (each, letters) ->
            transitions.add(
                new StrongAutomaton.Transition(
                    each.source(), each.target(), letters, guard(each.guard()))));
    Set<Integer> accepting = new LinkedHashSet<>();
    draft.accepting.forEach(entry -> accepting.add(entry.state()));
    return new StrongAutomaton(
        draft.name.text(),
        List.copyOf(draft.states.keySet()),
        List.copyOf(draft.initial),
        List.copyOf(accepting),
        transitions);
  }

  private Oca oca() {
    List<Oca.Accepting> accepting = new ArrayList<>();
    for (AutomatonDraft.Final entry : draft.accepting) {
      accepting.add(new Oca.Accepting(entry.state(), guard(entry.guard())));
      acceptingSpans.add(entry.guard().start(), entry.guard().end());
    }
    List<Oca.Transition> transitions = new ArrayList<>();
    forEachTransition(
        (each, letters) ->
            transitions.add(
                new Oca.Transition(
                    each.source(),
                    each.target(),
                    amount(each.move()),
                    letters,
                    guard(each.guard()))));
    return new Oca(
        draft.name.text(),
        List.copyOf(draft.states.keySet()),
        List.copyOf(draft.initial),
        accepting,
        transitions);
  }

  /** Leaves out {@code on *} over an empty alphabet, which reads nothing and is not silent. */
  private void forEachTransition(BiConsumer<AutomatonDraft.Transition, List<String>> action) {
    for (AutomatonDraft.Transition each : draft.transitions) {
      List<String> letters = each.letters() == null ? scope.alphabet.letters() : each.letters();
      if (each.letters() != null || !letters.isEmpty()) {
        action.accept(each, letters);
        transitionSpans.add(each.start(), each.end());
        guardSpans.add(each.guard().start(), each.guard().end());
      } else {
        guard(each.guard());
      }
    }
  }

  private Formula guard(AutomatonDraft.Guard guard) {
    Syntax syntax = guard.syntax();
    if (syntax == null) {
      return Formula.TRUE;
    }
    Formula known = read.get(syntax);
    if (known == null) {
      Variables variables = draft.strong ? Variables.ofRelation() : Variables.ofCounter();
      known = mistakes.attempt(() -> guards.read(syntax, variables)).orElse(Formula.FALSE);
      read.put(syntax, known);
    }
    return known;
  }

  private long amount(AutomatonDraft.@Nullable Move move) {
    Optional<Span> written = move == null ? Optional.empty() : move.amount().map(Syntax::span);
    amountSpans.add(written.map(Span::start).orElse(0), written.map(Span::end).orElse(0));
    if (move == null) {
      return 0;
    }
    return move.sign()
        * move.amount().flatMap(amount -> mistakes.attempt(() -> distance(amount))).orElse(1L);
  }

  private long distance(Syntax amount) {
    long distance = TermReader.natural(amount, scope, "the amount of a move");
    if (distance > TermReader.LARGEST_CONSTANT) {
      throw ReadingLimits.tooLarge(amount.span());
    }
    return distance;
  }
}
