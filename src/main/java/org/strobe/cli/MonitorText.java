package org.strobe.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.strobe.LogRun;
import org.strobe.LogViolation;
import org.strobe.cli.io.Terminal;
import org.strobe.report.ViolationText;
import org.strobe.source.Unicode;

/**
 * The findings of {@code monitor}, for people. On a screen a flood is cut down to one finding a
 * second for each rule, and summed up at the end.
 */
final class MonitorText extends MonitorReport {
  private static final int SHOWN_AT_ONCE = 10;
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final int LONGEST_EXCERPT = 200;
  private static final Pattern LINE_BREAK = Pattern.compile("\\n\\s*+");

  private final boolean onScreen;
  private final String lastLog;
  private final boolean severalRules;
  private final Map<Kind, Flood> floods = new LinkedHashMap<>();

  /** A rule, with the word for one finding. */
  private record Kind(String rule, String noun) {}

  private static final class Flood {
    long count;
    long shown;
    long lastShown;
  }

  MonitorText(Terminal terminal, LogProgress progress, String lastLog, boolean severalRules) {
    super(terminal, progress);
    onScreen = terminal.outIsScreen();
    this.lastLog = lastLog;
    this.severalRules = severalRules;
  }

  @Override
  public void violation(LogViolation violation) {
    if (admits(new Kind(violation.rule(), "violation"))) {
      Terminal terminal = cleared();
      String file = violation.place().file();
      terminal.result(CheckReport.fitted(violation.toString(), terminal));
      terminal.result(
          "  "
              + violation.place().line()
              + " | "
              + Unicode.shortened(
                  LINE_BREAK.matcher(violation.text().strip()).replaceAll(" ").replace('\t', ' '),
                  LONGEST_EXCERPT));
      terminal.result(
          "  breaks "
              + violation.rule()
              + violation
                  .previousPlace()
                  .map(
                      place ->
                          "; the "
                              + (violation.key().isPresent() ? "key's " : "")
                              + "previous event is at "
                              + (place.file().equals(file) ? "line " : place.file() + ":")
                              + place.line())
                  .orElse(""));
    }
  }

  @Override
  public void incomplete(String rule, Optional<String> key) {
    if (admits(new Kind(rule, "incomplete trace"))) {
      cleared()
          .result(ViolationText.incomplete(lastLog, key) + (severalRules ? ", under " + rule : ""));
    }
  }

  @Override
  void endFlood() {
    if (floods.values().stream().anyMatch(flood -> flood.shown < flood.count)) {
      floods.forEach(
          (kind, flood) ->
              cleared()
                  .result(
                      kind.rule()
                          + ": "
                          + counted(flood.count, kind.noun())
                          + (flood.shown < flood.count
                              ? ", of which "
                                  + flood.shown
                                  + " are shown; --json or a pipe has them all"
                              : "")));
    }
  }

  @Override
  void summary(LogRun.Summary summary) {
    cleared()
        .result(
            counted(summary.events(), "event")
                + (summary.events() == 0
                    ? ""
                    : " in "
                        + counted(summary.traces(), "trace")
                        + ": "
                        + counted(summary.violations(), "violation"))
                + (summary.incomplete() == 0 ? "" : ", " + summary.incomplete() + " incomplete")
                + (summary.skipped() == 0
                    ? ""
                    : ", " + counted(summary.skipped(), "record") + " skipped"));
  }

  private boolean admits(Kind kind) {
    if (!onScreen) {
      return true;
    }
    Flood flood = floods.computeIfAbsent(kind, first -> new Flood());
    long now = System.nanoTime();
    boolean admitted = ++flood.count <= SHOWN_AT_ONCE || now - flood.lastShown >= QUIET_NANOS;
    if (admitted) {
      flood.shown++;
      flood.lastShown = now;
    } else if (flood.count == flood.shown + 1) {
      cleared().result("more of " + kind.rule() + " follow; at most one a second is shown");
    }
    return admitted;
  }

  private static String counted(long count, String noun) {
    return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
  }
}
