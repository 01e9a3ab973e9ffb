package org.strobe.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A small check through the launcher, against a Java program that does nothing. */
final class StartupSuite implements Suite {
  private static final String SPEC = "specs/production.strobe";

  /** These runs are short and noisy, so they are repeated more often than others. */
  private static final int MORE_RUNS = 5;

  @Override
  public String title() {
    return "Start-up";
  }

  @Override
  public void run(Bench bench) throws IOException {
    double cap = bench.settings().cap();
    List<Sample> empties = new ArrayList<>();
    List<Sample> checks = new ArrayList<>();
    for (int i = 0; i < MORE_RUNS * bench.settings().repetitions(); i++) {
      empties.add(bench.processes().emptyJava(cap));
      checks.add(bench.processes().strobe("", cap, "check", SPEC).byExitCode());
    }
    Sample empty = Sample.median(empties);
    Sample strobe = Sample.median(checks);
    Table table =
        new Table("whole process, cold, " + strobe.runs() + " runs in turn", "time", "peak memory");
    table.row("an empty Java program", empty.time(), Figures.memory(empty.megabytes()));
    table.row("`./strobe check " + SPEC + "`", strobe.time(), Figures.memory(strobe.megabytes()));
    bench.report().print(table);
    bench.report().print(new Targets().atMost("time", 4, strobe.seconds() / empty.seconds()));
  }
}
