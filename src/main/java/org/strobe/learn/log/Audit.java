package org.strobe.learn.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.strobe.budget.Budget;
import org.strobe.machine.DataWord;
import org.strobe.monitor.ActiveStates;
import org.strobe.monitor.Allowed;
import org.strobe.monitor.Program;
import org.strobe.watch.Findings;

/** Runs a learnt spec over its log, as {@code strobe monitor --keep-going} would. */
final class Audit {
  private final Spool spool;
  private final Intake intake;
  private final Program program;
  private final boolean open;
  private final Budget budget;
  private final List<String> letters;

  /** The program's number for each of the log's letters, which is negative if it lacks one. */
  private final int[] numbers;

  private final ActiveStates[] states;

  Audit(Spool spool, Intake intake, Program program, boolean open, Budget budget) {
    this.spool = spool;
    this.intake = intake;
    this.program = program;
    this.open = open;
    this.budget = budget;
    letters = intake.letters();
    numbers = letters.stream().mapToInt(program.alphabet()::indexOf).toArray();
    states = new ActiveStates[spool.traces() + 1];
  }

  /**
   * How many there are. If a trace is incomplete, or a letter unknown, the spec will not do, and
   * that is the greatest long.
   */
  long violations(Consumer<LogLearner.LeftOut> listener) {
    long lowest = program.domain().lowest();
    BitSet violated = new BitSet();
    long count = 0;
    Arrays.fill(states, program.initialRuns());
    for (Spool.Cursor event = spool.read(budget); event.next(); ) {
      int letter = numbers[event.letter];
      if (letter < 0) {
        return Long.MAX_VALUE;
      }
      long from = event.x - lowest;
      long to = event.value - lowest;
      ActiveStates before = states[event.trace];
      ActiveStates after =
          violated.get(event.trace)
              ? before.afterViolation(letter, from, to, to)
              : before.after(letter, from, to, to);
      if (after.isEmpty()) {
        count++;
        violated.set(event.trace);
        listener.accept(
            new LogLearner.LeftOut(
                new Findings.Position(intake.fileOf(event.index), event.line),
                intake.keyOf(event.trace),
                new DataWord.Event(letters.get(event.letter), event.value),
                event.x));
        after = before.forced(letter, to);
      }
      states[event.trace] = after;
    }
    boolean isIncomplete =
        !open
            && IntStream.range(0, spool.traces())
                .anyMatch(
                    trace ->
                        !violated.get(trace)
                            && !states[trace].accepts(spool.lastValue(trace) - lowest));
    return isIncomplete ? Long.MAX_VALUE : count;
  }

  /**
   * After {@link #violations}: whether a monitor would report the log's last line, however its
   * digits went on.
   */
  boolean refusesDoubtfulEvent() {
    long lowest = program.domain().lowest();
    return intake
        .doubtful()
        .filter(event -> numbers[event.letter()] >= 0 && event.value() >= lowest)
        .filter(
            event -> {
              long x = spool.lastValue(event.trace());
              int letter = numbers[event.letter()];
              ActiveStates before = states[event.trace()];
              return before
                      .after(letter, x - lowest, event.value() - lowest, event.value() - lowest)
                      .isEmpty()
                  && !Allowed.mayTakeMoreDigits(program, before, x, letter, event.value());
            })
        .isPresent();
  }
}
