package org.strobe.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.Question;

/**
 * Judges a proof of a question by its content: it makes the obligations, and has the solver refute
 * each.
 */
public final class Verifier {
  /** How a proof fared, from the best to the worst. */
  public enum Status {
    CONFIRMED,
    ASSUMED,
    UNKNOWN,
    REFUTED
  }

  /**
   * A status, and the reasons for any but the first.
   *
   * @param obligations all of them, which is enough for another solver; none if they could not be
   *     made
   * @param assumed the guards whose compiled meaning the obligations take for granted
   */
  public record Judgement(
      Status status,
      List<String> reasons,
      Optional<List<Obligation>> obligations,
      List<String> assumed) {}

  private final List<Obligation> obligations = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();
  private final List<String> reasons = new ArrayList<>();
  private final Guards guards;
  private final Budget budget;

  private Verifier(Guards guards, Budget budget) {
    this.guards = guards;
    this.budget = budget;
  }

  /**
   * {@code compiler} gives a guard's meaning without quantifiers. It is asked only about guards
   * that have some.
   */
  public static Judgement judge(
      Question question, List<CaseProof> proofs, UnaryOperator<Formula> compiler, Budget budget) {
    Verifier verifier =
        new Verifier(new Guards(compiler, question.languages().get(0).domain().lowest()), budget);
    Claim.casesOf(question, budget).forEach(each -> verifier.add(each, proofs));
    return verifier.judgement();
  }

  private void add(Claim.Case claim, List<CaseProof> proofs) {
    CaseProof empty =
        new CaseProof(
            labels(claim.accepting()), labels(claim.rejecting()), List.of(), List.of(), List.of());
    Optional<CaseProof> proof =
        proofs.stream()
            .filter(
                given ->
                    Set.copyOf(given.accepting()).equals(Set.copyOf(empty.accepting()))
                        && Set.copyOf(given.rejecting()).equals(Set.copyOf(empty.rejecting())))
            .findFirst();
    if (proof.isEmpty()) {
      hints.add("the proof has no case " + empty.heading());
    }
    List<Party> parties =
        Stream.concat(claim.accepting().stream(), claim.rejecting().stream()).toList();
    proof.orElse(empty).invariant().stream()
        .flatMap(line -> line.groups().stream().flatMap(List::stream))
        .filter(
            place ->
                parties.stream()
                    .noneMatch(
                        party ->
                            party.label().equals(place.automaton())
                                && party.state(place.state()).isPresent()))
        .findFirst()
        .ifPresent(
            place -> hints.add("the proof speaks of " + place + ", which the spec does not have"));
    obligations.addAll(Induction.of(claim, proof.orElse(empty), guards, budget));
  }

  private static List<String> labels(List<Party> parties) {
    return parties.stream().map(Party::label).toList();
  }

  private Judgement judgement() {
    int ofTheCases = obligations.size();
    guards.lemmas.forEach(lemma -> obligations.add(lemma.exact()));
    Status status =
        Outcome.evenIfStopped(() -> solved(ofTheCases))
            .orElseGet(
                stopped -> {
                  reasons.add(stopped.reason());
                  return Status.UNKNOWN;
                });
    List<String> assumed = guards.assumed.stream().map(FormulaText::of).toList();
    return status == Status.CONFIRMED && !assumed.isEmpty()
        ? new Judgement(Status.ASSUMED, assumed, Optional.of(obligations), assumed)
        : new Judgement(status, reasons, Optional.of(obligations), assumed);
  }

  /** A lemma that is proved at points is kept in that form, which every solver decides. */
  private Status solved(int ofTheCases) {
    if (Verifier.class.getResource("/de/uni_freiburg/informatik/ultimate/logic/Script.class")
        == null) {
      throw Obstacle.gaveUp("SMTInterpol is not on the class path").raised();
    }
    SmtSolver solver = new SmtSolver(budget);
    Map<String, SmtSolver.Reply> replies = new HashMap<>();
    for (int index = 0; index < obligations.size(); index++) {
      Optional<Obligation> asked =
          index < ofTheCases
              ? Optional.of(obligations.get(index))
              : guards.lemmas.get(index - ofTheCases).atPoints();
      Optional<SmtSolver.Reply> reply =
          asked.map(each -> replies.computeIfAbsent(each.query(), solver::solve));
      if (reply.filter(SmtSolver.Reply::impossible).isPresent()) {
        obligations.set(index, asked.orElseThrow());
      } else if (index < ofTheCases && reply.orElseThrow().values().isPresent()) {
        reasons.clear();
        reasons.add(
            obligations.get(index).failure() + ": " + reply.orElseThrow().values().orElseThrow());
        reasons.addAll(hints);
        return Status.REFUTED;
      } else {
        reasons.add("the solver could not rule out that " + obligations.get(index).failure());
      }
    }
    return reasons.isEmpty() ? Status.CONFIRMED : Status.UNKNOWN;
  }
}
