package org.strobe.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.Question;

/**
 * Judges a proof of a question by its content: it makes the obligations, and has the solver refute
 * each.
 */
public final class Verifier {
  /** How a proof fared. */
  public enum Status {
    CONFIRMED,
    ASSUMED,
    REFUTED,
    UNKNOWN
  }

  /**
   * A status, and the reason for any but the first.
   *
   * @param obligations those that the solver was asked, or would have been
   */
  public record Judgement(Status status, List<String> reasons, List<Obligation> obligations) {}

  private Verifier() {}

  /**
   * {@code compiler} gives a guard's meaning without quantifiers. It is asked only about guards
   * that have some.
   */
  public static Judgement judge(
      Question question, List<CaseProof> proofs, UnaryOperator<Formula> compiler, Budget budget) {
    Guards guards = new Guards(compiler, question.languages().get(0).domain().lowest());
    List<Obligation> obligations = new ArrayList<>();
    for (Claim.Case each : Claim.casesOf(question, budget)) {
      CaseProof proof =
          proofs.stream()
              .filter(
                  given ->
                      names(each.accepting(), given.accepting())
                          && names(each.rejecting(), given.rejecting()))
              .findFirst()
              .orElse(new CaseProof(List.of(), List.of(), List.of(), List.of(), List.of()));
      obligations.addAll(Induction.of(each, proof, guards, budget));
    }
    obligations.addAll(guards.lemmas);
    if (Verifier.class.getResource("/de/uni_freiburg/informatik/ultimate/logic/Script.class")
        == null) {
      return new Judgement(
          Status.UNKNOWN, List.of("SMTInterpol is not on the class path"), obligations);
    }
    Judgement judgement =
        Outcome.evenIfStopped(() -> solved(obligations, budget))
            .orElseGet(
                stopped -> new Judgement(Status.UNKNOWN, List.of(stopped.reason()), obligations));
    return judgement.status() == Status.CONFIRMED && !guards.assumed.isEmpty()
        ? new Judgement(
            Status.ASSUMED, guards.assumed.stream().map(FormulaText::of).toList(), obligations)
        : judgement;
  }

  private static boolean names(List<Party> parties, List<String> labels) {
    return parties.stream()
        .map(Party::label)
        .collect(Collectors.toSet())
        .equals(Set.copyOf(labels));
  }

  private static Judgement solved(List<Obligation> obligations, Budget budget) {
    SmtSolver solver = new SmtSolver(budget);
    Set<String> asked = new HashSet<>();
    List<Obligation> meant = new ArrayList<>(obligations);
    List<String> open = new ArrayList<>();
    for (Obligation obligation : obligations) {
      SmtSolver.Reply reply =
          asked.add(obligation.query())
              ? solver.solve(obligation.query())
              : new SmtSolver.Reply(true, Optional.empty());
      if (reply.values().isPresent() && obligation.exact()) {
        return new Judgement(
            Status.REFUTED,
            List.of(obligation.failure() + ": " + reply.values().get()),
            obligations);
      } else if (!reply.impossible()) {
        open.add("the solver could not rule out that " + obligation.failure());
        meant.removeIf(
            each -> reply.values().isPresent() && each.query().equals(obligation.query()));
      }
    }
    return new Judgement(open.isEmpty() ? Status.CONFIRMED : Status.UNKNOWN, open, meant);
  }
}
