package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Comparisons without silent moves, against Z3's Spacer on {@link HornClauses}. */
final class SpacerSuite implements Suite {
  private static final Path RANDOM_PAIRS = Path.of("test-data/core/random-pairs.strobe");

  @Override
  public String title() {
    return "Pairs without silent moves, against Spacer";
  }

  @Override
  public void run(Bench bench) throws IOException, Skipped {
    Suite.require("z3");
    List<Path> files = new ArrayList<>(List.of(RANDOM_PAIRS));
    files.addAll(Inputs.specsIn(LargeSuite.FOLDER));
    Table table =
        new Table(
            "file",
            "pairs",
            "Strobe answers",
            "Spacer answers",
            "Strobe, cold",
            "Strobe, warm",
            "Spacer",
            "Spacer, where it answers");
    List<Jvm.Timing> ours = new ArrayList<>();
    List<Sample> theirs = new ArrayList<>();
    int right = 0;
    for (Path file : files) {
      List<Case> pairs =
          bench
              .settings()
              .select(Case.in(file).stream().filter(pair -> clauses(pair).isPresent()).toList());
      if (pairs.isEmpty()) {
        continue;
      }
      List<Jvm.Timing> strobe;
      try (Jvm jvm = new Jvm(file, bench.settings())) {
        strobe = jvm.time(Worker.Task.STROBE, pairs);
      }
      List<Sample> spacer = new ArrayList<>();
      for (int i = 0; i < pairs.size(); i++) {
        Case pair = pairs.get(i);
        spacer.add(bench.settings().measure(() -> spacer(pair, bench.settings().cap())));
        bench
            .report()
            .progress(pair.stem() + ": " + pair.text() + ": Spacer " + spacer.get(i).time());
        right += bench.report().audit(pair, strobe.get(i).both(), List.of(spacer.get(i))) ? 1 : 0;
      }
      addRow(table, Inputs.stem(file), strobe, spacer);
      ours.addAll(strobe);
      theirs.addAll(spacer);
    }
    addRow(table, "**total**", ours, theirs);
    bench
        .report()
        .paragraph(
            "Deciding, after reading, capped at %s a pair. Each time is a sum over the file's pairs: of single runs where Strobe is cold or a tool is slow, and otherwise of medians."
                .formatted(Figures.time(bench.settings().cap())));
    bench.report().print(table);
    bench
        .report()
        .print(
            new Targets()
                .all("all answered, and never a different verdict", right, ours.size())
                .faster("cold, the total", 100, Jvm.Timing.colds(ours), theirs)
                .faster("warm, the total", 100, Jvm.Timing.warms(ours), theirs));
  }

  private static void addRow(
      Table table, String name, List<Jvm.Timing> strobe, List<Sample> spacer) {
    table.row(
        name,
        Figures.count(strobe.size()),
        Figures.count(Sample.answered(Jvm.Timing.colds(strobe))),
        Figures.count(Sample.answered(spacer)),
        Figures.time(Sample.total(Jvm.Timing.colds(strobe))),
        Figures.time(Sample.total(Jvm.Timing.warms(strobe))),
        Figures.time(Sample.total(spacer)),
        Figures.time(
            Sample.total(spacer.stream().filter(run -> run.answer().isVerdict()).toList())));
  }

  private static Optional<String> clauses(Case pair) {
    return HornClauses.of(pair.query().question());
  }

  /** The clock starts once Z3 is running and has read the clauses. */
  private static Sample spacer(Case pair, double cap) throws IOException {
    try (Dialogue z3 = new Dialogue(List.of("z3", "-in"))) {
      String greeting = z3.ask(clauses(pair).orElseThrow() + "(echo \"ready\")");
      if (!greeting.equals("ready")) {
        throw new IOException("Z3 refuses " + pair.text() + ": " + greeting);
      }
      long start = System.nanoTime();
      Optional<String> reply = z3.ask("(check-sat)", cap);
      double seconds = (System.nanoTime() - start) / 1e9;
      return reply
          .map(word -> Sample.of(answer(word), seconds))
          .orElse(Sample.of(Answer.CAPPED, cap));
    }
  }

  private static Answer answer(String reply) {
    return switch (reply) {
      case "sat" -> Answer.HOLDS;
      case "unsat" -> Answer.FAILS;
      case "unknown" -> Answer.UNKNOWN;
      default -> throw new IllegalStateException("Z3 answers " + reply);
    };
  }
}
