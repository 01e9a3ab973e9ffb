package org.strobe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.strobe.Proof;
import org.strobe.Spec;
import org.strobe.Verification;
import org.strobe.cli.io.Output;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.OptionValues;
import org.strobe.json.JsonObject;
import org.strobe.source.Unicode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe verify}: confirms the proofs of a file against a spec. */
final class VerifyCommand implements Command {
  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "verify",
                "Confirm proofs with an SMT solver.",
                "strobe check specs/production.strobe --proof production.proof",
                "strobe verify specs/production.strobe production.proof")
            .addPositional(Command.parameter(0, "FILE", "A spec."))
            .addPositional(Command.parameter(1, "PROOF", "A file from strobe check --proof."))
            .addOption(Command.repeatable("-e", "CHECK", "A check to take instead of the file's."))
            .addOption(Command.flag("Print one JSON object.", "--json").build())
            .addOption(
                Command.option("--smt2", "OUT", "Also write the obligations as SMT-LIB 2.")
                    .build());
    return Watcher.withOptions(command, "each check");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    String file = arguments.matchedPositionalValue(0, "");
    Path proofFile = Path.of(arguments.matchedPositionalValue(1, ""));
    Watcher watcher = new Watcher(arguments, terminal);
    Spec spec = watcher.load(Optional.of(file));
    List<CheckCommand.Task> all =
        CheckCommand.tasks(spec, file, List.of(OptionValues.all(arguments, "-e")));
    for (CheckCommand.Task task : all) {
      if (arguments.hasMatchedOption("-e") && !task.check().isProvable()) {
        throw new UsageException(
            "only comparisons, empty and universal have proofs, and not: " + task.check().text());
      }
    }
    List<Proof> proofs = spec.loadProofs(proofFile);
    Optional<Output> obligations =
        OptionValues.text(arguments, "--smt2")
            .map(
                name ->
                    Output.of(Optional.of(name), terminal)
                        .sparingSpec(spec.files())
                        .sparing(List.of(proofFile), "it is the proof, which would be lost"));
    boolean json = OptionValues.flag(arguments, "--json");
    CheckReport report = new CheckReport(terminal);
    Map<Verification.Status, Integer> counts = new EnumMap<>(Verification.Status.class);
    List<JsonObject> entries = new ArrayList<>();
    StringBuilder scripts = new StringBuilder();
    for (CheckCommand.Task task : all.stream().filter(each -> each.check().isProvable()).toList()) {
      Verification verification =
          watcher.watch(task.check().text(), () -> task.check().verify(proofs));
      counts.merge(verification.status(), 1, Integer::sum);
      entries.add(
          new JsonObject()
              .with("line", task.line())
              .with("text", task.check().text())
              .with("status", verification.toString())
              .with("reasons", verification.reasons()));
      obligations.ifPresent(
          wanted ->
              scripts.append(
                  "; check "
                      + Unicode.printable(task.check().text())
                      + "\n\n"
                      + verification.smtLib()));
      if (!json) {
        report.print(task, verification);
      }
    }
    if (json) {
      terminal.result(new JsonObject().with("checks", entries));
    } else {
      terminal.result(summary(counts, all.size() - entries.size()));
    }
    obligations.ifPresent(output -> output.write(scripts.toString()));
    return counts.containsKey(Verification.Status.REFUTED)
        ? ExitCode.FAILS
        : counts.containsKey(Verification.Status.UNKNOWN) ? ExitCode.UNKNOWN : ExitCode.OK;
  }

  private static String summary(Map<Verification.Status, Integer> counts, int others) {
    StringJoiner summary = new StringJoiner(", ").setEmptyValue("nothing to confirm");
    counts.forEach(
        (status, count) -> summary.add(count + " " + status.name().toLowerCase(Locale.ROOT)));
    return summary
        + (others == 0
            ? ""
            : "; "
                + others
                + (others == 1 ? " check is" : " checks are")
                + " of a kind that has no proof");
  }
}
