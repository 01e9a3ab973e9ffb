package org.strobe.log;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.strobe.BadLogException;
import org.strobe.LogMonitor;
import org.strobe.LogOptions;
import org.strobe.LogRun;
import org.strobe.LogViolation;
import org.strobe.Spec;

/** Reads whole logs into text, one entry an event, for tests to compare. */
final class Logs {
  private static final Pattern ERROR = Pattern.compile("log:(\\d+:\\d+): (?:error|warning): (.*)");

  private Logs() {}

  /**
   * A monitor that reports every event. The flags are the command's, with a tab or a space between
   * words.
   */
  static LogMonitor monitor(String spec, String flags) {
    List<String> words = List.of(flags.split(flags.contains("\t") ? "\t" : " "));
    Function<String, String[]> valuesOf =
        flag ->
            IntStream.range(1, words.size())
                .filter(i -> words.get(i - 1).equals(flag))
                .mapToObj(words::get)
                .toArray(String[]::new);
    LogOptions options =
        LogOptions.defaults()
            .withKeepGoing(true)
            .withKeys(valuesOf.apply("--key"))
            .withMatches(valuesOf.apply("--match"))
            .withEvents(valuesOf.apply("--event"))
            .withSkipOther(words.contains("--skip-other"))
            .withOpen(words.contains("--open"));
    for (String field : valuesOf.apply("--letter")) {
      options = options.withLetter(field);
    }
    for (String field : valuesOf.apply("--value")) {
      options = options.withValue(field);
    }
    for (String path : valuesOf.apply("--records")) {
      options = options.withRecords(path);
    }
    return Spec.parse(spec).monitor(List.of("always[false]"), options);
  }

  /**
   * Gives "LINE:LETTER(VALUE)@KEY" for each event and "?LINE" for each placed warning, then
   * "skipped N" or "LINE:COLUMN cause".
   */
  static String read(LogMonitor monitor, InputStream... files) {
    StringJoiner found = new StringJoiner(" ");
    LogRun run =
        monitor.start(
            new LogMonitor.Listener() {
              @Override
              public void violation(LogViolation event) {
                found.add(
                    event.place().line()
                        + ":"
                        + event.event().letter()
                        + "("
                        + event.event().value()
                        + ")"
                        + event.key().map(key -> "@" + key).orElse(""));
              }

              @Override
              public void warning(String text) {
                ERROR
                    .matcher(text)
                    .results()
                    .findFirst()
                    .ifPresent(place -> found.add("?" + place.group(1).split(":")[0]));
              }
            });
    try {
      for (InputStream file : files) {
        run.read("log", file);
      }
      if (run.finish().skipped() > 0) {
        found.add("skipped " + run.summary().skipped());
      }
    } catch (BadLogException bad) {
      MatchResult error = ERROR.matcher(bad.getMessage()).results().findFirst().orElseThrow();
      found.add(error.group(1) + " " + error.group(2));
    }
    return found.toString();
  }

  /** Reads the log whole and byte by byte, which must agree. */
  static String read(String spec, String flags, byte[] log) {
    LogMonitor monitor = monitor(spec, flags);
    String whole = read(monitor, new ByteArrayInputStream(log));
    assertEquals(whole, read(monitor, trickle(log)));
    return whole;
  }

  static String read(String spec, String flags, String log) {
    return read(spec, flags, log.getBytes(StandardCharsets.UTF_8));
  }

  static InputStream stream(String log) {
    return new ByteArrayInputStream(log.getBytes(StandardCharsets.UTF_8));
  }

  /** A stream that gives one byte at a time, like the slowest of pipes. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
