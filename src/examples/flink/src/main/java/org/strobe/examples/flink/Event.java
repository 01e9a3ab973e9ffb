package org.strobe.examples.flink;

/** One event of the trace {@code key}. The line, counted from 1, serves only to report it. */
public record Event(long line, String key, String letter, long value) {}
