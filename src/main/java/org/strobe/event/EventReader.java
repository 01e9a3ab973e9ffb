package org.strobe.event;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.graph.Domain;
import org.strobe.log.Field;
import org.strobe.log.FieldName;
import org.strobe.log.LogException;
import org.strobe.log.Records;
import org.strobe.log.Row;

/**
 * Tries a monitor's event lines on one record after another. For one thread. It throws {@link
 * LogException} at a field that cannot be read.
 */
public final class EventReader {
  /** What a record turned out to be. */
  public enum Found {
    EVENT,
    /** No line's condition holds. */
    UNTAKEN,
    /** A line takes it, but it lacks a field or has a foreign letter. */
    UNFIT
  }

  /** What of an event could change if its record's line went on. */
  public enum Exposure {
    NONE,
    /** Its value is a field of digits that end the line. */
    LAST_DIGITS,
    ANY
  }

  private final Row row = new Row();
  private final Field wholeLine = new Field(FieldName.WHOLE_LINE);
  private final boolean needsWholeLine;
  private final BoundLine[] lines;
  private BoundLine taken;
  private @Nullable Field fault;

  /** There must be a line. */
  public EventReader(List<EventLine> eventLines, List<String> alphabet, Domain domain) {
    EventLetters letters = new EventLetters(alphabet, domain);
    List<FieldScope> scopes =
        eventLines.stream().map(line -> new FieldScope(row, wholeLine)).toList();
    lines = new BoundLine[eventLines.size()];
    Arrays.setAll(
        lines, index -> new BoundLine(eventLines.get(index), scopes.get(index), letters, domain));
    needsWholeLine = scopes.stream().anyMatch(FieldScope::usesWholeLine);
    taken = lines[0];
  }

  /** The fields that the records must fill. */
  public Row row() {
    return row;
  }

  public Found read(Records records) {
    if (needsWholeLine) {
      records.showText(wholeLine);
    }
    for (BoundLine line : lines) {
      if (line.failedTest(records) == null) {
        if (lines.length > 1) {
          taken = line;
        }
        Field unfit = line.fault(records);
        if (unfit == null) {
          return Found.EVENT;
        }
        fault = unfit;
        return Found.UNFIT;
      }
    }
    return Found.UNTAKEN;
  }

  /** The event's letter, by its place in the alphabet. */
  public int letter() {
    return taken.letter();
  }

  /** The field that holds the event's letter, or null if the event line names it. */
  public @Nullable Field letterField() {
    return taken.presentLetterField();
  }

  public String letterName() {
    return taken.letterName();
  }

  /** The event's key, which is empty if it has none. */
  public Field key() {
    return taken.key();
  }

  /** The event's value, if the trace's previous one is x. */
  public long value(Records records, long x) {
    return taken.value(records, x);
  }

  /** An earlier event line may have failed only for the want of the rest. */
  public Exposure exposure(Records records) {
    return taken.equals(lines[0]) || !needsWholeLine ? taken.exposure(records) : Exposure.ANY;
  }

  /** The error of a record that was found unfit. */
  public LogException misfit(Records records) {
    return taken.describe(records, Objects.requireNonNull(fault));
  }

  /** Why the record was found to be no event. */
  public Miss miss(Records records, Found found) {
    return found == Found.UNFIT
        ? taken.missAt(records, Objects.requireNonNull(fault), true)
        : lines[0].missAt(
            records, Objects.requireNonNull(lines[0].failedTest(records)).subject, false);
  }
}
