package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.strobe.Learnt;
import org.strobe.Spec;

/**
 * Learns each outside automaton from a program that plays it, and a long {@link PacketLog} beside
 * mawk's check of it.
 */
final class LearningSuite implements Suite {
  private static final Pattern LETTERS = Pattern.compile("of ([0-9,]+)[\\s/]+letters");

  /** The log's runs are long by design. */
  private static final int CAPS = 15;

  @Override
  public String title() {
    return "Learning";
  }

  @Override
  public void run(Bench bench) throws IOException, Skipped {
    Suite.require("mawk");
    Table table = new Table("whole process, cold", "time", "peak memory", "letters asked");
    List<Sample> samples = new ArrayList<>();
    List<Path> systems = bench.inputs().systems();
    for (Path system : bench.settings().trial() ? systems.stream().limit(2).toList() : systems) {
      samples.add(learnSystem(bench, system, table));
    }
    long rows = bench.settings().trial() ? 100_000 : 10_000_000;
    Path log = bench.scratch().resolve("learnt.csv");
    List<Long> planted = PacketLog.write(log, PacketLog.Form.CSV, rows);
    Sample learning = bench.settings().repeatingAll().measure(() -> learnLog(bench, log, planted));
    Sample mawk =
        bench
            .settings()
            .repeatingAll()
            .measure(
                () ->
                    bench
                        .processes()
                        .run(
                            List.of("mawk", PacketLog.AWK, log.toString()),
                            "",
                            CAPS * bench.settings().cap())
                        .as(Answer.of(true)));
    Files.delete(log);
    table.row(
        "a log of " + Figures.count(rows) + " rows",
        learning.time(),
        Figures.memory(learning.megabytes()),
        "");
    table.row("mawk, which only checks it", mawk.time(), Figures.memory(mawk.megabytes()), "");
    bench.report().print(table);
    bench
        .report()
        .print(
            new Targets()
                .all("each system is learnt", Sample.answered(samples), samples.size())
                .atMost(
                    "the slowest system, in seconds,",
                    10,
                    samples.stream().mapToDouble(Sample::seconds).max().orElse(0))
                .atMost("the log's peak memory, in MB,", 256, learning.megabytes()));
  }

  private static Sample learnSystem(Bench bench, Path system, Table table) throws IOException {
    bench.report().progress(system.toString());
    Spec spec = Spec.load(system);
    String player =
        "'%s' -XX:+UseSerialGC -cp '%s' %s '%s'"
            .formatted(
                Processes.JAVA,
                System.getProperty("java.class.path"),
                Player.class.getName(),
                system);
    Processes.Ended ended =
        bench
            .processes()
            .strobe(
                "",
                bench.settings().cap(),
                "learn",
                "--run",
                player,
                "--letters",
                String.join(",", spec.alphabet()));
    Sample sample = ended.byExitCode();
    if (sample.answer().isVerdict()
        && !new Learnt("Learnt", ended.output())
            .language()
            .isEquivalentTo(spec.language(spec.languageNames().get(0)))
            .holds()) {
      bench.report().fault("DISAGREEMENT: what was learnt from " + system + " is not equal to it");
    }
    table.row(
        Inputs.stem(system),
        sample.time(),
        Figures.memory(sample.megabytes()),
        LETTERS
            .matcher(ended.output())
            .results()
            .map(found -> found.group(1))
            .findFirst()
            .orElse(""));
    return sample;
  }

  private static Sample learnLog(Bench bench, Path log, List<Long> planted) throws IOException {
    Processes.Ended ended =
        bench
            .processes()
            .strobe(
                "",
                CAPS * bench.settings().cap(),
                "learn",
                log.toString(),
                "--key",
                "key",
                "--tolerate",
                "0.01");
    if (!ended.capped()
        && !planted.stream()
            .allMatch(line -> ended.errors().contains(":" + line + ": exception"))) {
      bench
          .report()
          .fault(
              "DISAGREEMENT: violations were planted at "
                  + planted
                  + ", but the exceptions are "
                  + ended.errors());
    }
    return ended.byExitCode();
  }
}
