package org.strobe.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** Says on what, and with which versions and settings, a run was made. */
final class Platform {
  private Platform() {}

  static void describe(Bench bench) throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Settings settings = bench.settings();
    Table table = new Table("what", "this run");
    bench.report().heading("Hardware and versions");
    table.row("date", LocalDate.now(ZoneOffset.UTC).toString());
    table.row("processor", processor() + ", " + system.getAvailableProcessors() + " cores");
    table.row("memory", Figures.number(system.getTotalMemorySize() / 0x1p30) + " GB");
    table.row("system", system.getName() + " " + system.getArch());
    table.row("load average at the start", Figures.number(system.getSystemLoadAverage()));
    table.row("Java", System.getProperty("java.vm.name") + " " + Runtime.version());
    table.row("Strobe", firstLine(bench, Processes.LAUNCHER.toString(), "--version"));
    table.row("MONA", firstLine(bench, "mona"));
    table.row("Z3", firstLine(bench, "z3", "--version"));
    table.row(
        "dk.brics", Processes.originOf(dk.brics.automaton.Automaton.class).toFile().getName());
    table.row("mawk", firstLine(bench, "mawk", "-W", "version"));
    bench.report().print(table);
    bench
        .report()
        .paragraph(
            "%sTimes are medians of %d runs. † marks a single run, as is the rule for work of over %s."
                .formatted(
                    settings.trial() ? "**A trial on a few small inputs.** " : "",
                    settings.repetitions(),
                    Figures.time(settings.slow())));
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown");
  }

  /** The generous cap lets the launcher build its jar and archive before anything is timed. */
  private static String firstLine(Bench bench, String... command) throws IOException {
    if (!Processes.isInstalled(command[0])) {
      return "not installed";
    }
    return bench
        .processes()
        .run(List.of(command), "", 900)
        .output()
        .lines()
        .findFirst()
        .orElse("unknown");
  }
}
