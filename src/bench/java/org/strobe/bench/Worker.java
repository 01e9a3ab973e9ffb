package org.strobe.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Decider;
import org.strobe.jobs.Job;
import org.strobe.machine.Question;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.resolve.Query;
import org.strobe.strategy.Engine;

/**
 * The main class of a JVM that times work from the inside. It reads the spec that its argument
 * names, and answers each line {@code TASK INDEX CAP} with a line {@code ANSWER SECONDS}.
 */
final class Worker {
  /** What can be timed. No task keeps anything that would shorten its next run. */
  enum Task {
    /** Reads the spec. It comes first. */
    READ,
    /** Compiles the guards, decides, and replays the witness. */
    STROBE,
    /** Builds the automata for the next {@link #BRICS}, which changes them. */
    PREPARE_BRICS,
    BRICS
  }

  private final Path file;
  private List<Query> queries = List.of();
  private Optional<NfaPair> pair = Optional.empty();

  private Worker(Path file) {
    this.file = file;
  }

  public static void main(String[] arguments) throws IOException {
    Worker worker = new Worker(Path.of(arguments[0]));
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      Task task = Task.valueOf(words[0]);
      int index = Integer.parseInt(words[1]);
      Duration cap = Duration.ofNanos((long) (Double.parseDouble(words[2]) * 1e9));
      System.out.println(Job.contained(() -> worker.time(task, index, cap)).orRaise());
    }
  }

  private String time(Task task, int index, Duration cap) {
    long start = System.nanoTime();
    Answer answer;
    try {
      answer = perform(task, index, cap);
    } catch (LimitException | OutOfMemoryError limit) {
      answer = System.nanoTime() - start >= cap.toNanos() ? Answer.CAPPED : Answer.UNKNOWN;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return answer + " " + seconds;
  }

  private Answer perform(Task task, int index, Duration cap) {
    return switch (task) {
      case READ -> {
        queries = Specification.load(file, new SpecFiles(), Map.of()).queries();
        yield Answer.HOLDS;
      }
      case STROBE -> {
        Budget budget = Budget.of(Optional.of(cap), Budget.DEFAULT_MAX_STATES);
        Question question = queries.get(index).question();
        yield Answer.of(Decider.decide(question, Engine.AUTO, new GuardCache(0), budget).holds());
      }
      case PREPARE_BRICS -> {
        pair = NfaPair.of(queries.get(index).question());
        yield Answer.of(pair.isPresent());
      }
      case BRICS -> Answer.of(pair.orElseThrow().isIncluded());
    };
  }
}
