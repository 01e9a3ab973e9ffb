package org.strobe.event;

import java.util.List;

/**
 * Why a record is no event.
 *
 * @param reason the same for all records of its kind
 * @param kind what the examples are, in the plural
 * @param examples what this record has instead
 */
public record Miss(String reason, String kind, List<String> examples) {
  public static Miss of(String reason) {
    return new Miss(reason, "", List.of());
  }
}
