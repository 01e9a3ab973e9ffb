package org.strobe.log;

import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the events of a log. Memory follows the number of keys and the longest line.
 *
 * <p>It throws {@link LogException} at bad input and if the stream fails. It does not close the
 * stream.
 */
public final class LogReader {
  private static final String SKIP_HELP = "--skip-other passes over such records";

  private final Selection selection;
  private final NameTable alphabet;
  private final Row row;
  private final Keys keys;
  private final Records records;
  private int letter;
  private long value;
  private int trace;
  private long skipped;
  private Optional<LogException> firstSkipped = Optional.empty();

  /** Reads as far as the first line that tells the format. */
  public LogReader(InputStream in, Selection selection) {
    this.selection = selection;
    alphabet = NameTable.of(selection.alphabet());
    row = new Row(selection);
    keys = new Keys(row.keys);
    records = new Sniffer(new Lines(in), row, alphabet, selection.allowsPlainLines()).records();
  }

  /** Moves to the next event, if there is one. */
  public boolean next() {
    while (records.next()) {
      Field fault = firstFault();
      if (fault == null) {
        value = ValueParser.parse(row.value, selection.lowest(), records);
        trace = keys.trace();
        return true;
      }
      if (!selection.skipOther()) {
        throw describe(fault);
      }
      if (skipped++ == 0) {
        firstSkipped = Optional.of(describe(fault));
      }
    }
    return false;
  }

  /** The line on which the event starts, counted in the file from 1. */
  public long line() {
    return records.line();
  }

  public String letter() {
    return letter < 0 ? row.letter.text() : selection.alphabet().get(letter);
  }

  public long value() {
    return value;
  }

  /** The event's trace. Traces are numbered from 0 in the order in which they first appear. */
  public int trace() {
    return trace;
  }

  /** A trace's key, if the log has keys. Several fields are joined by commas. */
  public Optional<String> key(int number) {
    return keys.of(number);
  }

  /** How many records were passed over so far. */
  public long skipped() {
    return skipped;
  }

  /** Why the first of them was passed over. */
  public Optional<LogException> firstSkipped() {
    return firstSkipped;
  }

  /** Looks up the letter, and returns the field that keeps the record from being an event. */
  private @Nullable Field firstFault() {
    boolean implied = !row.letter.isPresent() && !row.needs(row.letter);
    letter = implied ? 0 : alphabet.find(row.letter);
    if (letter < 0 && (!selection.openAlphabet() || row.letter.length() == 0)) {
      return row.letter;
    }
    for (Field key : row.keys) {
      if (key.length() == 0) {
        return key;
      }
    }
    return row.value.length() == 0 ? row.value : null;
  }

  private LogException describe(Field fault) {
    String cause;
    if (!fault.isPresent()) {
      cause = records.describeAbsence(fault);
    } else if (fault.length() == 0) {
      cause = "the field " + LogException.quote(fault.name()) + " is empty";
    } else {
      cause =
          "the letter "
              + LogException.quote(fault.text())
              + " is not in the alphabet, which has "
              + LogException.list(selection.alphabet());
    }
    return records.error(fault, cause, SKIP_HELP);
  }
}
