package org.strobe.bench;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One measurement, or the median of several.
 *
 * @param megabytes the peak resident memory; NaN where it was not measured
 */
record Sample(Answer answer, double seconds, double megabytes, int runs) {
  static Sample of(Answer answer, double seconds) {
    return new Sample(answer, seconds, Double.NaN, 1);
  }

  /** Has no verdict unless every run had one, and refuses runs that contradict each other. */
  static Sample median(List<Sample> samples) {
    List<Answer> answers = samples.stream().map(Sample::answer).toList();
    if (answers.contains(Answer.HOLDS) && answers.contains(Answer.FAILS)) {
      throw new IllegalStateException("DISAGREEMENT between runs of one question: " + answers);
    }
    return new Sample(
        Collections.max(answers),
        median(samples.stream().mapToDouble(Sample::seconds)),
        median(samples.stream().mapToDouble(Sample::megabytes)),
        samples.size());
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double total(List<Sample> samples) {
    return samples.stream().mapToDouble(Sample::seconds).sum();
  }

  static long answered(List<Sample> samples) {
    return samples.stream().filter(sample -> sample.answer.isVerdict()).count();
  }

  /** The time as a table shows it. */
  String time() {
    String time = Figures.time(seconds);
    return switch (answer) {
      case HOLDS, FAILS -> runs == 1 ? time + "†" : time;
      case UNKNOWN -> "unknown after " + time;
      case CAPPED -> "over " + time;
    };
  }
}
