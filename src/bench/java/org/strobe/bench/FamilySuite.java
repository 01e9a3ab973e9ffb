package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows how the time of each check of a family grows with its size. */
record FamilySuite(Family family) implements Suite {
  /** No table proves a bound; this is the steepest growth that is reported as polynomial. */
  private static final int MAX_DEGREE = 4;

  @Override
  public String title() {
    return family.title();
  }

  @Override
  public void run(Bench bench) throws IOException {
    Settings settings = bench.settings().withCap(bench.settings().cap() / 2);
    List<Integer> sizes = settings.select(family.sizes());
    Map<String, List<Sample>> series = new LinkedHashMap<>();
    for (int size : sizes) {
      bench.report().progress("n = " + size);
      Path file = bench.write("family-" + size + ".strobe", family.spec(size));
      List<Case> checks =
          Case.in(file).stream()
              .filter(check -> isAnswered(series.getOrDefault(label(check), List.of())))
              .toList();
      try (Jvm jvm = new Jvm(file, settings)) {
        List<Jvm.Timing> timings = jvm.time(Worker.Task.STROBE, checks);
        for (int i = 0; i < checks.size(); i++) {
          bench.report().audit(checks.get(i), timings.get(i).both(), List.of());
          series
              .computeIfAbsent(label(checks.get(i)), unseen -> new ArrayList<>())
              .add(timings.get(i).warm());
        }
      }
    }
    print(bench.report(), sizes, series);
  }

  private static void print(Report report, List<Integer> sizes, Map<String, List<Sample>> series) {
    List<String> header = new ArrayList<>(List.of("check"));
    sizes.forEach(size -> header.add("n = " + Figures.count(size)));
    header.add("degree");
    Table table = new Table(header);
    series.forEach(
        (label, samples) -> {
          List<String> row = new ArrayList<>(List.of(label));
          samples.forEach(sample -> row.add(sample.time()));
          row.addAll(Collections.nCopies(sizes.size() - samples.size(), "not run"));
          row.add(Figures.number(degree(sizes, samples)));
          table.row(row);
        });
    long polynomial =
        series.values().stream().filter(samples -> degree(sizes, samples) <= MAX_DEGREE).count();
    report.paragraph("Deciding, after reading, in a warm JVM; a single run is a first run.");
    report.print(table);
    report.print(
        new Targets()
            .all(
                "polynomial: every size answered, at a degree of at most " + MAX_DEGREE,
                polynomial,
                series.size()));
  }

  private static String label(Case check) {
    return "`" + check.text() + "` " + check.expected().orElseThrow().word();
  }

  private static boolean isAnswered(List<Sample> samples) {
    return Sample.answered(samples) == samples.size();
  }

  /** The d for which time grows as n^d between the two largest sizes; NaN without their times. */
  private static double degree(List<Integer> sizes, List<Sample> samples) {
    if (!isAnswered(samples)) {
      return Double.NaN;
    }
    int last = sizes.size() - 1;
    return Math.log(samples.get(last).seconds() / samples.get(last - 1).seconds())
        / Math.log((double) sizes.get(last) / sizes.get(last - 1));
  }
}
