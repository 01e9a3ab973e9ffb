package org.strobe.examples.flink;

import java.time.Duration;
import java.util.Locale;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.strobe.Monitor;

/** Prints events a second, each figure the best of three runs. docs/flink.md has the command. */
public final class Rate {
  private static final int KEYS = 10_000;
  private static final int RUNS = 3;
  private static final long START = 1_000_000_000;

  private interface Run {
    double seconds(long events) throws Exception;
  }

  private Rate() {}

  public static void main(String[] args) throws Exception {
    report("heap backend", 10_000_000, events -> job("hashmap", events));
    report("RocksDB backend", 2_000_000, events -> job("rocksdb", events));
    report("restore, observe and save, without Flink", 5_000_000, Rate::roundTrips);
  }

  private static void report(String name, long events, Run run) throws Exception {
    double best = Double.MAX_VALUE;
    for (int i = 0; i < RUNS; i++) {
      best = Math.min(best, run.seconds(events));
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %,.0f events/s, %,.0f ns each%n",
        name,
        events / best,
        best * 1e9 / events);
  }

  /** The job's whole run time, which includes deploying it but not starting the cluster. */
  private static double job(String backend, long count) throws Exception {
    Configuration config = new Configuration();
    config.set(StateBackendOptions.STATE_BACKEND, backend);
    config.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofSeconds(1));
    config.set(RestartStrategyOptions.RESTART_STRATEGY, "none");
    StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(2, config);
    DataStream<Event> events =
        env.fromSequence(0, count - 1).setParallelism(1).map(Rate::event).setParallelism(1);
    MonitorFunction.violations(events, Countdowns.LANGUAGE)
        .map(Rate::unexpected)
        .sinkTo(new DiscardingSink<>());
    return env.execute().getNetRuntime() / 1e3;
  }

  private static Event event(long index) {
    long round = index / KEYS;
    return new Event(index + 1, "k" + index % KEYS, round == 0 ? "req" : "prod", START - round);
  }

  /** An ended monitor ignores events, which would flatter the rate. */
  private static String unexpected(Object violation) {
    throw new IllegalStateException(violation.toString());
  }

  /** What a backend that holds bytes pays Strobe for each event, on one thread. */
  private static double roundTrips(long events) {
    Monitor prototype = Countdowns.LANGUAGE.prototype();
    byte[] saved = prototype.fresh().save();
    long began = System.nanoTime();
    for (long i = 0; i < events; i++) {
      Monitor monitor = prototype.restore(saved);
      monitor.observe(i == 0 ? "req" : "prod", START - i).ifPresent(Rate::unexpected);
      saved = monitor.save();
    }
    return (System.nanoTime() - began) / 1e9;
  }
}
