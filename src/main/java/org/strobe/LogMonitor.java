package org.strobe;

import java.util.List;
import java.util.Optional;
import org.strobe.watch.Findings;
import org.strobe.watch.Handling;
import org.strobe.watch.Watch;
import org.strobe.watch.WatchPlan;

/**
 * A compiled monitor for logs, from {@link Spec#monitor}: how records become events, and the rules
 * that each key's trace must keep.
 */
public final class LogMonitor {
  /** Is told what a run finds, as it does, on the thread that reads. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes an event that a rule refuses.
     *
     * @param violation the event, with its rule and its place
     */
    void violation(LogViolation violation);

    /**
     * Takes a trace that a rule does not let end where the log does. The summary counts those too.
     *
     * @param rule the rule's text
     * @param key the trace's key, if the monitor has keys
     */
    default void incomplete(String rule, Optional<String> key) {}

    /**
     * Takes a doubt about how the log was read, such as that most records were passed over. By
     * default it goes to the {@link System.Logger} named {@code org.strobe}.
     *
     * @param text one or more lines for people
     */
    default void warning(String text) {
      System.getLogger("org.strobe").log(System.Logger.Level.WARNING, text);
    }
  }

  private final WatchPlan plan;
  private final Handling handling;

  LogMonitor(WatchPlan plan, Handling handling) {
    this.plan = plan;
    this.handling = handling;
  }

  /** {@return the texts of the rules, by which reports name them} */
  public List<String> rules() {
    return plan.rules().stream().map(WatchPlan.Rule::name).toList();
  }

  /**
   * Starts on a log. This compiles nothing.
   *
   * @param listener takes the findings
   * @return a run that has read nothing
   */
  public LogRun start(Listener listener) {
    return new LogRun(
        new Watch(
            plan,
            handling,
            new Findings() {
              @Override
              public void violation(Breach breach) {
                listener.violation(new LogViolation(breach));
              }

              @Override
              public void incomplete(WatchPlan.Rule rule, Optional<String> key) {
                listener.incomplete(rule.name(), key);
              }

              @Override
              public void warning(String text) {
                listener.warning(text);
              }
            }));
  }
}
