package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each check with real-sized constants under a small heap, and again with {@link ScaledBounds}. */
final class LargeSuite implements Suite {
  static final Path FOLDER = Path.of("test-data/large");
  private static final String HEAP = "-Xmx256m";

  /** The cold time is the check's own, as {@code --json} reports it, in a process of its own. */
  private record Result(Case check, Sample cold, Sample warm, boolean right) {}

  @Override
  public String title() {
    return "Large constants";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Table table =
        new Table(
            "check",
            "verdict",
            "peak memory",
            "cold",
            "scaled",
            "ratio",
            "warm",
            "scaled",
            "ratio");
    List<Result> all = new ArrayList<>();
    List<Result> allScaled = new ArrayList<>();
    double worstCold = 0;
    double worstWarm = 0;
    for (Path file : bench.settings().select(Inputs.specsIn(FOLDER))) {
      List<Result> results = measure(bench, file);
      Optional<String> text = ScaledBounds.of(file);
      List<Result> scaled =
          text.isEmpty()
              ? List.of()
              : measure(bench, bench.write("scaled-" + file.getFileName(), text.get()));
      for (int i = 0; i < results.size(); i++) {
        Result plain = results.get(i);
        Optional<Result> larger = scaled.isEmpty() ? Optional.empty() : Optional.of(scaled.get(i));
        List<String> row = new ArrayList<>();
        row.add(plain.check.stem() + ": `" + plain.check.text() + "`");
        row.add(plain.cold.answer().word());
        row.add(Figures.memory(plain.cold.megabytes()));
        row.addAll(cells(plain.cold, larger.map(Result::cold)));
        row.addAll(cells(plain.warm, larger.map(Result::warm)));
        table.row(row);
        if (larger.isPresent()) {
          worstCold = Math.max(worstCold, larger.get().cold.seconds() / plain.cold.seconds());
          worstWarm = Math.max(worstWarm, larger.get().warm.seconds() / plain.warm.seconds());
        }
      }
      all.addAll(results);
      allScaled.addAll(scaled);
    }
    long quick = all.stream().filter(result -> result.right && result.cold.seconds() < 1).count();
    bench.report().paragraph("Deciding, after reading, with `" + HEAP + "`.");
    bench.report().print(table);
    bench
        .report()
        .print(
            new Targets()
                .all("each right in under 1 s, cold", quick, all.size())
                .all(
                    "scaled, the same verdicts",
                    allScaled.stream().filter(Result::right).count(),
                    allScaled.size())
                .atMost("scaled, the worst cold ratio", 2, worstCold)
                .atMost("scaled, the worst warm ratio", 2, worstWarm));
  }

  private static List<String> cells(Sample plain, Optional<Sample> scaled) {
    return List.of(
        plain.time(),
        scaled.map(Sample::time).orElse("–"),
        Figures.ratio(scaled.map(sample -> sample.seconds() / plain.seconds()).orElse(Double.NaN)));
  }

  private static List<Result> measure(Bench bench, Path file) throws IOException {
    bench.report().progress(Inputs.stem(file));
    List<Result> results = new ArrayList<>();
    try (Jvm jvm = new Jvm(file, bench.settings().repeatingAll(), HEAP)) {
      for (Case check : Case.in(file)) {
        Sample cold = bench.settings().measure(() -> launch(bench, check));
        Sample warm = jvm.warm(Worker.Task.STROBE, check.index(), cold);
        results.add(
            new Result(
                check, cold, warm, bench.report().audit(check, List.of(cold, warm), List.of())));
      }
    }
    return results;
  }

  private static Sample launch(Bench bench, Case check) throws IOException {
    Processes.Ended ended =
        bench
            .processes()
            .strobe(
                HEAP,
                bench.settings().cap(),
                "check",
                check.file().toString(),
                "-e",
                check.query().text(),
                "--json");
    Sample process = ended.byExitCode();
    if (ended.capped()) {
      return process;
    }
    double seconds = JsonNumbers.named("millis", ended.output()).get(0).doubleValue() / 1000;
    return new Sample(process.answer(), seconds, process.megabytes(), 1);
  }
}
