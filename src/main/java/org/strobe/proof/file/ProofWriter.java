package org.strobe.proof.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.proof.CaseProof;
import org.strobe.source.Unicode;

/** Writes proofs as text. */
public final class ProofWriter {
  static final String HEADER = "strobe proof ";
  static final int VERSION = 1;

  private ProofWriter() {}

  /** A whole file. */
  public static String file(List<CheckProof> proofs) {
    StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
    for (CheckProof proof : proofs) {
      text.append("\ncheck " + Unicode.printable(proof.check()) + "\n");
      proof
          .excuse()
          .ifPresent(reason -> text.append("  unproved " + Unicode.printable(reason) + "\n"));
      for (CaseProof each : proof.cases()) {
        text.append("  case " + each.heading() + "\n");
        each.invariant()
            .forEach(line -> text.append("    at " + line(line, FormulaText::of) + "\n"));
        each.reaches()
            .forEach(
                reach ->
                    text.append(
                        "    reach "
                            + reach.from()
                            + " to "
                            + reach.to()
                            + ": "
                            + FormulaText.of(reach.pairs())
                            + "\n"));
        each.routes().forEach(route -> text.append("    " + route(route) + "\n"));
      }
    }
    return text.toString();
  }

  /** The invariants alone, for a person, with the given constants in the place of their values. */
  public static List<String> invariant(List<CaseProof> cases, Map<Long, String> constants) {
    List<String> lines =
        new ArrayList<>(
            cases.isEmpty()
                ? List.of("no word can be a counterexample, whatever the automata are")
                : List.of());
    for (CaseProof each : cases) {
      if (cases.size() > 1) {
        lines.add(
            "no word of "
                + String.join(" & ", each.accepting())
                + each.rejecting().stream()
                    .map(label -> " - " + label)
                    .collect(Collectors.joining())
                + ":");
      }
      each.invariant()
          .forEach(
              line ->
                  lines.add(
                      (cases.size() > 1 ? "  " : "")
                          + line(
                              line,
                              values -> FormulaText.of(NamedConstants.in(values, constants)))));
    }
    return lines;
  }

  private static String line(CaseProof.Line line, Function<Formula, String> text) {
    return line.groups().stream()
            .map(
                group ->
                    group.stream()
                        .map(CaseProof.Place::toString)
                        .collect(Collectors.joining(" or ")))
            .collect(Collectors.joining(", "))
        + ": "
        + text.apply(line.values());
  }

  private static String route(CaseProof.Route route) {
    StringBuilder text = new StringBuilder("route " + route.number() + " " + route.from());
    route.hops().forEach(hop -> text.append(", by " + hop.amount() + " to " + hop.to()));
    if (route.sequel() instanceof CaseProof.Earlier earlier) {
      text.append(
          ", route "
              + earlier.routes().stream().map(String::valueOf).collect(Collectors.joining(" or ")));
    } else if (route.sequel() instanceof CaseProof.Reading reading) {
      text.append(", on " + reading.letter() + " to " + reading.target());
    } else {
      text.append(", end");
    }
    route.rank().ifPresent(rank -> text.append(", rank " + FormulaText.of(rank)));
    return text + ": " + FormulaText.of(route.pairs());
  }
}
