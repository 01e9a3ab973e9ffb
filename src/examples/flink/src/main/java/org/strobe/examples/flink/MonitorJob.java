package org.strobe.examples.flink;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.enumerate.NonSplittingRecursiveEnumerator;
import org.apache.flink.connector.file.src.reader.StreamFormat;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.ExceptionUtils;
import org.strobe.LimitExceededException;
import org.strobe.SpecException;

/** Prints the violations in a CSV log, on a local cluster or on the one it is submitted to. */
public final class MonitorJob {
  private MonitorJob() {}

  /** Exits with 2 after bad input. Violations are the job's output, and not a failure. */
  public static void main(String[] args) throws Exception {
    try {
      run(args);
    } catch (BadInputException | SpecException | LimitExceededException refused) {
      System.err.println(refused.getMessage());
      System.exit(2);
    }
  }

  static void run(String... args) throws Exception {
    if (args.length != 3) {
      throw new BadInputException("usage: MonitorJob SPEC EXPRESSION LOG.csv");
    }
    MonitoredLanguage language = MonitoredLanguage.load(Path.of(args[0]), args[1]);
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    if (!env.getCheckpointConfig().isCheckpointingEnabled()) {
      env.enableCheckpointing(Duration.ofSeconds(10).toMillis());
    }
    DataStream<Event> events = read(env, Path.of(args[2]), new EventFormat());
    MonitorFunction.violations(events, language).print().setParallelism(1);
    try {
      env.execute("strobe " + language.expression());
    } catch (Exception failure) {
      Optional<BadInputException> bad =
          ExceptionUtils.findThrowable(failure, BadInputException.class);
      if (bad.isPresent()) {
        throw new BadInputException(args[2] + ": " + bad.get().getMessage());
      }
      throw failure;
    }
  }

  /** One subtask reads the whole file, which keeps each key's events in order. */
  static DataStream<Event> read(
      StreamExecutionEnvironment env, Path log, StreamFormat<Event> format) {
    if (!Files.isRegularFile(log) || !Files.isReadable(log)) {
      throw new BadInputException(log + ": not a file that can be read");
    }
    FileSource<Event> source =
        FileSource.forRecordStreamFormat(format, new org.apache.flink.core.fs.Path(log.toUri()))
            // By default Flink silently passes over a file whose name starts with "." or "_".
            .setFileEnumerator(() -> new NonSplittingRecursiveEnumerator(file -> true))
            .build();
    return env.fromSource(source, WatermarkStrategy.noWatermarks(), "log")
        .uid("log")
        .setParallelism(1);
  }
}
