package org.strobe.watch;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.strobe.event.Miss;
import org.strobe.log.LogException;

/** Counts the records that are no events, and keeps the reasons of the first ones. */
final class PassedOver {
  private static final int SAMPLED = 10_000;
  private static final int MOST_REASONS = 3;
  private static final int MOST_EXAMPLES = 8;

  private final Map<String, Tally> reasons = new LinkedHashMap<>();
  private long count;
  private long remarks;

  private static final class Tally {
    final Miss first;
    final String place;
    final Map<String, Integer> examples = new LinkedHashMap<>();
    int count;

    Tally(Miss first, String place) {
      this.first = first;
      this.place = place;
    }
  }

  long count() {
    return count;
  }

  /** Whether the next record's reason is still wanted. */
  boolean isSampling() {
    return count < SAMPLED;
  }

  void add(boolean isRemark) {
    count++;
    remarks += isRemark ? 1 : 0;
  }

  void explain(Miss miss, String place) {
    Tally tally = reasons.computeIfAbsent(miss.reason(), reason -> new Tally(miss, place));
    tally.count++;
    for (String example : miss.examples()) {
      if (tally.examples.size() < SAMPLED) {
        tally.examples.merge(LogException.quote(example), 1, Integer::sum);
      }
    }
  }

  /**
   * What to say if there were no events, or fewer than records passed over. Titles and comments are
   * expected, and do not count.
   */
  Optional<String> warning(long events, String soThat) {
    if (events > 0 && count - remarks <= events) {
      return Optional.empty();
    }
    StringBuilder text =
        new StringBuilder(
            events == 0
                ? "the log has no events" + soThat
                : "most records were passed over: " + count + " of " + (count + events));
    reasons.values().stream()
        .sorted(Comparator.comparingInt(tally -> -tally.count))
        .limit(MOST_REASONS)
        .forEach(tally -> text.append("\n  ").append(describe(tally)));
    return Optional.of(text.toString());
  }

  private String describe(Tally tally) {
    String commonest =
        tally.examples.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_EXAMPLES)
            .map(example -> example.getKey() + " (" + example.getValue() + ")")
            .collect(Collectors.joining(", "));
    return tally.count
        + (count > SAMPLED ? " of the first " + SAMPLED : "")
        + " because "
        + tally.first.reason()
        + ", as at "
        + tally.place
        + (commonest.isEmpty() ? "" : "; the commonest " + tally.first.kind() + ": " + commonest);
  }
}
