package org.strobe.log;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads whole logs into text, one entry an event, for tests to compare. */
final class Logs {
  private Logs() {}

  /** Takes the command's flags: --letter, --value, --key and --skip-other. */
  static Selection selection(List<String> alphabet, String flags) {
    List<String> words = List.of(flags.split(" "));
    Function<String, List<String>> valuesOf =
        flag ->
            IntStream.range(1, words.size())
                .filter(i -> words.get(i - 1).equals(flag))
                .mapToObj(words::get)
                .toList();
    return new Selection(
        alphabet,
        false,
        0,
        valuesOf.apply("--letter").stream().findFirst(),
        valuesOf.apply("--value").stream().findFirst(),
        valuesOf.apply("--key"),
        words.contains("--skip-other"));
  }

  /** Gives "LINE:LETTER(VALUE)@KEY" for each event, then "skipped N" or "LINE:COLUMN cause". */
  static String read(InputStream in, Selection selection) {
    StringJoiner events = new StringJoiner(" ");
    try {
      LogReader log = new LogReader(in, selection);
      while (log.next()) {
        String key = log.key(log.trace()).map(name -> "@" + name).orElse("");
        events.add(log.line() + ":" + log.letter() + "(" + log.value() + ")" + key);
      }
      if (log.skipped() > 0) {
        events.add("skipped " + log.skipped());
      }
    } catch (LogException e) {
      events.add(e.line() + ":" + e.column() + " " + e.getMessage());
    }
    return events.toString();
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
