package org.strobe;

import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.log.LineStream;
import org.strobe.log.LogException;
import org.strobe.watch.Watch;

/**
 * One run of a {@link LogMonitor}. Each call that reads takes the log's next file, whose format is
 * told from its content; the traces go on from file to file. Findings are reported as soon as their
 * record has come. One thread at a time may use it.
 */
public final class LogRun {
  /**
   * The counts of a run.
   *
   * @param events the records that were events
   * @param traces the different keys
   * @param violations the events that a rule refused, once for each such rule
   * @param incomplete the traces that may not end where the log does, once for each such rule
   * @param skipped the records, comments and titles that were passed over
   */
  public record Summary(long events, long traces, long violations, long incomplete, long skipped) {
    /** {@return whether there was no violation and no incomplete trace} */
    public boolean isClean() {
      return violations == 0 && incomplete == 0;
    }
  }

  private final Watch watch;
  private long incomplete;
  private boolean finished;

  LogRun(Watch watch) {
    this.watch = watch;
  }

  /**
   * Reads bytes in any encoding that {@code strobe monitor} knows, packed with gzip or not.
   *
   * @param name what reports call the file
   * @param in is read to its end, and not closed
   * @return this run
   * @throws BadLogException if the log cannot be read
   */
  public LogRun read(String name, InputStream in) {
    return reading(name, () -> watch.reading().read(name, in));
  }

  /**
   * Reads lines.
   *
   * @param name what reports call the file
   * @param lines without their line ends; each is taken when it is needed
   * @return this run
   * @throws BadLogException if the log cannot be read
   */
  public LogRun readLines(String name, Stream<String> lines) {
    return read(name, new LineStream(lines.iterator()));
  }

  /**
   * Reads records that are parsed already.
   *
   * @param name what reports call them
   * @param records fields by name; a value counts as its text, and maps and lists nest as in JSON
   * @return this run
   * @throws BadLogException if a record cannot be read
   */
  public LogRun readRecords(String name, Stream<? extends Map<String, ?>> records) {
    return reading(name, () -> watch.reading().read(name, records.iterator()));
  }

  /** {@return the counts so far} */
  public Summary summary() {
    return new Summary(
        watch.events(),
        watch.traces(),
        watch.violations(),
        incomplete,
        watch.reading().passedOver());
  }

  /**
   * Ends the log, and reports the incomplete traces. Nothing can be read after it.
   *
   * @return the final counts
   */
  public Summary finish() {
    if (!finished) {
      finished = true;
      incomplete = watch.finish();
    }
    return summary();
  }

  private LogRun reading(String name, Runnable reading) {
    read(name, finished, reading);
    return this;
  }

  /** Reads one file, and turns what goes wrong into the library's exceptions. */
  static void read(String name, boolean finished, Runnable reading) {
    if (finished) {
      throw new IllegalStateException("the run is finished");
    }
    try {
      Optional<Obstacle> obstacle = Outcome.obstacleTo(reading);
      if (obstacle.isPresent()) {
        throw new LimitExceededException(obstacle.get());
      }
    } catch (LogException bad) {
      throw new BadLogException(name, bad);
    }
  }
}
