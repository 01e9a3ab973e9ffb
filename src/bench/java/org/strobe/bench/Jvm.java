package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A fresh JVM, with the launcher's options, in which a {@link Worker} has read one spec. */
final class Jvm implements AutoCloseable {
  private static final int WARM_UP_RUNS = 50;
  private static final double WARM_UP_SECONDS = 0.2;

  /** Lets a worker report its own time-out, and stay warm, before it is killed. */
  private static final double GRACE_SECONDS = 1;

  /** Work that is too slow to repeat has its cold time in both places. */
  record Timing(Sample cold, Sample warm) {
    static List<Sample> colds(List<Timing> timings) {
      return timings.stream().map(Timing::cold).toList();
    }

    static List<Sample> warms(List<Timing> timings) {
      return timings.stream().map(Timing::warm).toList();
    }

    List<Sample> both() {
      return List.of(cold, warm);
    }
  }

  private final Settings settings;
  private final List<String> command = new ArrayList<>();
  private final Sample firstReading;
  private Dialogue worker;

  Jvm(Path spec, Settings settings, String... options) throws IOException {
    this.settings = settings;
    command.addAll(
        List.of(
            Processes.JAVA,
            "-XX:Flags=src/dist/lib/jvm.defaults",
            "@src/dist/lib/jvm.options",
            "-XX:+UseSerialGC",
            "-Xms16m"));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Worker.class.getName(), spec.toString()));
    worker = new Dialogue(command);
    firstReading = uncapped(Worker.Task.READ, 0);
  }

  Sample firstReading() {
    return firstReading;
  }

  /** Runs the checks once each, in order, and then warms each up and measures it again. */
  List<Timing> time(Worker.Task task, List<Case> checks) throws IOException {
    List<Sample> cold = new ArrayList<>();
    for (Case check : checks) {
      cold.add(run(task, check.index()));
    }
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < checks.size(); i++) {
      timings.add(new Timing(cold.get(i), warm(task, checks.get(i).index(), cold.get(i))));
    }
    return timings;
  }

  Sample warm(Worker.Task task, int index, Sample cold) throws IOException {
    if (!settings.isQuick(cold)) {
      return cold;
    }
    long start = System.nanoTime();
    for (int i = 0; i < WARM_UP_RUNS && System.nanoTime() - start < WARM_UP_SECONDS * 1e9; i++) {
      run(task, index);
    }
    return settings.measure(() -> run(task, index));
  }

  private Sample run(Worker.Task task, int index) throws IOException {
    if (!worker.isOpen()) {
      worker = new Dialogue(command);
      uncapped(Worker.Task.READ, 0);
    }
    if (task == Worker.Task.BRICS) {
      uncapped(Worker.Task.PREPARE_BRICS, index);
    }
    return worker
        .ask(request(task, index), settings.cap() + GRACE_SECONDS)
        .map(Jvm::parse)
        .filter(sample -> sample.seconds() < settings.cap())
        .orElse(Sample.of(Answer.CAPPED, settings.cap()));
  }

  private Sample uncapped(Worker.Task task, int index) throws IOException {
    return parse(worker.ask(request(task, index)));
  }

  private String request(Worker.Task task, int index) {
    return task + " " + index + " " + settings.cap();
  }

  private static Sample parse(String reply) {
    String[] words = reply.split(" ", -1);
    return Sample.of(Answer.parse(words[0]), Double.parseDouble(words[1]));
  }

  @Override
  public void close() {
    worker.close();
  }
}
