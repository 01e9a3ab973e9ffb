package org.strobe.learn.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strobe.budget.Budget;
import org.strobe.event.EventLine;
import org.strobe.graph.Domain;
import org.strobe.learn.Numerals;
import org.strobe.learn.Sketch;
import org.strobe.machine.DataWord;
import org.strobe.monitor.Program;
import org.strobe.source.Lexicon;
import org.strobe.strategy.LogLearningStrategy;
import org.strobe.watch.Findings;
import org.strobe.watch.Handling;
import org.strobe.watch.LogReading;

/**
 * Learns an automaton that a log keeps. It sorts the events into kinds, finds states over those,
 * and then guards. A monitor runs the result over the log, so the exceptions are just its
 * violations. For one thread.
 */
public final class LogLearner implements AutoCloseable {
  /** An event that the spec does not allow. */
  public record LeftOut(
      Findings.Position position, Optional<String> key, DataWord.Event event, long previous) {
    /** In one line for people. */
    @Override
    public String toString() {
      return position.file()
          + ":"
          + position.line()
          + ": exception"
          + key.map(name -> " for key " + Lexicon.label(name)).orElse("")
          + ": "
          + Lexicon.label(event.letter())
          + "("
          + event.value()
          + ") after the value "
          + previous;
    }
  }

  private final Spool spool;
  private final Intake intake;
  private final LogReading reading;
  private final boolean open;
  private final Consumer<String> warnings;

  /**
   * Reads events with any letter of an open alphabet. {@code warnings} takes texts that are ready
   * for people.
   */
  public LogLearner(
      List<EventLine> lines,
      List<String> alphabet,
      Domain domain,
      Handling handling,
      Consumer<String> warnings) {
    spool = new Spool(LogLearningStrategy.BYTES_IN_MEMORY);
    intake = new Intake(spool);
    reading = new LogReading(lines, alphabet, domain, handling, intake, warnings);
    open = handling.open();
    this.warnings = warnings;
  }

  /** The way in for the log's files. */
  public LogReading reading() {
    return reading;
  }

  public long events() {
    return spool.events();
  }

  /**
   * Ends the log. There is no sketch if it has no event.
   *
   * @param share of the events that may be left out
   * @param compiler makes a monitor of a sketch
   */
  public Optional<Sketch> finish(
      double share, Function<Sketch, Program> compiler, Consumer<LeftOut> leftOut, Budget budget) {
    if (spool.events() == 0) {
      intake.takeDoubtful();
    }
    if (spool.events() == 0) {
      reading.finish(0, "");
      return Optional.empty();
    }
    reading.finish(spool.events(), "");
    Sketch sketch = learn(share, compiler, leftOut, budget);
    intake
        .doubtful()
        .ifPresent(
            event ->
                warnings.accept(
                    intake.fileOf(spool.events())
                        + ":"
                        + event.line()
                        + ": warning: the log may end inside this record, so it is passed over"));
    return Optional.of(sketch);
  }

  @Override
  public void close() {
    spool.close();
  }

  private Sketch learn(
      double share, Function<Sketch, Program> compiler, Consumer<LeftOut> leftOut, Budget budget) {
    List<String> letters = intake.letters();
    Kinds kinds = budget.during("sorting events", () -> new Kinds(spool, letters.size(), budget));
    Excerpt excerpt =
        budget.during("sorting events", () -> new Excerpt(spool, kinds, open, budget));
    Map<Boolean, Skeleton> skeletons = new HashMap<>();
    List<Leniency> attempts = Leniency.attempts(share);
    long allowed = attempts.get(0).events(spool.events());
    for (Leniency leniency : attempts) {
      Skeleton skeleton =
          skeletons.computeIfAbsent(
              leniency.inOrderToo(),
              inOrderToo ->
                  budget.during(
                      "finding states", () -> StateSearch.run(excerpt, leniency, budget)));
      Sketch sketch =
          budget.during(
              "finding guards",
              () ->
                  new Drafting(spool, kinds, skeleton, leniency, budget)
                      .sketch(letters, open, budget));
      Audit audit = new Audit(spool, intake, compiler.apply(sketch), open, budget);
      long violations = budget.during("checking the log", () -> audit.violations(event -> {}));
      if (audit.refusesDoubtfulEvent()) {
        intake.takeDoubtful();
        return learn(share, compiler, leftOut, budget);
      }
      if (violations <= allowed) {
        if (violations > 0) {
          audit.violations(leftOut);
        }
        return sketch.withRemarks(remarks(violations));
      }
    }
    throw new IllegalStateException("the log breaks the spec that was learnt from it");
  }

  private List<String> remarks(long violations) {
    return List.of(
        "Learnt from "
            + Numerals.counted(spool.events(), "event")
            + " in "
            + Numerals.counted(spool.traces(), "trace")
            + (violations == 0
                ? "."
                : ", with " + Numerals.counted(violations, "exception") + " left out.")
            + (open ? " A trace may end anywhere." : ""));
  }
}
