package org.strobe.examples.flink;

/** The event that ended a key's trace, the value before it, and an explanation for people. */
public record KeyedViolation(Event event, long previous, String explanation) {
  @Override
  public String toString() {
    return "line " + event.line() + ": violation for key " + event.key() + ": " + explanation;
  }
}
