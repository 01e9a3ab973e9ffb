package org.strobe;

import java.util.List;
import java.util.Optional;
import org.strobe.spec.resolve.EventOptions;
import org.strobe.watch.Handling;

/**
 * How a log is read: the options of {@code strobe monitor}. Those about fields fill in what a
 * monitor's declaration leaves out.
 */
public final class LogOptions {
  final EventOptions events;
  final Handling handling;

  private LogOptions(EventOptions events, Handling handling) {
    this.events = events;
    this.handling = handling;
  }

  /** {@return the fields letter and value, no key, and an error at any other record} */
  public static LogOptions defaults() {
    return new LogOptions(EventOptions.NONE, new Handling(false, false, false, Optional.empty()));
  }

  /**
   * As {@code --letter}.
   *
   * @param field the name or column number of the letter's field
   * @return these options with that change
   */
  public LogOptions withLetter(String field) {
    return new LogOptions(
        new EventOptions(
            Optional.of(field), events.value(), events.keys(), events.matches(), events.events()),
        handling);
  }

  /**
   * As {@code --value}.
   *
   * @param field the name or column number of the value's field
   * @return these options with that change
   */
  public LogOptions withValue(String field) {
    return new LogOptions(
        new EventOptions(
            events.letter(), Optional.of(field), events.keys(), events.matches(), events.events()),
        handling);
  }

  /**
   * As {@code --key}.
   *
   * @param fields the fields that tell traces apart
   * @return these options with that change
   */
  public LogOptions withKeys(String... fields) {
    return new LogOptions(
        new EventOptions(
            events.letter(), events.value(), List.of(fields), events.matches(), events.events()),
        handling);
  }

  /**
   * As {@code --match}.
   *
   * @param expressions regular expressions, of which the first that matches takes a line
   * @return these options with that change
   */
  public LogOptions withMatches(String... expressions) {
    return new LogOptions(
        new EventOptions(
            events.letter(), events.value(), events.keys(), List.of(expressions), events.events()),
        handling);
  }

  /**
   * As {@code --event}.
   *
   * @param lines event lines such as {@code tick(seconds($at))}
   * @return these options with that change
   */
  public LogOptions withEvents(String... lines) {
    return new LogOptions(
        new EventOptions(
            events.letter(), events.value(), events.keys(), events.matches(), List.of(lines)),
        handling);
  }

  /**
   * As {@code --records}.
   *
   * @param path the array that holds the records in a JSON document
   * @return these options with that change
   */
  public LogOptions withRecords(String path) {
    return new LogOptions(
        events,
        new Handling(
            handling.skipOther(), handling.open(), handling.keepGoing(), Optional.of(path)));
  }

  /**
   * As {@code --skip-other}.
   *
   * @param skip whether to pass over records that lack a field or carry a foreign letter
   * @return these options with that change
   */
  public LogOptions withSkipOther(boolean skip) {
    return new LogOptions(
        events, new Handling(skip, handling.open(), handling.keepGoing(), handling.recordsPath()));
  }

  /**
   * As {@code --open}.
   *
   * @param open whether the log may be cut off, so that no trace is incomplete
   * @return these options with that change
   */
  public LogOptions withOpen(boolean open) {
    return new LogOptions(
        events,
        new Handling(handling.skipOther(), open, handling.keepGoing(), handling.recordsPath()));
  }

  /**
   * As {@code --keep-going}.
   *
   * @param keepGoing whether a trace goes on after a violation
   * @return these options with that change
   */
  public LogOptions withKeepGoing(boolean keepGoing) {
    return new LogOptions(
        events,
        new Handling(handling.skipOther(), handling.open(), keepGoing, handling.recordsPath()));
  }
}
