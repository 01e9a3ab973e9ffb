package org.strobe;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strobe.budget.Outcome;
import org.strobe.jobs.Job;
import org.strobe.jobs.Learning;
import org.strobe.jobs.Settings;
import org.strobe.learn.ask.MisbehaviourException;
import org.strobe.learn.ask.Rehearsal;
import org.strobe.learn.ask.Responder;
import org.strobe.learn.process.LineProtocol;
import org.strobe.learn.program.ProgramLearner;
import org.strobe.source.Lexicon;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Learns an automaton from a log or from a running system, as {@code strobe learn} does. Immutable.
 */
public final class Learner {
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

  private final String name;
  private final long seed;
  private final int depth;
  private final double tolerance;
  private final Duration patience;
  private final Options options;
  private final Consumer<String> progress;

  private Learner(
      String name,
      long seed,
      int depth,
      double tolerance,
      Duration patience,
      Options options,
      Consumer<String> progress) {
    this.name = name;
    this.seed = seed;
    this.depth = depth;
    this.tolerance = tolerance;
    this.patience = patience;
    this.options = options;
    this.progress = progress;
  }

  /**
   * {@return the name Learnt, the seed 1, a depth of 100,000, no tolerance, and 10 s for each
   * answer}
   */
  public static Learner defaults() {
    return new Learner(
        "Learnt",
        1,
        ProgramLearningStrategy.DEPTH,
        0,
        USUAL_PATIENCE,
        Options.defaults(),
        line -> {});
  }

  /**
   * As {@code --as}.
   *
   * @param other the name of the automaton
   * @return this learner with that change
   * @throws IllegalArgumentException unless it is a name of the spec language
   */
  public Learner withName(String other) {
    require(Lexicon.isName(other), "not a name: " + other);
    return new Learner(other, seed, depth, tolerance, patience, options, progress);
  }

  /**
   * As {@code --seed}.
   *
   * @param other what the random tests of a system are drawn by
   * @return this learner with that change
   */
  public Learner withSeed(long other) {
    return new Learner(name, other, depth, tolerance, patience, options, progress);
  }

  /**
   * As {@code --depth}.
   *
   * @param steps how far from its start a system is tested
   * @return this learner with that change
   * @throws IllegalArgumentException unless it is from 1 to 100,000,000
   */
  public Learner withDepth(int steps) {
    require(
        steps > 0 && steps <= ProgramLearningStrategy.GREATEST_DEPTH,
        "the depth is out of range: " + steps);
    return new Learner(name, seed, steps, tolerance, patience, options, progress);
  }

  /**
   * As {@code --tolerate}.
   *
   * @param share of a log's events, that may be left out
   * @return this learner with that change
   * @throws IllegalArgumentException unless it is at least 0, and less than 1
   */
  public Learner withTolerance(double share) {
    require(share >= 0 && share < 1, "the share must be at least 0, and less than 1: " + share);
    return new Learner(name, seed, depth, share, patience, options, progress);
  }

  /**
   * As {@code --patience}.
   *
   * @param time how long a program may take for one answer
   * @return this learner with that change
   * @throws IllegalArgumentException unless it is positive
   */
  public Learner withPatience(Duration time) {
    require(time.compareTo(Duration.ZERO) > 0, "the patience must be positive: " + time);
    return new Learner(name, seed, depth, tolerance, time, options, progress);
  }

  /**
   * Sets the limits.
   *
   * @param other a time-out for all the learning, and a limit on a system's states, which is
   *     otherwise 200
   * @return this learner with that change
   */
  public Learner withOptions(Options other) {
    return new Learner(name, seed, depth, tolerance, patience, other, progress);
  }

  /**
   * Watches the learning of a system.
   *
   * @param listener is told often, in a line for people, how far it has come
   * @return this learner with that change
   */
  public Learner withProgress(Consumer<String> listener) {
    return new Learner(name, seed, depth, tolerance, patience, options, listener);
  }

