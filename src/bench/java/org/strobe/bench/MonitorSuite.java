package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A long {@link PacketLog} against mawk, and one ten times as long. */
final class MonitorSuite implements Suite {
  private static final String HEAP = "-Xmx128m";

  /** These runs are long by design, so they get a multiple of the usual cap. */
  private static final int CAPS = 15;

  private record Log(Path file, long rows, List<Long> violations) {}

  @Override
  public String title() {
    return "Monitoring, against mawk";
  }

  @Override
  public void run(Bench bench) throws IOException, Skipped {
    Suite.require("mawk");
    long rows = bench.settings().trial() ? 100_000 : 10_000_000;
    long bytes = 10 * rows * PacketLog.MAX_ROW_BYTES;
    if (Files.getFileStore(bench.scratch()).getUsableSpace() < bytes) {
      throw new Skipped("the log needs " + Figures.memory(bytes / 0x1p20) + " of temporary space");
    }
    Path file = bench.scratch().resolve("packets.csv");
    try {
      Log log = write(bench, file, rows);
      Sample strobe = bench.settings().repeatingAll().measure(() -> strobe(bench, log));
      Sample mawk = bench.settings().repeatingAll().measure(() -> mawk(bench, log));
      Log longer = write(bench, file, 10 * rows);
      Sample tenfold = bench.settings().measure(() -> strobe(bench, longer));
      Table table = new Table("whole process, cold", "rows", "time", "peak memory");
      addRow(table, "mawk", log, mawk);
      addRow(table, "`strobe monitor`", log, strobe);
      addRow(table, "`strobe monitor`", longer, tenfold);
      bench
          .report()
          .paragraph("CSV over " + Figures.count(PacketLog.KEYS) + " keys, with `" + HEAP + "`.");
      bench.report().print(table);
      bench
          .report()
          .print(
              new Targets()
                  .all(
                      "each run reaches the end",
                      Sample.answered(List.of(strobe, mawk, tenfold)),
                      3)
                  .atMost("time, against mawk,", 1, strobe.seconds() / mawk.seconds())
                  .atMost("ten times the rows: time", 10, tenfold.seconds() / strobe.seconds())
                  .atMost(
                      "ten times the rows: memory, with a tenth for noise,",
                      1.1,
                      tenfold.megabytes() / strobe.megabytes()));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static void addRow(Table table, String tool, Log log, Sample sample) {
    table.row(tool, Figures.count(log.rows), sample.time(), Figures.memory(sample.megabytes()));
  }

  private static Log write(Bench bench, Path file, long rows) throws IOException {
    bench.report().progress(Figures.count(rows) + " rows");
    return new Log(file, rows, PacketLog.write(file, rows));
  }

  private static Sample strobe(Bench bench, Log log) throws IOException {
    String spec = bench.write("packets.strobe", PacketLog.SPEC).toString();
    Processes.Ended ended =
        bench
            .processes()
            .strobe(
                HEAP,
                CAPS * bench.settings().cap(),
                "monitor",
                spec,
                "Forward",
                log.file.toString(),
                "--key",
                "key",
                "--json");
    Sample sample = ended.byExitCode();
    if (sample.answer().isVerdict()) {
      compare(
          bench,
          "Strobe",
          log,
          JsonNumbers.named("line", ended.output()).stream().map(Number::longValue).toList());
    }
    return sample;
  }

  private static Sample mawk(Bench bench, Log log) throws IOException {
    List<String> command = List.of("mawk", PacketLog.AWK, log.file.toString());
    Processes.Ended ended = bench.processes().run(command, "", CAPS * bench.settings().cap());
    List<Long> lines = ended.output().lines().map(Long::valueOf).toList();
    if (!ended.capped()) {
      compare(bench, "mawk", log, lines);
    }
    return ended.as(Answer.of(lines.isEmpty()));
  }

  private static void compare(Bench bench, String tool, Log log, List<Long> found) {
    if (!found.equals(log.violations)) {
      bench
          .report()
          .fault(
              "DISAGREEMENT: violations were planted at "
                  + log.violations
                  + ", but "
                  + tool
                  + " finds "
                  + found);
    }
  }
}
