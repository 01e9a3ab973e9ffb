package org.strobe.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.strobe.Diagnostic;
import org.strobe.Proof;
import org.strobe.Verdict;
import org.strobe.Verification;
import org.strobe.cli.io.Terminal;
import org.strobe.source.Unicode;
import org.strobe.strategy.ProofStrategy;

/** Prints verdicts for people. */
final class CheckReport {
  private static final int LONGEST_QUESTION = 120;
  private static final int LONGEST_LINE_ON_SCREEN = 400;
  private static final int MOST_WARNINGS = 20;

  private enum Mark {
    HOLDS("✓", "ok  ", 32),
    FAILS("✗", "FAIL", 31),
    UNKNOWN("?", "?   ", 33);

    final String symbol;
    final String ascii;
    final int colour;

    Mark(String symbol, String ascii, int colour) {
      this.symbol = symbol;
      this.ascii = ascii;
      this.colour = colour;
    }

    static Mark of(Verdict verdict) {
      return verdict instanceof Verdict.Unknown ? UNKNOWN : verdict.holds() ? HOLDS : FAILS;
    }
  }

  private final Terminal terminal;
  private final Set<String> warned = new HashSet<>();

  CheckReport(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(CheckCommand.Result result) {
    Mark mark = Mark.of(result.verdict());
    heading(mark, result.task());
    for (String line : result.verdict().explanation()) {
      terminal.result("  " + (mark == Mark.UNKNOWN ? "unknown: " : "") + fitted(line, terminal));
    }
    terminal.out().flush();
  }

  /** Says so if there is no proof, and else shows its invariant if that is wanted. */
  void explain(Proof proof, boolean shown) {
    proof
        .unproved()
        .ifPresent(
            reason ->
                terminal.note(
                    "strobe: no proof of "
                        + Unicode.shortened(proof.check(), LONGEST_QUESTION)
                        + ": "
                        + reason));
    List<String> lines = shown ? proof.invariant() : List.of();
    lines.stream()
        .limit(ProofStrategy.LINES_SHOWN)
        .forEach(line -> terminal.result("  " + fitted(line, terminal)));
    if (lines.size() > ProofStrategy.LINES_SHOWN) {
      terminal.result(
          "  and "
              + (lines.size() - ProofStrategy.LINES_SHOWN)
              + " more lines, which --json and --proof have");
    }
    terminal.out().flush();
  }

  void print(CheckCommand.Task task, Verification verification) {
    Verification.Status status = verification.status();
    heading(
        status == Verification.Status.REFUTED
            ? Mark.FAILS
            : status == Verification.Status.UNKNOWN ? Mark.UNKNOWN : Mark.HOLDS,
        task);
    String reason =
        status == Verification.Status.ASSUMED
            ? "assumed: the meaning of the guard "
            : verification + ": ";
    if (verification.reasons().isEmpty()) {
      terminal.result("  " + verification);
    }
    for (String each : verification.reasons()) {
      terminal.result("  " + reason + fitted(Unicode.printable(each), terminal));
    }
    terminal.out().flush();
  }

  private void heading(Mark mark, CheckCommand.Task task) {
    String symbol = terminal.ascii() ? mark.ascii : mark.symbol;
    terminal
        .out()
        .print(terminal.colour() ? "\033[" + mark.colour + "m" + symbol + "\033[0m" : symbol);
    String place = task.line() == 0 ? task.file() : task.file() + ":" + task.line();
    String question = Unicode.shortened(task.check().text(), LONGEST_QUESTION);
    terminal.result(" " + question + (place.isEmpty() ? "" : "    " + place));
  }

  /** Prints each warning once, and no more than a screenful in all. */
  void warn(List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      if (warned.size() < MOST_WARNINGS && warned.add(warning.toString())) {
        terminal.note(warning.toString());
      }
    }
  }

  void summarise(List<CheckCommand.Result> results) {
    if (results.isEmpty()) {
      terminal.note("strobe: there are no checks to run; add one, or give one with -e");
    } else if (results.size() > 1) {
      StringJoiner counts = new StringJoiner(", ", results.size() + " checks: ", "");
      for (Mark mark : Mark.values()) {
        long count = results.stream().filter(result -> Mark.of(result.verdict()) == mark).count();
        if (count > 0) {
          counts.add(
              switch (mark) {
                case HOLDS -> count + (count == 1 ? " holds" : " hold");
                case FAILS -> count + (count == 1 ? " fails" : " fail");
                case UNKNOWN -> count + " unknown";
              });
        }
      }
      terminal.result(counts.toString());
    }
  }

  /** A line that holds a word, with its middle left out if it would flood a screen. */
  static String fitted(String line, Terminal terminal) {
    int kept = LONGEST_LINE_ON_SCREEN / 2;
    int headEnd = line.lastIndexOf(' ', kept);
    int tailStart = line.indexOf(' ', line.length() - kept);
    if (!terminal.outIsScreen() || line.length() <= 2 * kept || headEnd < 0 || tailStart < 0) {
      return line;
    }
    return line.substring(0, headEnd) + " ..." + line.substring(tailStart) + " (--json has it all)";
  }
}
