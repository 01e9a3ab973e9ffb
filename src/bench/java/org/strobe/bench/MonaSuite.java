package org.strobe.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.strobe.machine.Question;

/** Weak-MSO formulas against MONA, as whole processes. */
final class MonaSuite implements Suite {
  /** Below this, a comparison would only show the start of the JVM. */
  private static final double HARD_SECONDS = 0.3;

  /** A ratio needs both times, so these processes get a multiple of the usual cap. */
  private static final int CAPS = 3;

  private record Result(Case formula, Sample strobe, Sample mona, double jvmMegabytes) {
    double timeRatio() {
      return strobe.seconds() / mona.seconds();
    }

    double memory() {
      return strobe.megabytes() - jvmMegabytes;
    }

    double memoryRatio() {
      return memory() / mona.megabytes();
    }
  }

  @Override
  public String title() {
    return "Formulas, against MONA";
  }

  @Override
  public void run(Bench bench) throws IOException, Skipped {
    Suite.require("mona");
    Settings settings = bench.settings();
    List<Case> formulas = new ArrayList<>(settings.select(bench.inputs().formulas()));
    if (formulas.isEmpty()) {
      throw new Skipped("no folder holds a formula both as `.strobe` and as `.mona`");
    }
    formulas.sort(Comparator.comparing(Case::stem));
    double cap = CAPS * settings.cap();
    double jvm = settings.measure(() -> bench.processes().emptyJava(cap)).megabytes();
    List<Result> hard = new ArrayList<>();
    int right = 0;
    for (Case formula : formulas) {
      bench.report().progress(formula.stem());
      Sample mona = settings.measure(() -> mona(bench, formula, cap));
      boolean isHard = mona.seconds() > HARD_SECONDS;
      Settings.Experiment check =
          () -> bench.processes().strobe("", cap, "check", formula.file().toString()).byExitCode();
      Sample strobe = isHard ? settings.measure(check) : check.run();
      right += bench.report().audit(formula, List.of(strobe), List.of(mona)) ? 1 : 0;
      if (isHard) {
        hard.add(new Result(formula, strobe, mona, jvm));
      }
    }
    bench
        .report()
        .paragraph(
            "Whole processes, so the JVM is cold, on the %d of %d formulas that take MONA over %s. Strobe's memory is what it takes past the %s of an empty Java program."
                .formatted(
                    hard.size(), formulas.size(), Figures.time(HARD_SECONDS), Figures.memory(jvm)));
    bench.report().print(table(hard));
    bench
        .report()
        .print(
            new Targets()
                .all("all right", right, formulas.size())
                .atMost("geometric mean of the time", 1, geometricMean(hard, Result::timeRatio))
                .atMost("further goal: that mean", 0.5, geometricMean(hard, Result::timeRatio))
                .atMost("worst time", 5, worst(hard, Result::timeRatio))
                .atMost("geometric mean of the memory", 3, geometricMean(hard, Result::memoryRatio))
                .atMost("worst memory", 3, worst(hard, Result::memoryRatio)));
  }

  private static Table table(List<Result> results) {
    Table table =
        new Table("formula", "Strobe", "MONA", "ratio", "Strobe's memory", "MONA's", "ratio");
    for (Result result : results) {
      table.row(
          result.formula.stem(),
          result.strobe.time(),
          result.mona.time(),
          Figures.ratio(result.timeRatio()),
          Figures.memory(result.memory()),
          Figures.memory(result.mona.megabytes()),
          Figures.ratio(result.memoryRatio()));
    }
    return table;
  }

  /** MONA says whether a formula is valid, unsatisfiable or neither, which answers either check. */
  private static Sample mona(Bench bench, Case formula, double cap) throws IOException {
    List<String> command = List.of("mona", "-q", Inputs.monaProgram(formula.file()).toString());
    Processes.Ended mona = bench.processes().run(command, "", cap);
    if (mona.exit() != 0) {
      return mona.as(Answer.UNKNOWN);
    }
    return mona.as(
        Answer.of(
            formula.query().question() instanceof Question.Valid
                ? mona.output().contains("Formula is valid")
                : !mona.output().contains("Formula is unsatisfiable")));
  }

  private static double geometricMean(List<Result> results, ToDoubleFunction<Result> ratio) {
    return Math.exp(
        results.stream().mapToDouble(ratio).map(Math::log).average().orElse(Double.NaN));
  }

  private static double worst(List<Result> results, ToDoubleFunction<Result> ratio) {
    return results.stream().mapToDouble(ratio).max().orElse(Double.NaN);
  }
}
