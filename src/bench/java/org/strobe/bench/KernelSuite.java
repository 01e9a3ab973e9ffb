package org.strobe.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the {@link Kernels} under JMH, each in a JVM of its own. */
final class KernelSuite implements Suite {
  @Override
  public String title() {
    return "Kernels";
  }

  @Override
  public void run(Bench bench) throws IOException {
    TimeValue iteration = TimeValue.milliseconds(bench.settings().trial() ? 50 : 400);
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(Kernels.class.getName()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .jvmArgs("-XX:+UseSerialGC")
            .warmupIterations(4)
            .warmupTime(iteration)
            .measurementIterations(bench.settings().repetitions())
            .measurementTime(iteration)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Table table = new Table("JMH, warm, µs a call", "median", "least", "most");
    try {
      for (RunResult run : new Runner(options).run()) {
        Result<?> result = run.getPrimaryResult();
        table.row(
            "`" + result.getLabel() + "`",
            Figures.number(result.getStatistics().getPercentile(50)),
            Figures.number(result.getStatistics().getMin()),
            Figures.number(result.getStatistics().getMax()));
      }
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + e.getMessage(), e);
    }
    bench.report().print(table);
  }
}
