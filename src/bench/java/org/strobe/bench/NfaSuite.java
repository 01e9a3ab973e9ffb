package org.strobe.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** NFA inclusions against dk.brics, each tool in a fresh JVM for each pair. */
final class NfaSuite implements Suite {
  @Override
  public String title() {
    return "NFA inclusions, against dk.brics";
  }

  @Override
  public void run(Bench bench) throws IOException, Skipped {
    List<Case> pairs = bench.settings().select(bench.inputs().inclusions());
    if (pairs.isEmpty()) {
      throw new Skipped("no folder holds an inclusion of NFAs");
    }
    Table table =
        new Table(
            "pair",
            "verdict",
            "Strobe, cold",
            "`subsetOf`, cold",
            "Strobe, warm",
            "`subsetOf`, warm",
            "faster, warm");
    List<Jvm.Timing> ours = new ArrayList<>();
    List<Jvm.Timing> theirs = new ArrayList<>();
    int right = 0;
    for (Case pair : pairs) {
      bench.report().progress(pair.stem());
      Jvm.Timing strobe = time(bench, Worker.Task.STROBE, pair);
      Jvm.Timing brics = time(bench, Worker.Task.BRICS, pair);
      right += bench.report().audit(pair, strobe.both(), brics.both()) ? 1 : 0;
      ours.add(strobe);
      theirs.add(brics);
      table.row(
          pair.stem(),
          strobe.cold().answer().word(),
          strobe.cold().time(),
          brics.cold().time(),
          strobe.warm().time(),
          brics.warm().time(),
          Figures.ratio(brics.warm().seconds() / strobe.warm().seconds()));
    }
    table.row(
        "**total**",
        "",
        Figures.time(Sample.total(Jvm.Timing.colds(ours))),
        Figures.time(Sample.total(Jvm.Timing.colds(theirs))),
        Figures.time(Sample.total(Jvm.Timing.warms(ours))),
        Figures.time(Sample.total(Jvm.Timing.warms(theirs))),
        Figures.ratio(
            Sample.total(Jvm.Timing.warms(theirs)) / Sample.total(Jvm.Timing.warms(ours))));
    bench
        .report()
        .paragraph(
            "Deciding, after reading, capped at "
                + Figures.time(bench.settings().cap())
                + " a pair.");
    bench.report().print(table);
    bench
        .report()
        .print(
            new Targets()
                .all("all right", right, pairs.size())
                .faster("cold, the total", 40, Jvm.Timing.colds(ours), Jvm.Timing.colds(theirs))
                .faster("warm, the total", 40, Jvm.Timing.warms(ours), Jvm.Timing.warms(theirs))
                .atMost(
                    "warm, where `subsetOf` takes under a second, as a geometric mean",
                    1,
                    onEasyPairs(ours, theirs)));
  }

  /** Strobe's warm time over the peer's. */
  private static double onEasyPairs(List<Jvm.Timing> ours, List<Jvm.Timing> theirs) {
    return Math.exp(
        IntStream.range(0, ours.size())
            .filter(pair -> theirs.get(pair).warm().seconds() < 1)
            .mapToDouble(
                pair ->
                    Math.log(ours.get(pair).warm().seconds() / theirs.get(pair).warm().seconds()))
            .average()
            .orElse(0));
  }

  private static Jvm.Timing time(Bench bench, Worker.Task task, Case pair) throws IOException {
    try (Jvm jvm = new Jvm(pair.file(), bench.settings())) {
      return jvm.time(task, List.of(pair)).get(0);
    }
  }
}
