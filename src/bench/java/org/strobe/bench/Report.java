package org.strobe.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Prints the Markdown and the progress, and remembers what must fail the run. */
final class Report {
  private final PrintStream out;
  private final PrintStream err;
  private final long start = System.nanoTime();
  private final List<String> faults = new ArrayList<>();

  Report(PrintStream out, PrintStream err) {
    this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
    this.err = err;
  }

  void progress(String text) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    err.printf(Locale.ROOT, "[%d:%02d] %s%n", seconds / 60, seconds % 60, text);
  }

  void heading(String title) {
    progress(title);
    paragraph("### " + title);
  }

  void paragraph(String text) {
    out.print(text + "\n\n");
  }

  void print(Table table) {
    paragraph(table.markdown());
  }

  void print(Targets targets) {
    print(targets.table());
  }

  /**
   * Compares all that is known of a question. Giving no verdict contradicts nobody.
   *
   * @return whether Strobe gave a verdict each time, and nothing contradicts it
   */
  boolean audit(Case question, List<Sample> ours, List<Sample> peer) {
    List<Answer> answers = new ArrayList<>(question.expected().stream().toList());
    Stream.concat(ours.stream(), peer.stream()).map(Sample::answer).forEach(answers::add);
    if (answers.contains(Answer.HOLDS) && answers.contains(Answer.FAILS)) {
      fault(
          "DISAGREEMENT on `%s` in %s: expected %s; Strobe %s; peer %s"
              .formatted(
                  question.text(),
                  question.file(),
                  question.expected().map(Answer::word).orElse("nothing"),
                  words(ours),
                  words(peer)));
      return false;
    }
    return Sample.answered(ours) == ours.size();
  }

  private static List<String> words(List<Sample> samples) {
    return samples.stream().map(sample -> sample.answer().word()).distinct().toList();
  }

  void fault(String text) {
    faults.add(text);
    progress("FAILED: " + text);
    paragraph("**FAILED: " + text + "**");
  }

  /** Repeats the faults, and says whether there were none. */
  boolean finish() {
    faults.forEach(fault -> err.println("FAILED: " + fault));
    progress(faults.isEmpty() ? "done; no verdict was contradicted" : "the run FAILED");
    return faults.isEmpty();
  }
}
