package org.strobe;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.Domain;
import org.strobe.jobs.Job;
import org.strobe.machine.DataWord.Event;
import org.strobe.monitor.ActiveStates;
import org.strobe.monitor.Fingerprint;
import org.strobe.monitor.InvalidStateException;
import org.strobe.monitor.Program;
import org.strobe.monitor.SavedState;
import org.strobe.monitor.Trace;
import org.strobe.report.ViolationText;
import org.strobe.source.Lexicon;

/**
 * Follows one trace of a running system, and tells the first event after which no continuation can
 * be accepted.
 *
 * <p>Get one from {@link Language#monitor}, which compiles the language, and more from {@link
 * #fresh}, which costs next to nothing. Neither time nor memory grows with the number of events or
 * the size of their values.
 *
 * <p>While one thread calls {@link #observe}, no other may use the monitor. The other methods only
 * read, so several threads may call them at once. Any thread may call {@link #fresh} and {@link
 * #restore} at any time, and the monitors that they return are independent.
 */
public final class Monitor {
  /** The event that ended a trace. */
  public static final class Violation {

    private final long index;
    private final Event event;
    private final long previous;
    private final Program program;
    private final ActiveStates before;

    /** Holds no text, so that an ended trace costs little more than a live one. */
    Violation(Program program, ActiveStates before, long index, long previous, Event event) {
      this.program = program;
      this.before = before;
      this.index = index;
      this.previous = previous;
      this.event = event;
    }

    /** {@return how many events of the trace came before this one} */
    public long index() {
      return index;
    }

    /** {@return the event's letter} */
    public String letter() {
      return event.letter();
    }

    /** {@return the event's value} */
    public long value() {
      return event.value();
    }

    /** {@return x: the value of the last event that was not transient, or 0 if there was none} */
    public long previous() {
      return previous;
    }

    /**
     * What could have come instead.
     *
     * @return for each such letter, in the alphabet's order, a formula that holds for just the
     *     allowed values x', with x as {@link #previous}; its wording may change between releases.
     *     The unnamed letters of an open alphabet stand as {@code *}
     */
    public Map<String, String> allowed() {
      return Collections.unmodifiableMap(ViolationText.allowed(program, before, previous));
    }

    /** {@return the event, the previous value and what was allowed, in one line for people} */
    @Override
    public String toString() {
      return ViolationText.inFull(event, index == 0, previous, allowed());
    }
  }

  /** What the monitors of one language share. */
  private static final class Shared implements Program.Compiler {
    final Language language;
    final Program program;
    private volatile byte @Nullable [] fingerprint;

    Shared(Language language, Program program) {
      this.language = language;
      this.program = program;
    }

    byte[] fingerprint() {
      byte[] known = fingerprint;
      if (known == null) {
        known =
            Job.contained(() -> Fingerprint.of(language.expression(), program.alphabet()))
                .orElseThrow(LimitExceededException::new);
        fingerprint = known;
      }
      return known;
    }

    @Override
    public <T> T run(Function<Budget, T> work) {
      return language.spec().run(job -> job.run(() -> work.apply(job.budget())));
    }
  }

  private final Shared shared;
  private final Trace trace;
  private @Nullable Violation violation;

  private Monitor(Shared shared, Trace trace) {
    this.shared = shared;
    this.trace = trace;
  }

  static Monitor of(Language language, List<String> alphabet) {
    Spec spec = language.spec();
    Program program =
        spec.run(job -> spec.workspace().monitor(language.expression(), alphabet, job));
    return new Monitor(new Shared(language, program), program.start());
  }

  /** {@return a monitor of the same language that has seen no event} */
  public Monitor fresh() {
    return new Monitor(shared, shared.program.start());
  }

  /**
   * {@return a monitor in the same state that goes its own way from here, at the cost of a few
   * small objects}
   */
  public Monitor copy() {
    Monitor copy = new Monitor(shared, trace.copy());
    copy.violation = violation;
    return copy;
  }

  /**
   * Takes the next event. A violation ends the trace: later events are ignored.
   *
   * @param letter a letter of the alphabet, or any letter if that is open
   * @param value a natural number, or one from the spec's {@code values from} on
   * @return the violation if this event is the one, so at most once for a trace
   * @throws IllegalArgumentException if the letter is foreign or the value is out of range; the
   *     monitor stays as it was
   * @throws LimitExceededException if the event needs a search of silent moves, and that gives up
   */
  public Optional<Violation> observe(String letter, long value) {
    int number = shared.program.letterNumber(letter);
    if (number < 0) {
      throw new IllegalArgumentException(Lexicon.label(letter) + " is not in the alphabet");
    }
    Domain domain = shared.program.domain();
    if (value < domain.lowest() || value > domain.highest()) {
      throw new IllegalArgumentException(
          domain.lowest() == 0
              ? "a negative value: " + value
              : "the value "
                  + value
                  + " lies outside "
                  + domain.lowest()
                  + ".."
                  + domain.highest());
    }
    if (violation != null || reads(number, value)) {
      return Optional.empty();
    }
    String named = shared.program.alphabet().get(number);
    endAt(new Event(domain.isStandIn(named) ? letter : named, value));
    return violation();
  }

  /** {@return the violation that ended the trace, if one did} */
  public Optional<Violation> violation() {
    return Optional.ofNullable(violation);
  }

  /** {@return whether the language holds the events so far, so that the trace may end here} */
  public boolean isComplete() {
    return violation == null && trace.isAccepted();
  }

  /**
   * Takes a checkpoint.
   *
   * @return the monitor's whole state, in a versioned form that later releases can {@link #restore}
   */
  public byte[] save() {
    return new SavedState(trace, violation().map(ended -> ended.event)).write(shared.fingerprint());
  }

  /**
   * Goes on from a checkpoint. For a Boolean combination this may compile the language anew.
   *
   * @param state what {@link #save} gave, in any process, for the same automata and expression
   * @return a new monitor in that state; this one stays as it is
   * @throws SavedStateException if the state is damaged, or belongs to another spec or expression
   * @throws LimitExceededException if a limit stops the compiler
   */
  public Monitor restore(byte[] state) {
    SavedState saved;
    try {
      saved = SavedState.read(state, shared.program, shared.fingerprint(), shared);
    } catch (InvalidStateException invalid) {
      throw new SavedStateException(String.valueOf(invalid.getMessage()));
    }
    Monitor restored = new Monitor(shared, saved.trace());
    saved.refused().ifPresent(restored::endAt);
    return restored;
  }

  private void endAt(Event event) {
    violation =
        new Violation(shared.program, trace.runs(), trace.events(), trace.previous(), event);
  }

  private boolean reads(int letter, long value) {
    return shared.program.searches()
        ? Outcome.of(() -> trace.read(letter, value)).orElseThrow(LimitExceededException::new)
        : trace.read(letter, value);
  }
}
