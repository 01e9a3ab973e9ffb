package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A long {@link PacketLog} against mawk, as CSV and as text; one ten times as long; and a flood of
 * violated keys.
 */
final class MonitorSuite implements Suite {
  private static final String HEAP = "-Xmx256m";

  /** These runs are long by design, so they get a multiple of the usual cap. */
  private static final int CAPS = 15;

  private record Log(Path file, PacketLog.Form form, long rows, List<Long> violations) {}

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
      Log text = write(bench, file, PacketLog.Form.TEXT, rows);
      Sample strobeOnText = bench.settings().repeatingAll().measure(() -> strobe(bench, text));
      Sample mawkOnText = bench.settings().repeatingAll().measure(() -> mawk(bench, text));
      Log violated = writeViolatedKeys(file, rows / 10);
      Sample flood = bench.settings().measure(() -> strobe(bench, violated));
      Log log = write(bench, file, PacketLog.Form.CSV, rows);
      Sample strobe = bench.settings().repeatingAll().measure(() -> strobe(bench, log));
      Sample mawk = bench.settings().repeatingAll().measure(() -> mawk(bench, log));
      Log longer = write(bench, file, PacketLog.Form.CSV, 10 * rows);
      Sample tenfold = bench.settings().measure(() -> strobe(bench, longer));
      Table table = new Table("whole process, cold", "rows", "time", "peak memory");
      addRow(table, "mawk", log, mawk);
      addRow(table, "`strobe monitor`", log, strobe);
      addRow(table, "`strobe monitor`", longer, tenfold);
      addRow(table, "mawk, on text", text, mawkOnText);
      addRow(table, "`strobe monitor --match`", text, strobeOnText);
      addRow(
          table,
          "`strobe monitor`, " + Figures.count(rows / 10) + " keys, all violated",
          violated,
          flood);
      bench
          .report()
          .paragraph(
              "CSV over "
                  + Figures.count(PacketLog.KEYS)
                  + " keys unless it says otherwise, with `"
                  + HEAP
                  + "`.");
      bench.report().print(table);
      bench
          .report()
          .print(
              new Targets()
                  .all(
                      "each run reaches the end",
                      Sample.answered(
                          List.of(strobe, mawk, tenfold, strobeOnText, mawkOnText, flood)),
                      6)
                  .atMost("CSV: time, against mawk,", 0.5, strobe.seconds() / mawk.seconds())
                  .atMost(
                      "text: time, against mawk,",
                      1.5,
                      strobeOnText.seconds() / mawkOnText.seconds())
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

  /** Each key has a packet, and then the same one again. */
  private static Log writeViolatedKeys(Path file, long keys) throws IOException {
    Stream<String> rows =
        LongStream.range(0, 2 * keys).mapToObj(row -> "k" + row % keys + ",packet,7");
    Files.write(
        file,
        (Iterable<String>) Stream.concat(Stream.of(PacketLog.Form.CSV.firstLine), rows)::iterator);
    return new Log(
        file,
        PacketLog.Form.CSV,
        2 * keys,
        LongStream.range(keys + 2, 2 * keys + 2).boxed().toList());
  }

  private static Log write(Bench bench, Path file, PacketLog.Form form, long rows)
      throws IOException {
    bench.report().progress(Figures.count(rows) + " rows");
    return new Log(file, form, rows, PacketLog.write(file, form, rows));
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
                log.form.option,
                log.form.argument,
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
    List<String> command = List.of("mawk", log.form.awk, log.file.toString());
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
