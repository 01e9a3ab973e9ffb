package org.strobe.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.strobe.budget.Outcome;
import org.strobe.learn.Sketch;
import org.strobe.learn.SketchText;
import org.strobe.learn.ask.MisbehaviourException;
import org.strobe.learn.ask.Responder;
import org.strobe.learn.log.LogLearner;
import org.strobe.learn.program.ProgramLearner;
import org.strobe.monitor.Program;
import org.strobe.spec.Specification;
import org.strobe.spec.format.SpecLayout;
import org.strobe.spec.resolve.EventOptions;
import org.strobe.spec.resolve.MonitorDeclaration;
import org.strobe.strategy.ProgramLearningStrategy;
import org.strobe.watch.Handling;

/** The jobs that make a spec, where the others start from one. Each gives the text of a spec. */
public final class Learning {
  /** The spec of a log that has none. */
  public static final String ANY_EVENTS = "values from -2^48; alphabet *";

  private static final String ORIGIN = "<learnt>";

  private Learning() {}

  /** A system that breaks the protocol throws {@link MisbehaviourException}. */
  public static Outcome<String> fromSystem(
      Responder system, ProgramLearner.Task task, String name, Consumer<String> progress, Job job) {
    return job.run(
        () ->
            text(
                ProgramLearner.learn(
                    system,
                    task,
                    (one, other) -> areEqual(one, other, job),
                    job.budget(),
                    progress),
                name));
  }

  /** A learner that has read nothing. Options with errors throw. */
  public static LogLearner startLog(
      EventOptions options, Handling handling, Consumer<String> warnings) {
    Specification any = Workspace.parse(ORIGIN, ANY_EVENTS).specification();
    MonitorDeclaration monitor =
        Workspace.read(ORIGIN, () -> any.monitor(ORIGIN, List.of("always[true]"), options));
    return new LogLearner(monitor.events(), any.alphabet(), any.domain(), handling, warnings);
  }

  /** There is no text if the log has no event. */
  public static Outcome<Optional<String>> finishLog(
      LogLearner learner,
      double share,
      String name,
      Consumer<LogLearner.LeftOut> leftOut,
      Job job) {
    return job.run(
        () ->
            learner
                .finish(share, sketch -> monitor(sketch, job), leftOut, job.budget())
                .map(sketch -> text(sketch, name)));
  }

  private static String text(Sketch sketch, String name) {
    return SpecLayout.ofGenerated(SketchText.of(sketch, name));
  }

  private static Program monitor(Sketch sketch, Job job) {
    Workspace spec = Workspace.parse(ORIGIN, SketchText.of(sketch, "A"));
    return spec.monitor(spec.expression("A"), spec.specification().alphabet(), job).orRaise();
  }

  /** Both have one lowest value, which may be declared only once. */
  private static boolean areEqual(Sketch one, Sketch other, Job job) {
    Workspace spec =
        Workspace.parse(
            ORIGIN,
            SketchText.of(one, "A")
                + SketchText.of(new Sketch(List.of(), 0, other.finals(), other.arrows()), "B"));
    Job aside = job.narrowedTo(ProgramLearningStrategy.COMPARING_STATES);
    return spec.decide(spec.query("A == B"), aside)
        .map(answer -> answer.decision().holds())
        .orElse(false);
  }
}
