package org.strobe.prove;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaAssembly;
import org.strobe.eoca.EocaBuilder;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.machine.Question;
import org.strobe.mso.GuardCache;
import org.strobe.passage.Passage;
import org.strobe.proof.CaseProof;
import org.strobe.proof.Claim;
import org.strobe.proof.Party;
import org.strobe.reach.Invariants;
import org.strobe.silent.Purpose;
import org.strobe.silent.SilentClosure;
import org.strobe.strategy.ProofStrategy;

/**
 * Writes the proof of a question that holds. It searches again, so a check without a proof pays
 * nothing for it.
 */
public final class Prover {
  private final Claim.Case claim;
  private final List<Party> parties;
  private final List<Eoca> automata;
  private final List<SilentClosure> closures;
  private final Domain domain;
  private final Budget budget;

  private Prover(Claim.Case claim, GuardCache guardCache, Budget budget) {
    this.claim = claim;
    this.budget = budget;
    parties = Stream.concat(claim.accepting().stream(), claim.rejecting().stream()).toList();
    automata =
        parties.stream()
            .map(party -> EocaAssembly.apply(party.automaton(), guardCache, budget))
            .toList();
    domain = automata.get(0).domain();
    // A closure speaks only of states that accept or read a letter, and a proof needs all.
    closures =
        automata.stream()
            .map(
                eoca ->
                    new SilentClosure(
                        eoca.graph()
                            .acceptingInstead(Collections.nCopies(eoca.size(), PeriodicSet.ALL)),
                        Purpose.SEARCHING,
                        budget))
            .toList();
  }

  /** A proof for each of the question's cases. Gives up if it does not hold. */
  public static List<CaseProof> prove(Question question, GuardCache guardCache, Budget budget) {
    return budget.during(
        "writing the proof",
        () ->
            Claim.casesOf(question, budget).stream()
                .map(each -> new Prover(each, guardCache, budget).prove())
                .toList());
  }

  private CaseProof prove() {
    boolean silent =
        automata.stream()
            .anyMatch(
                eoca ->
                    eoca.graph().outgoing().stream()
                        .flatMap(List::stream)
                        .anyMatch(Edge::isSilent));
    Outcome<CaseProof> proof = Outcome.blocked(Passage.IRREGULAR);
    for (ProofStrategy.Silence how : ProofStrategy.Silence.values()) {
      proof = Outcome.flat(() -> proofWith(written(how)));
      if (proof.isDone() || !silent) {
        budget.credit(how);
        break;
      }
    }
    return proof.orRaise();
  }

  private WrittenSilence written(ProofStrategy.Silence how) {
    WrittenSilence written = new WrittenSilence(domain, budget);
    Optional<NeededPairs> needed =
        how == ProofStrategy.Silence.FOR_SINGLE_VALUES
            ? Optional.of(neededPairs())
            : Optional.empty();
    boolean fully = how == ProofStrategy.Silence.FULLY;
    for (int index = 0; index < parties.size(); index++) {
      Eoca eoca = automata.get(index);
      int offset = written.straight.size();
      SilentClosure closure = closures.get(index);
      if (index < claim.accepting().size()) {
        written.addAccepting(
            parties.get(index),
            eoca,
            source ->
                closure.superset(
                    source, fully ? Checked.UNBOUNDED : ProofStrategy.PIECES_OF_A_SHORT_CLOSURE));
      } else if (needed.isPresent()) {
        SingleRoutes routes =
            new SingleRoutes(eoca.size(), closure::moves, domain.lowest(), budget);
        written.addRejecting(
            parties.get(index),
            eoca,
            (goal, atOnce) ->
                needed.get().toward(goal, offset, eoca.size()).stream()
                    .flatMap(
                        need ->
                            routes.from(need.source(), need.value(), need.next(), atOnce).stream())
                    .toList());
      } else {
        long effort =
            fully ? ProofStrategy.PIECES_FOR_ROUTES : ProofStrategy.PIECES_FOR_BRIEF_ROUTES;
        written.addRejecting(
            parties.get(index),
            eoca,
            (goal, atOnce) ->
                new RouteFinder(eoca.size(), closure::moves, domain.lowest(), budget)
                    .before(atOnce, effort));
      }
    }
    return written;
  }

  private NeededPairs neededPairs() {
    EocaBuilder all = new EocaBuilder(domain);
    automata.forEach(all::addAll);
    // A loop that nothing else can read keeps the rejecting states from being merged with accepting
    // ones, which would hide pairs.
    for (int state =
            automata.subList(0, claim.accepting().size()).stream().mapToInt(Eoca::size).sum();
        state < all.size();
        state++) {
      all.addEdge(state, Edge.SILENT + "apart", PeriodicRelation.IDENTITY, state);
    }
    return new NeededPairs(new SideBySide(all, automata, claim.accepting().size(), budget), budget);
  }

  private Outcome<CaseProof> proofWith(WrittenSilence written) {
    SideBySide all = new SideBySide(written.straight, automata, claim.accepting().size(), budget);
    List<CaseProof.Place> places = new ArrayList<>();
    for (int index = 0; index < parties.size(); index++) {
      IntStream.range(0, automata.get(index).size())
          .mapToObj(parties.get(index)::place)
          .forEach(places::add);
    }
    return Invariants.of(all.product, all.product::size, budget)
        .map(
            values ->
                new CaseProof(
                    claim.accepting().stream().map(Party::label).toList(),
                    claim.rejecting().stream().map(Party::label).toList(),
                    new InvariantLines(all.eoca, places, all.firstRejecting, all.merged, budget)
                        .of(all.product, values, all.acceptingStarts),
                    written.reaches,
                    written.routes));
  }
}
