package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs the suites. Tables go to standard output, progress to standard error. */
@Command(
    name = "benchmarks",
    sortOptions = false,
    showDefaultValues = true,
    description = "Runs Strobe beside its peers, from the project's root, and prints Markdown.")
public final class Benchmarks implements Callable<Integer> {
  private enum Name {
    STARTUP(new StartupSuite()),
    MONA(new MonaSuite()),
    NFA(new NfaSuite()),
    READING(new ReadingSuite()),
    SPACER(new SpacerSuite()),
    RISES(new FamilySuite(new RiseFamily())),
    SPARSE(new FamilySuite(new SparseFamily())),
    LARGE(new LargeSuite()),
    MONITOR(new MonitorSuite()),
    LEARNING(new LearningSuite()),
    EDITOR(new EditorSuite()),
    KERNELS(new KernelSuite());

    @SuppressWarnings("ImmutableEnumChecker") // Suites hold no state.
    private final Suite suite;

    Name(Suite suite) {
      this.suite = suite;
    }
  }

  @Parameters(paramLabel = "FOLDER", description = "Outside inputs, recognised by their contents.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--suites",
      split = ",",
      paramLabel = "SUITE",
      description = "Any of ${COMPLETION-CANDIDATES}, in either case; all if left out.")
  private List<Name> suites = new ArrayList<>();

  @Option(names = "--repetitions", paramLabel = "N", description = "Runs behind a median.")
  private int repetitions = 3;

  @Option(names = "--slow", paramLabel = "SECONDS", description = "Slower work runs only once.")
  private double slow = 1;

  @Option(names = "--cap", paramLabel = "SECONDS", description = "The time for one question.")
  private double cap = 20;

  @Option(names = "--trial", description = "Take only a few small inputs, to try the set-up.")
  private boolean trial;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  /** Exits with 1 after a disagreement or a broken suite, and with 2 for bad usage. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Optional<String> misuse = misuse();
    if (misuse.isPresent()) {
      System.err.println("benchmarks: error: " + misuse.get());
      return 2;
    }
    Settings settings = new Settings(repetitions, slow, cap, trial);
    Path scratch = Files.createTempDirectory("strobe-bench");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
    Report report = new Report(System.out, System.err);
    Bench bench = new Bench(settings, Inputs.in(folders, report), scratch, report);
    Platform.describe(bench);
    for (Name name : suites.isEmpty() ? List.of(Name.values()) : suites) {
      report.heading(name.suite.title());
      try {
        name.suite.run(bench);
      } catch (Suite.Skipped skipped) {
        report.paragraph("Skipped: " + skipped.getMessage() + ".");
      } catch (IOException | RuntimeException broken) {
        report.fault("the suite broke off: " + broken);
      }
    }
    return report.finish() ? 0 : 1;
  }

  private Optional<String> misuse() {
    if (!Files.isExecutable(Processes.LAUNCHER)) {
      return Optional.of("run this from the project's root, where ./strobe is");
    }
    if (repetitions < 1 || !(cap > 0) || !(slow >= 0)) {
      return Optional.of("--repetitions and --cap must be positive, and --slow not negative");
    }
    return folders.stream()
        .filter(folder -> !Files.isDirectory(folder))
        .findFirst()
        .map(folder -> folder + " is not a folder");
  }

  /** Also runs after Ctrl-C, which would otherwise leave a solver and a huge log behind. */
  private static void cleanUp(Path scratch) {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    try (Stream<Path> files = Files.list(scratch)) {
      for (Path file : files.toList()) {
        Files.deleteIfExists(file);
      }
      Files.delete(scratch);
    } catch (IOException e) {
      System.err.println("benchmarks: cannot remove " + scratch + ": " + e);
    }
  }
}
