package org.strobe.web;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.strobe.budget.Outcome;
import org.strobe.jobs.Job;
import org.strobe.jobs.Learning;
import org.strobe.jobs.Workspace;
import org.strobe.json.JsonObject;
import org.strobe.learn.log.LogLearner;
import org.strobe.log.LogException;
import org.strobe.report.ViolationText;
import org.strobe.source.Unicode;
import org.strobe.spec.resolve.EventOptions;
import org.strobe.watch.Findings;
import org.strobe.watch.Handling;
import org.strobe.watch.LogReading;
import org.strobe.watch.Watch;
import org.strobe.watch.WatchPlan;

/** A log that came with a request, with the options that say how to read it. */
final class PastedLog {
  private static final String NAME = "log";
  private static final int MOST_LINES = 200;

  private final Request request;
  private final List<String> lines = new ArrayList<>();
  private long found;

  PastedLog(Request request) {
    this.request = request;
  }

  /** Runs a monitor or a language of the spec over it. */
  Outcome<JsonObject> monitor(Workspace workspace, Job job) {
    return workspace
        .logMonitor(List.of(request.text("expression")), options(), job)
        .map(
            plan -> {
              Watch watch = new Watch(plan, handling(), findings(plan, job));
              read(watch.reading());
              long incomplete = watch.finish();
              return answer()
                  .with("events", watch.events())
                  .with("traces", watch.traces())
                  .with("violations", watch.violations())
                  .with("incomplete", incomplete);
            });
  }

  /** The result's name is none of the given ones. */
  Outcome<JsonObject> learn(Collection<String> taken, Job job) {
    String name =
        Stream.iterate(1, number -> number + 1)
            .map(number -> "Learnt" + (number == 1 ? "" : number))
            .filter(free -> !taken.contains(free))
            .findFirst()
            .orElseThrow();
    long percent = request.number("tolerate");
    if (percent >= 100) {
      throw new Refusal(400, "the field tolerate must be below 100");
    }
    try (LogLearner learner = Learning.startLog(options(), handling(), lines::add)) {
      read(learner.reading());
      return Learning.finishLog(learner, percent / 100.0, name, event -> note(event::toString), job)
          .map(
              text ->
                  answer()
                      .with("name", name)
                      .with(
                          "text",
                          text.orElseThrow(() -> new Refusal(422, String.join("\n", lines)))));
    }
  }

  private void read(LogReading reading) {
    try {
      reading.read(
          NAME,
          new ByteArrayInputStream((request.text("log") + "\n").getBytes(StandardCharsets.UTF_8)));
    } catch (LogException bad) {
      throw new Refusal(422, bad.render(NAME, true));
    }
  }

  private Findings findings(WatchPlan plan, Job job) {
    return new Findings() {
      @Override
      public void violation(Breach breach) {
        job.budget().tick();
        note(() -> ViolationText.of(breach) + under(breach.rule()));
      }

      @Override
      public void incomplete(WatchPlan.Rule rule, Optional<String> key) {
        note(() -> ViolationText.incomplete(NAME, key) + under(rule));
      }

      @Override
      public void warning(String text) {
        lines.add(text);
      }

      private String under(WatchPlan.Rule rule) {
        return plan.rules().size() > 1 ? ", under " + rule.name() : "";
      }
    };
  }

  private void note(Supplier<String> line) {
    if (++found <= MOST_LINES) {
      lines.add(Unicode.printable(line.get()));
    }
  }

  private JsonObject answer() {
    return new JsonObject().with("lines", lines).with("more", Math.max(0, found - MOST_LINES));
  }

  private EventOptions options() {
    return new EventOptions(
        field("letter"),
        field("value"),
        field("key").stream().toList(),
        field("match").stream().toList(),
        List.of());
  }

  private Handling handling() {
    return new Handling(
        request.number("skipOther") > 0, request.number("open") > 0, true, Optional.empty());
  }

  private Optional<String> field(String name) {
    return request.optional(name).filter(text -> !text.isBlank());
  }
}
