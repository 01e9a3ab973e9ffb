package org.strobe.watch;

import org.strobe.event.EventReader;
import org.strobe.log.Records;

/**
 * Takes the events that a {@link LogReading} finds. Each method is about the event that the reader
 * stands on.
 */
public interface EventTaker {
  void beginFile(String name);

  void take(EventReader event, Records records);

  /** The value that {@link #take} would find. It changes nothing, and throws if there is none. */
  long valueOf(EventReader event, Records records);

  /**
   * Offers the event of a last line that may be cut off, and would then read as another. Returns
   * whether it was taken; if not, it is passed over with a warning.
   */
  boolean takeIfSafe(EventReader event, Records records);
}