  /**
   * Learns a system by trying words on it. The result is a hypothesis: it is tested, not proved.
   *
   * @param subject the system
   * @param letters all that it may be given
   * @return the spec
   * @throws BadSubjectException if the system throws, or answers one word in two ways
   * @throws LimitExceededException if a limit stops the work, or the system is beyond what can be
   *     learnt
   * @throws IllegalArgumentException if there is no letter, one stands twice, or one is not a line
   *     of text
   */
  public Learnt learn(Subject subject, List<String> letters) {
    return asking(job -> learn(new SubjectResponder(subject, checked(letters)), letters, job));
  }

  /**
   * Learns a program that speaks the line protocol. It has ended when this returns.
   *
   * @param command the program and its arguments; no shell is involved
   * @param letters all that it may be given
   * @return the spec
   * @throws BadSubjectException if the program cannot be started, or breaks the protocol
   * @throws LimitExceededException if a limit stops the work, or the program is beyond what can be
   *     learnt
   * @throws IllegalArgumentException if there is no letter, one stands twice, or one is not a line
   *     of text
   */
  public Learnt learnProgram(List<String> command, List<String> letters) {
    return asking(
        job -> running(command, checked(letters), job, program -> learn(program, letters, job)));
  }

  /**
   * Runs a word on a system, such as a counterexample to what was learnt of it.
   *
   * @param subject the system
   * @param word of at most 20 million events
   * @return nothing if the system gives every value and may then end; or else where it parts from
   *     the word, for people
   * @throws BadSubjectException if the system throws
   * @throws LimitExceededException if a limit stops the work
   */
  public Optional<String> replay(Subject subject, Word word) {
    return asking(
        job -> replay(new SubjectResponder(subject, Rehearsal.lettersOf(word.data())), word, job));
  }

  /**
   * Like {@link #replay}, for a program that speaks the line protocol.
   *
   * @param command the program and its arguments; no shell is involved
   * @param word of at most 20 million events
   * @return nothing if the program does the word; or else where it parts from it
   * @throws BadSubjectException if the program cannot be started, or breaks the protocol
   * @throws LimitExceededException if a limit stops the work
   * @throws IllegalArgumentException if a letter is not a line of text
   */
  public Optional<String> replayProgram(List<String> command, Word word) {
    List<String> letters = checked(Rehearsal.lettersOf(word.data()));
    return asking(job -> running(command, letters, job, program -> replay(program, word, job)));
  }

  /**
   * Starts on a log.
   *
   * @param logOptions how it is read; any letter will do
   * @param warnings takes doubts about how it was read, as text for people
   * @return a learning that has read nothing
   * @throws SpecException if an option has errors
   */
  public LogLearning startLog(LogOptions logOptions, Consumer<String> warnings) {
    return new LogLearning(
        Spec.read(() -> Learning.startLog(logOptions.events, logOptions.handling, warnings)),
        name,
        tolerance,
        options);
  }

  private Outcome<Learnt> learn(Responder system, List<String> letters, Job job) {
    require(!letters.isEmpty(), "there is no letter");
    ProgramLearner.Task task =
        new ProgramLearner.Task(
            List.copyOf(letters),
            depth,
            seed,
            options.chosenMaxStates().orElse(ProgramLearningStrategy.STATES));
    return Learning.fromSystem(system, task, name, progress, job)
        .map(text -> new Learnt(name, text));
  }

  private static Outcome<Optional<String>> replay(Responder system, Word word, Job job) {
    return job.run(() -> Rehearsal.difference(system, word.data(), job.budget()));
  }

  private <T> Outcome<T> running(
      List<String> command, List<String> letters, Job job, Function<Responder, Outcome<T>> work) {
    require(!command.isEmpty(), "the command is empty");
    try (LineProtocol program = new LineProtocol(command, letters, patience, job.budget())) {
      return work.apply(program);
    }
  }

  private <T> T asking(Function<Job, Outcome<T>> work) {
    try {
      // The user's limit is on the system's states, and not on the proofs that tidy the result.
      return work.apply(options.withMaxStates(Settings.DEFAULT.maxStates()).start())
          .orElseThrow(LimitExceededException::new);
    } catch (MisbehaviourException misbehaviour) {
      throw new BadSubjectException(misbehaviour);
    }
  }

  private static List<String> checked(List<String> letters) {
    LineProtocol.flawIn(letters).ifPresent(flaw -> require(false, flaw));
    return letters;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
