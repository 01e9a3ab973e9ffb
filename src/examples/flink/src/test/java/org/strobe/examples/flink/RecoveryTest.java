package org.strobe.examples.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.connector.file.src.reader.StreamFormat;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.ExceptionUtils;
import org.apache.flink.util.StateMigrationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Crashes jobs on Flink's local cluster. The timeout only ends a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecoveryTest {
  private static Path log;
  private static List<Reported> expected;

  @TempDir Path checkpoints;

  @BeforeAll
  static void askTheCommand(@TempDir Path folder) throws Exception {
    log = Files.write(folder.resolve("log.csv"), Countdowns.lines());
    Path spec = Files.writeString(folder.resolve("countdown.strobe"), Countdowns.SPEC);
    expected = Reported.byCommand(spec, Countdowns.LANGUAGE.expression(), log);

    assertEquals(Countdowns.VIOLATIONS, expected.size());
    for (String letter : List.of("req", "prod")) {
      List<Long> lines =
          expected.stream()
              .filter(found -> found.letter().equals(letter))
              .map(Reported::line)
              .toList();
      assertTrue(lines.stream().anyMatch(line -> line < Crash.CHECKPOINT_LINE));
      assertTrue(
          lines.stream().anyMatch(line -> line > Crash.GATE_LINE && line < Crash.CRASH_LINE));
      assertTrue(lines.stream().anyMatch(line -> line > Crash.CRASH_LINE));
    }
  }

  @BeforeEach
  void armTheCrash() {
    Crash.history = new Crash.History();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void aRestoredJobFindsWhatTheCommandFinds(String backend) throws Exception {
    Configuration config = configuration(backend);
    config.set(RestartStrategyOptions.RESTART_STRATEGY, "fixed-delay");
    config.set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_ATTEMPTS, 1);
    config.set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_DELAY, Duration.ZERO);

    List<Reported> found = run(config, Countdowns.LANGUAGE);

    Crash.History history = Crash.history;
    assertTrue(history.crashed);
    assertTrue(history.restoredLine >= Crash.CHECKPOINT_LINE, "the checkpoint held events");
    assertEquals(List.of(2L, history.restoredLine + 1), history.firstLines, "where attempts began");
    assertEquals(expected, found);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashmap", "rocksdb"})
  void aCheckpointOutlivesANewCommentButNotANewGuard(String backend) throws Exception {
    Configuration config = configuration(backend);
    config.set(RestartStrategyOptions.RESTART_STRATEGY, "none");
    config.set(
        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
    config.set(CheckpointingOptions.MAX_RETAINED_CHECKPOINTS, Integer.MAX_VALUE);
    config.set(CheckpointingOptions.CREATE_CHECKPOINT_SUB_DIR, false);
    assertThrows(Exception.class, () -> runUnobserved(config, Countdowns.SPEC));
    assertTrue(Crash.history.crashed);

    Configuration resumed = configuration(backend);
    resumed.set(RestartStrategyOptions.RESTART_STRATEGY, "none");
    resumed.set(
        StateRecoveryOptions.SAVEPOINT_PATH,
        checkpoints.resolve("chk-" + Crash.history.completedCheckpoint).toUri().toString());

    String newGuard = Countdowns.SPEC.replace("x' >= 1", "x' >= 2");
    Exception refusal = assertThrows(Exception.class, () -> runUnobserved(resumed, newGuard));
    assertTrue(
        ExceptionUtils.findThrowable(refusal, StateMigrationException.class).isPresent(),
        () -> ExceptionUtils.stringifyException(refusal));

    List<Reported> found =
        run(resumed, new MonitoredLanguage("// New.\n" + Countdowns.SPEC, "Countdown"));
    assertEquals(
        expected.stream().filter(later -> later.line() > Crash.history.restoredLine).toList(),
        found);
  }

  private Configuration configuration(String backend) {
    Configuration config = new Configuration();
    config.set(StateBackendOptions.STATE_BACKEND, backend);
    config.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofMillis(100));
    config.set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, checkpoints.toUri().toString());
    config.set(PipelineOptions.GENERIC_TYPES, false);
    // Small batches, so that the lines well before the gate are handed on while the reader waits.
    config.set(StreamFormat.FETCH_IO_SIZE, MemorySize.parse("4kb"));
    return config;
  }

  /** Has no collecting sink, whose state would tie a checkpoint to this job's client. */
  private static void runUnobserved(Configuration config, String spec) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(2, config);
    MonitorFunction.violations(Crash.read(env, log), new MonitoredLanguage(spec, "Countdown"))
        .sinkTo(new DiscardingSink<>());
    env.execute();
  }

  /** The collecting sink takes part in checkpoints, so a violation that came twice is a fault. */
  private static List<Reported> run(Configuration config, MonitoredLanguage language)
      throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(2, config);
    return MonitorFunction.violations(Crash.read(env, log), language)
        .executeAndCollect(Countdowns.EVENTS)
        .stream()
        .map(Reported::of)
        .sorted(Comparator.comparingLong(Reported::line))
        .toList();
  }
}
