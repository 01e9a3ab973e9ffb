package org.strobe.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How long and how often to measure. Times are in seconds. */
record Settings(int repetitions, double slow, double cap, boolean trial) {
  private static final int TRIAL_INPUTS = 3;

  /** Takes one measurement. */
  interface Experiment {
    Sample run() throws IOException;
  }

  /** The median of the repetitions, or a single run where that is slow or gives no answer. */
  Sample measure(Experiment experiment) throws IOException {
    Sample first = experiment.run();
    List<Sample> samples = new ArrayList<>(List.of(first));
    while (isQuick(first) && samples.size() < repetitions) {
      samples.add(experiment.run());
    }
    return Sample.median(samples);
  }

  boolean isQuick(Sample sample) {
    return sample.answer().isVerdict() && sample.seconds() < slow;
  }

  /** All the inputs, or in a trial the first few. */
  <T> List<T> select(List<T> inputs) {
    return trial ? inputs.subList(0, Math.min(TRIAL_INPUTS, inputs.size())) : inputs;
  }

  Settings withCap(double seconds) {
    return new Settings(repetitions, slow, seconds, trial);
  }

  /** For suites whose few runs are worth repeating however slow they are. */
  Settings repeatingAll() {
    return new Settings(repetitions, Double.POSITIVE_INFINITY, cap, trial);
  }
}
