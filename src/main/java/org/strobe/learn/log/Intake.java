package org.strobe.learn.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.strobe.event.EventReader;
import org.strobe.learn.Numerals;
import org.strobe.log.Field;
import org.strobe.log.NameTable;
import org.strobe.log.Records;
import org.strobe.strategy.LogLearningStrategy;
import org.strobe.strategy.SizeLimits;
import org.strobe.watch.EventTaker;

/** Numbers the keys and letters of a log's events, and spools them. */
final class Intake implements EventTaker {
  /** The last event of a log that may be cut off within its digits. */
  record Doubtful(int trace, int letter, long value, long line) {}

  private final Spool spool;
  private final NameTable keys = new NameTable();
  private final NameTable letterFields = new NameTable();
  private final List<Integer> letterOfField = new ArrayList<>();
  private final Map<String, Integer> letters = new LinkedHashMap<>();

  /** Each file's name, by the number of events before it. */
  private final NavigableMap<Long, String> files = new TreeMap<>();

  private @Nullable Doubtful doubtful;

  Intake(Spool spool) {
    this.spool = spool;
  }

  /**
   * A doubtful event that another file follows is taken as it is, since later events would depend
   * on it.
   */
  @Override
  public void beginFile(String name) {
    takeDoubtful();
    files.put(spool.events(), name);
  }

  @Override
  public void take(EventReader event, Records records) {
    int letter = letter(event, records);
    int trace = keys.intern(event.key());
    spool.add(
        trace,
        letter,
        checked(event.value(records, spool.lastValue(trace)), records),
        records.line());
  }

  @Override
  public long valueOf(EventReader event, Records records) {
    int trace = keys.find(event.key());
    return checked(event.value(records, trace < 0 ? 0 : spool.lastValue(trace)), records);
  }

  @Override
  public boolean takeIfSafe(EventReader event, Records records) {
    EventReader.Exposure exposure = event.exposure(records);
    if (exposure == EventReader.Exposure.NONE) {
      take(event, records);
    } else if (exposure == EventReader.Exposure.LAST_DIGITS) {
      doubtful =
          new Doubtful(
              keys.intern(event.key()),
              letter(event, records),
              valueOf(event, records),
              records.line());
    }
    return exposure != EventReader.Exposure.ANY;
  }

  Optional<Doubtful> doubtful() {
    return Optional.ofNullable(doubtful);
  }

  void takeDoubtful() {
    doubtful()
        .ifPresent(event -> spool.add(event.trace(), event.letter(), event.value(), event.line()));
    doubtful = null;
  }

  /** In the order in which they came. */
  List<String> letters() {
    return List.copyOf(letters.keySet());
  }

  String fileOf(long eventIndex) {
    return files.floorEntry(eventIndex).getValue();
  }

  Optional<String> keyOf(int trace) {
    return Optional.of(keys.name(trace)).filter(key -> !key.isEmpty());
  }

  private int letter(EventReader event, Records records) {
    Field field = event.letterField();
    int spelling = field == null ? -1 : letterFields.intern(field);
    if (spelling >= 0 && spelling < letterOfField.size()) {
      return letterOfField.get(spelling);
    }
    int letter = letters.computeIfAbsent(event.letterName(), name -> letters.size());
    if (letter == LogLearningStrategy.LETTERS) {
      throw records.errorAt(
          field == null ? 0 : records.offsetOf(field),
          "the log has more than "
              + Numerals.counted(LogLearningStrategy.LETTERS, "different letter"),
          "a letter says what kind of event it is; a field that holds an id may be a --key");
    }
    if (spelling >= 0) {
      letterOfField.add(letter);
    }
    return letter;
  }

  private static long checked(long value, Records records) {
    if (value >= SizeLimits.LEARNT_VALUES) {
      throw records.errorAt(
          0,
          "the value " + value + " is too large to learn from",
          "values must lie below 2^61; --event can scale or shift them");
    }
    return value;
  }
}
