package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Reads the largest outside NFA file, and generated ones of growing size. */
final class ReadingSuite implements Suite {
  private static final List<Integer> TRANSITIONS = List.of(10_000, 20_000, 40_000, 80_000);

  @Override
  public String title() {
    return "Reading";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Table table = new Table("file", "size", "cold", "warm", "warm, for each MB");
    Targets targets = new Targets();
    List<Case> outside = bench.inputs().inclusions();
    if (outside.isEmpty()) {
      bench.report().paragraph("No folder holds an inclusion of NFAs, so all files are generated.");
    } else {
      Sample cold = measure(bench, outside.get(outside.size() - 1).file(), table).cold();
      targets.add("the largest outside file under 1 s, cold", cold.time(), cold.seconds() < 1);
    }
    List<Double> rates = new ArrayList<>();
    for (int transitions : bench.settings().select(TRANSITIONS)) {
      Path file = bench.write("generated-" + transitions + ".strobe", nfa(transitions));
      rates.add(measure(bench, file, table).warm().seconds() / megabytes(file));
    }
    targets.atMost(
        "linear: the warm time for each MB, largest generated file over smallest,",
        1.5,
        rates.get(rates.size() - 1) / rates.get(0));
    bench.report().print(table);
    bench.report().print(targets);
  }

  private static Jvm.Timing measure(Bench bench, Path file, Table table) throws IOException {
    bench.report().progress(Inputs.stem(file));
    Settings settings = bench.settings().repeatingAll();
    Sample cold =
        settings.measure(
            () -> {
              try (Jvm jvm = new Jvm(file, settings)) {
                return jvm.firstReading();
              }
            });
    try (Jvm jvm = new Jvm(file, settings)) {
      Sample warm = jvm.warm(Worker.Task.READ, 0, cold);
      table.row(
          Inputs.stem(file),
          Figures.memory(megabytes(file)),
          cold.time(),
          warm.time(),
          Figures.time(warm.seconds() / megabytes(file)));
      return new Jvm.Timing(cold, warm);
    }
  }

  private static double megabytes(Path file) throws IOException {
    return Files.size(file) / 0x1p20;
  }

  private static String nfa(int transitions) {
    Random random = new Random(transitions);
    int states = transitions / 8;
    StringBuilder text = new StringBuilder("strong Nfa {\n  initial q0\n  final q1\n");
    for (int i = 0; i < transitions; i++) {
      text.append(
          "  q%d -> q%d on a when x' = %d\n"
              .formatted(i % states, random.nextInt(states), random.nextInt(64)));
    }
    return text.append("}\n").toString();
  }
}
