package org.strobe.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.Options;
import org.strobe.Progress;
import org.strobe.Spec;
import org.strobe.cli.io.StatusLine;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.ConstantOptions;
import org.strobe.cli.options.JobOptions;
import org.strobe.cli.options.OptionValues;
import org.strobe.jobs.Settings;
import org.strobe.source.Digits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs a command's jobs under its options, with the progress line and the statistics. */
final class Watcher {

  /** A job, and its progress once it has begun. */
  static final class Started<T> implements Runnable {
    private final Supplier<T> work;
    private final ThreadLocal<Started<?>> running;
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private volatile @Nullable Progress progress;

    private Started(Supplier<T> work, ThreadLocal<Started<?>> running) {
      this.work = work;
      this.running = running;
    }

    @Override
    public void run() {
      try {
        result.complete(here());
      } catch (RuntimeException | Error failure) {
        result.completeExceptionally(failure);
      }
    }

    private T here() {
      running.set(this);
      try {
        return work.get();
      } finally {
        running.remove();
      }
    }

    private T join() {
      try {
        return result.join();
      } catch (CompletionException failed) {
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
      }
    }
  }

  private final Terminal terminal;
  private final Options options;
  private final Map<String, Long> constants;
  private final boolean statistics;
  private final boolean limitsStates;

  @SuppressWarnings("ThreadLocalUsage") // It lives as long as the command.
  private final ThreadLocal<Started<?>> running = new ThreadLocal<>();

  private volatile @Nullable Started<?> shown;
  private final StatusLine status;
  private boolean showing;

  Watcher(ParseResult arguments, Terminal terminal) {
    this.terminal = terminal;
    this.status = new StatusLine(terminal);
    this.constants = ConstantOptions.read(arguments);
    this.statistics = OptionValues.flag(arguments, "--stats");
    Settings settings = JobOptions.read(arguments, Settings.DEFAULT);
    this.limitsStates = arguments.hasMatchedOption("--max-states");
    Options chosen =
        Options.defaults()
            .withObserver(this::begun)
            .withEngine(Options.Engine.valueOf(settings.engine().name()));
    chosen = limitsStates ? chosen.withMaxStates(settings.maxStates()) : chosen;
    this.options = settings.timeout().map(chosen::withTimeout).orElse(chosen);
  }

  /** Adds the options, where {@code unit} is what one time-out covers. */
  static CommandSpec withOptions(CommandSpec command, String unit) {
    return JobOptions.withLimits(
            command.addOption(ConstantOptions.option()), unit, Settings.DEFAULT)
        .addOption(Command.flag("Say where time and states went.", "--stats").build());
  }

  /** Reads a file, or with none an empty spec. */
  Spec load(Optional<String> file) {
    long start = System.nanoTime();
    Spec spec =
        file.isPresent() ? Spec.load(Path.of(file.get()), constants) : Spec.parse("", constants);
    if (statistics && file.isPresent()) {
      terminal.note("reading " + file.get() + ": " + millis(System.nanoTime() - start) + " ms");
    }
    return spec.with(options);
  }

  Options options() {
    return options;
  }

  /** Reads a spec that is no file. */
  Spec parse(String text) {
    return Spec.parse(text, constants).with(options);
  }

  /** Runs one job of a spec from {@link #load}. On a screen, a long one shows its progress. */
  <T> T watch(String title, Supplier<T> work) {
    Started<T> started = prepare(work);
    return whileShowing(title, started, started::here);
  }

  /** A job for another thread to run. */
  <T> Started<T> prepare(Supplier<T> work) {
    return new Started<>(work, running);
  }

  /** Like {@link #watch}, for a job that another thread runs. */
  <T> T await(String title, Started<T> started) {
    return whileShowing(title, started, started::join);
  }

  /**
   * Statistics would be blurred by other jobs, and what counts against a limit on states depends on
   * who compiles a guard first.
   */
  boolean needsOneJobAtATime() {
    return statistics || limitsStates;
  }

  private <T> T whileShowing(String title, Started<T> started, Supplier<T> result) {
    shown = started;
    Optional<Timer> timer = terminal.errIsScreen() ? Optional.of(ticking()) : Optional.empty();
    try {
      return result.get();
    } finally {
      timer.ifPresent(this::stop);
      Progress done = started.progress;
      if (statistics && done != null) {
        report(title, done);
      }
    }
  }

  /** To a tenth. */
  static BigDecimal millis(long nanos) {
    return BigDecimal.valueOf((nanos + 50_000) / 100_000, 1);
  }

  private void begun(Progress progress) {
    // A job that starts on a thread of the library's is the only one.
    Started<?> job = running.get() == null ? shown : running.get();
    if (job != null) {
      job.progress = progress;
    }
  }

  private synchronized Timer ticking() {
    showing = true;
    Timer timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            try {
              showProgress();
            } catch (OutOfMemoryError jobWillReportIt) {
              cancel();
            }
          }
        },
        StatusLine.QUIET_MILLIS,
        StatusLine.REFRESH_MILLIS);
    return timer;
  }

  private synchronized void showProgress() {
    Started<?> job = shown;
    Progress progress = job == null ? null : job.progress;
    if (showing && progress != null) {
      List<Progress.Usage> usage = progress.usage();
      long states = usage.stream().mapToLong(Progress.Usage::states).sum();
      long seconds = usage.stream().mapToLong(each -> each.time().toMillis()).sum() / 1000;
      String made = states == 0 ? "" : Digits.grouped(states) + " states, ";
      status.show(progress.stage() + ": " + made + seconds + " s");
    }
  }

  /** Prints a diagnostic while a job runs, clear of its progress line. */
  synchronized void note(String text) {
    status.clear();
    terminal.note(text);
  }

  private synchronized void stop(Timer timer) {
    timer.cancel();
    showing = false;
    status.clear();
  }

  private void report(String title, Progress done) {
    StringBuilder table = new StringBuilder(title).append(':');
    for (Progress.Usage usage : done.usage()) {
      String time = millis(usage.time().toNanos()).toString();
      table.append(
          String.format(
              Locale.ROOT, "\n  %-24s %10s ms %,14d states", usage.stage(), time, usage.states()));
    }
    terminal.note(table.toString());
  }
}
