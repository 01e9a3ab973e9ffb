package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** MONA's own files under both tools, as whole processes. Strobe runs both of its checks. */
final class MonaSuite implements Suite {
  /** Below this, a comparison would only show the start of the JVM. */
  private static final double HARD_SECONDS = 0.3;

  /** A ratio needs both times, so these processes get a multiple of the usual cap. */
  private static final int CAPS = 3;

  private static final Pattern VERDICT = Pattern.compile("\"verdict\":\"(holds|fails)\"");

  private record Result(Path formula, Sample strobe, Sample mona, double jvmMegabytes) {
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
    if (bench.inputs().formulas().isEmpty()) {
      throw new Skipped("no folder holds a `.mona` file");
    }
    double cap = CAPS * bench.settings().cap();
    double jvm = bench.settings().measure(() -> bench.processes().emptyJava(cap)).megabytes();
    for (Map.Entry<Path, List<Path>> folder : bench.inputs().formulas().entrySet()) {
      run(bench, folder.getKey(), bench.settings().select(folder.getValue()), cap, jvm);
    }
  }

  private static void run(Bench bench, Path folder, List<Path> formulas, double cap, double jvm)
      throws IOException {
    List<Result> hard = new ArrayList<>();
    int right = 0;
    for (Path formula : formulas) {
      bench.report().progress(Inputs.stem(formula));
      Set<String> verdicts = new LinkedHashSet<>();
      Sample mona = bench.settings().measure(() -> mona(bench, formula, cap, verdicts));
      boolean isHard = mona.seconds() > HARD_SECONDS;
      Settings.Experiment check = () -> strobe(bench, formula, cap, verdicts);
      Sample strobe = isHard ? bench.settings().measure(check) : check.run();
      if (verdicts.size() > 1) {
        bench.report().fault(formula + " is called " + String.join(", and also ", verdicts));
      }
      right += verdicts.size() == 1 && Sample.answered(List.of(strobe, mona)) == 2 ? 1 : 0;
      if (isHard) {
        hard.add(new Result(formula, strobe, mona, jvm));
      }
    }
    bench
        .report()
        .paragraph(
            "Whole processes, so the JVM is cold, on the %d of %d files in %s that take MONA over %s. Strobe's memory is what it takes past the %s of an empty Java program."
                .formatted(
                    hard.size(),
                    formulas.size(),
                    folder.getFileName(),
                    Figures.time(HARD_SECONDS),
                    Figures.memory(jvm)));
    bench.report().print(table(hard));
    bench
        .report()
        .print(
            new Targets()
                .all("both answer, and agree", right, formulas.size())
                .atMost("geometric mean of the time", 0.4, geometricMean(hard, Result::timeRatio))
                .atMost("worst time", 1.5, worst(hard, Result::timeRatio))
                .atMost("geometric mean of the memory", 3, geometricMean(hard, Result::memoryRatio))
                .atMost("worst memory", 3, worst(hard, Result::memoryRatio)));
  }

  private static Table table(List<Result> results) {
    Table table =
        new Table("formula", "Strobe", "MONA", "ratio", "Strobe's memory", "MONA's", "ratio");
    for (Result result : results) {
      table.row(
          Inputs.stem(result.formula),
          result.strobe.time(),
          result.mona.time(),
          Figures.ratio(result.timeRatio()),
          Figures.memory(result.memory()),
          Figures.memory(result.mona.megabytes()),
          Figures.ratio(result.memoryRatio()));
    }
    return table;
  }

  /** Adds its verdict, if it has one. */
  private static Sample mona(Bench bench, Path formula, double cap, Set<String> verdicts)
      throws IOException {
    Processes.Ended mona =
        bench.processes().run(List.of("mona", "-q", formula.toString()), "", cap);
    return mona.exit() != 0
        ? mona.as(Answer.UNKNOWN)
        : noted(
            mona,
            !mona.output().contains("A counter-example"),
            mona.output().contains("A satisfying example"),
            verdicts);
  }

  private static Sample strobe(Bench bench, Path formula, double cap, Set<String> verdicts)
      throws IOException {
    Processes.Ended strobe =
        bench.processes().strobe("", cap, "check", "--json", formula.toString());
    List<Boolean> holds =
        VERDICT
            .matcher(strobe.output())
            .results()
            .map(verdict -> verdict.group(1).equals("holds"))
            .toList();
    return holds.size() != 2
        ? strobe.as(Answer.UNKNOWN)
        : noted(strobe, holds.get(0), holds.get(1), verdicts);
  }

  private static Sample noted(
      Processes.Ended process, boolean valid, boolean satisfiable, Set<String> verdicts) {
    verdicts.add(
        (valid ? "valid" : "not valid")
            + " and "
            + (satisfiable ? "satisfiable" : "unsatisfiable"));
    return process.as(Answer.of(valid));
  }

  private static double geometricMean(List<Result> results, ToDoubleFunction<Result> ratio) {
    return Math.exp(
        results.stream().mapToDouble(ratio).map(Math::log).average().orElse(Double.NaN));
  }

  private static double worst(List<Result> results, ToDoubleFunction<Result> ratio) {
    return results.stream().mapToDouble(ratio).max().orElse(Double.NaN);
  }
}
