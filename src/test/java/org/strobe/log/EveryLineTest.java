package org.strobe.log;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strobe.LogMonitor;

/**
 * The rule of all readers: every line is an event, or is counted as passed over, or is an error.
 * Blank lines and headers are the only others.
 */
class EveryLineTest {
  private static final List<String> NOISE =
      List.of(
          "Starting up",
          "# a comment, with letter, value",
          "// note",
          "4711",
          "{main} ready",
          "[3] idle",
          "Report 2024",
          "---",
          "say \"hello",
          "a",
          "{\"other\":1}",
          "level=info msg=hi",
          "x,y,z,w,v",
          "\"",
          "the letter and value");

  private enum Format {
    CSV(","),
    TSV("\t"),
    ALIGNED("   "),
    NUMBERED(";"),
    JSON(""),
    PRETTY(""),
    PREFIXED(""),
    LOGFMT(""),
    TEXT(""),
    PLAIN("");

    final String separator;

    Format(String separator) {
      this.separator = separator;
    }

    boolean hasHeader() {
      return this == CSV || this == TSV || this == ALIGNED;
    }

    String flags() {
      return "--skip-other "
          + (this == PLAIN
              ? ""
              : this == NUMBERED
                  ? "--key 1 --letter 2 --value 3"
                  : this == TEXT ? "--match (?<key>k\\d):(?<letter>\\w):(\\d+)" : "--key id");
    }

    String record(List<String> order, Map<String, String> fields) {
      Function<String, Stream<String>> pairs =
          form -> order.stream().map(name -> String.format(form, name, fields.get(name)));
      return switch (this) {
        case JSON -> pairs.apply("\"%s\":\"%s\"").collect(Collectors.joining(",", "{", "}"));
        case PRETTY ->
            pairs.apply("  \"%s\": \"%s\"").collect(Collectors.joining(",\n", "{\n", "\n}"));
        case PREFIXED -> "Mar 3 10:00:01 app[7]: " + JSON.record(order, fields);
        case LOGFMT -> pairs.apply("%s=%s").collect(Collectors.joining(" "));
        case TEXT ->
            "got " + fields.get("id") + ":" + fields.get("letter") + ":" + fields.get("value");
        case PLAIN -> fields.get("letter") + " " + fields.get("value");
        case ALIGNED -> pairs.apply("%2$-8s").collect(Collectors.joining());
        default -> pairs.apply("%2$s").collect(Collectors.joining(separator));
      };
    }
  }

  /** A log with what it holds. */
  private static final class Planted {
    final StringBuilder text = new StringBuilder();
    final StringJoiner events = new StringJoiner(" ");
    int others;

    /**
     * Records above the header, or a stray quote in a table, may be misread, but not without a
     * warning.
     */
    boolean isAmbiguous;

    Planted(Format format, Random random) {
      List<String> order = new ArrayList<>(List.of("id", "letter", "value", "ms"));
      int firstHeader = random.nextInt(8) == 0 ? 2 : 0;
      for (int index = 0; index < 8; index++) {
        if (random.nextInt(4) == 0) {
          text.append(NOISE.get(random.nextInt(NOISE.size()))).append('\n');
          others++;
        }
        text.append(random.nextInt(10) == 0 ? " \n" : "");
        if (format.hasHeader() && (index == firstHeader || random.nextInt(8) == 0)) {
          Collections.shuffle(order, random);
          text.append(
                  format.record(
                      order, order.stream().collect(Collectors.toMap(name -> name, name -> name))))
              .append('\n');
        }
        Map<String, String> fields =
            Map.of(
                "id",
                "k" + random.nextInt(3),
                "letter",
                List.of("a", "b", "b", "z").get(random.nextInt(4)),
                "value",
                "" + random.nextInt(1000),
                "ms",
                "" + random.nextInt(1000));
        if (fields.get("letter").equals("z")) {
          others++;
        } else {
          events.add(
              text.chars().filter(c -> c == '\n').count()
                  + 1
                  + ":"
                  + fields.get("letter")
                  + "("
                  + fields.get("value")
                  + ")"
                  + (format == Format.PLAIN ? "" : "@" + fields.get("id")));
        }
        text.append(format.record(order, fields)).append('\n');
      }
      isAmbiguous =
          (format.hasHeader() && firstHeader > 0)
              || (!format.separator.isBlank() || format == Format.TSV)
                  && text.toString().lines().anyMatch("\""::equals);
    }

    String expected() {
      return (events + (others > 0 ? " skipped " + others : "")).strip();
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void noiseLosesNoEventAndShiftsNoColumn(Format format) {
    Random random = new Random(13);
    LogMonitor monitor = Logs.monitor("alphabet a, b", format.flags());
    int whole = 0;
    for (int round = 0; round < 400; round++) {
      Planted log = new Planted(format, random);
      String withWarnings = Logs.read(monitor, Logs.stream(log.text.toString()));
      String read = withWarnings.replaceAll("\\?\\d+ ?", "").strip();
      Matcher error = Pattern.compile("(^| )\\d+:\\d+ ").matcher(read);
      boolean right =
          error.find()
              ? log.expected().startsWith(read.substring(0, error.start()))
              : read.equals(log.expected());
      assertTrue(right || (log.isAmbiguous && withWarnings.contains("?")), log.text + withWarnings);
      whole += read.equals(log.expected()) ? 1 : 0;
    }
    assertTrue(whole > 200, whole + " logs were read to their end");
  }

  @Test
  void damageGivesEventsOrAnErrorHoweverItIsRead() {
    Random random = new Random(14);
    String marks = "\"{}[],:\t\n\r #=\\\u001B";
    for (int round = 0; round < 600; round++) {
      Format format = Format.values()[round % Format.values().length];
      StringBuilder log = new Planted(format, random).text;
      if (format == Format.JSON && random.nextBoolean()) {
        log = new StringBuilder("{\"r\":[" + log.toString().replace("}\n", "},\n") + "1]}");
      }
      for (int edit = random.nextInt(4); edit > 0; edit--) {
        log.setCharAt(random.nextInt(log.length()), marks.charAt(random.nextInt(marks.length())));
      }
      LogFuzzer.fuzzerTestOneInput(
          log.substring(0, 1 + random.nextInt(log.length())).getBytes(StandardCharsets.UTF_8));
    }
  }
}
