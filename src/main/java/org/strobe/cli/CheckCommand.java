package org.strobe.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.Check;
import org.strobe.Proof;
import org.strobe.Spec;
import org.strobe.SpecException;
import org.strobe.Verdict;
import org.strobe.cli.io.Output;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.JobOptions;
import org.strobe.cli.options.OptionValues;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe check}: runs checks. It reads all files first, so bad input starts no work. */
final class CheckCommand implements Command {
  /** A check with the file that it is about; its line is 0 if it came from {@code -e}. */
  record Task(Check check, String file, int line) {}

  record Result(Task task, Verdict verdict, long nanos, Optional<Proof> proof) {}

  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "check",
                "Run the checks of the files, or just those given with -e.",
                "strobe check specs/production.strobe",
                "strobe check specs/production.strobe -e 'Sloppy <= Machine' --json")
            .addPositional(
                PositionalParamSpec.builder()
                    .arity("0..*")
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel("FILE")
                    .description("A spec, or a file in MONA's syntax if it is named *.mona.")
                    .build())
            .addOption(Command.repeatable("-e", "CHECK", "A check, without the word check."))
            .addOption(Command.flag("Print one JSON object.", "--json").build())
            .addOption(
                Command.flag("Print the invariant under each check that holds.", "--why").build())
            .addOption(
                Command.option("--proof", "OUT", "Write proofs for strobe verify to this file.")
                    .build())
            .addOption(JobOptions.engine());
    return Watcher.withOptions(command, "each check");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    List<String> files = arguments.matchedPositionalValue(0, List.of());
    List<String> questions = List.of(OptionValues.all(arguments, "-e"));
    if (files.isEmpty() && questions.isEmpty()) {
      throw new UsageException("name a FILE to check, or give a check with -e");
    }
    Watcher watcher = new Watcher(arguments, terminal);
    List<Spec> specs = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    boolean readable = true;
    for (String file : files.isEmpty() ? List.of("") : files) {
      try {
        Spec spec = watcher.load(files.isEmpty() ? Optional.empty() : Optional.of(file));
        specs.add(spec);
        tasks.addAll(tasks(spec, file, questions));
      } catch (SpecException invalid) {
        terminal.note(String.valueOf(invalid.getMessage()));
        readable = false;
      }
    }
    if (!readable) {
      return ExitCode.BAD_INPUT;
    }
    boolean json = OptionValues.flag(arguments, "--json");
    boolean why = OptionValues.flag(arguments, "--why");
    Optional<Output> proofs =
        OptionValues.text(arguments, "--proof").map(name -> Output.of(Optional.of(name), terminal));
    proofs.ifPresent(output -> specs.forEach(spec -> output.sparingSpec(spec.files())));
    CheckReport report = new CheckReport(terminal);
    List<Result> results = new ArrayList<>();
    new CheckRunner(watcher, tasks, why || proofs.isPresent())
        .run(
            result -> {
              results.add(result);
              if (!json) {
                report.print(result);
              }
              result.proof().ifPresent(proof -> report.explain(proof, why && !json));
              report.warn(result.verdict().warnings());
            });
    // Warnings come last, as they can then use the formulas that the checks compiled.
    specs.forEach(spec -> report.warn(spec.warnings()));
    if (json) {
      terminal.result(ResultJson.checks(results, why));
    } else {
      report.summarise(results);
    }
    proofs.ifPresent(
        output ->
            output.write(
                Proof.text(results.stream().flatMap(result -> result.proof().stream()).toList())));
    return exitCode(results);
  }

  static List<Task> tasks(Spec spec, String file, List<String> questions) {
    return questions.isEmpty()
        ? spec.checks().stream().map(check -> new Task(check, file, check.line())).toList()
        : questions.stream().map(question -> new Task(spec.check(question), file, 0)).toList();
  }

  private static int exitCode(List<Result> results) {
    if (results.stream().anyMatch(result -> result.verdict() instanceof Verdict.Fails)) {
      return ExitCode.FAILS;
    }
    return results.stream().allMatch(result -> result.verdict().holds())
        ? ExitCode.OK
        : ExitCode.UNKNOWN;
  }
}
