package org.strobe;

import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.strobe.jobs.Learning;
import org.strobe.learn.log.LogLearner;
import org.strobe.log.LineStream;
import org.strobe.machine.DataWord;
import org.strobe.watch.Findings;

/**
 * Learning from one log, from {@link Learner#startLog}. Each call that reads takes the log's next
 * file, as those of {@link LogRun} do. One thread at a time may use it. Close it, as a long log is
 * kept in a temporary file.
 */
public final class LogLearning implements AutoCloseable {
  /**
   * An event that the learnt spec does not allow.
   *
   * @param file the name that its file was given
   * @param line where its record starts, from 1
   * @param key its trace's key, if there are keys
   * @param event its letter and value
   * @param previous the value before it in its trace, or 0
   */
  public record LeftOut(
      String file, long line, Optional<String> key, Word.Event event, long previous) {
    /** {@return all of that, in one line for people} */
    @Override
    public String toString() {
      return new LogLearner.LeftOut(
              new Findings.Position(file, line),
              key,
              new DataWord.Event(event.letter(), event.value()),
              previous)
          .toString();
    }
  }

  private final LogLearner learner;
  private final String name;
  private final double tolerance;
  private final Options options;
  private boolean finished;

  LogLearning(LogLearner learner, String name, double tolerance, Options options) {
    this.learner = learner;
    this.name = name;
    this.tolerance = tolerance;
    this.options = options;
  }

  /**
   * Reads bytes, as {@link LogRun#read} does.
   *
   * @param file what reports call the file
   * @param in is read to its end, and not closed
   * @return this learning
   * @throws BadLogException if the log cannot be read
   */
  public LogLearning read(String file, InputStream in) {
    LogRun.read(file, finished, () -> learner.reading().read(file, in));
    return this;
  }

  /**
   * Reads lines.
   *
   * @param file what reports call the file
   * @param lines without their line ends
   * @return this learning
   * @throws BadLogException if the log cannot be read
   */
  public LogLearning readLines(String file, Stream<String> lines) {
    return read(file, new LineStream(lines.iterator()));
  }

  /**
   * Reads records that are parsed already, as {@link LogRun#readRecords} does.
   *
   * @param file what reports call them
   * @param records fields by name
   * @return this learning
   * @throws BadLogException if a record cannot be read
   */
  public LogLearning readRecords(String file, Stream<? extends Map<String, ?>> records) {
    LogRun.read(file, finished, () -> learner.reading().read(file, records.iterator()));
    return this;
  }

  /** {@return how many events it has read} */
  public long events() {
    return learner.events();
  }

  /**
   * Ends the log, and learns from it. Nothing can be read after this.
   *
   * @param leftOut takes the tolerated events, in the log's order
   * @return the spec, or nothing if the log has no event
   * @throws LimitExceededException if a limit stops the work
   */
  public Optional<Learnt> finish(Consumer<LeftOut> leftOut) {
    finished = true;
    Consumer<LogLearner.LeftOut> listener =
        found ->
            leftOut.accept(
                new LeftOut(
                    found.position().file(),
                    found.position().line(),
                    found.key(),
                    new Word.Event(found.event().letter(), found.event().value()),
                    found.previous()));
    return Learning.finishLog(learner, tolerance, name, listener, options.start())
        .orElseThrow(LimitExceededException::new)
        .map(text -> new Learnt(name, text));
  }

  @Override
  public void close() {
    finished = true;
    learner.close();
  }
}
