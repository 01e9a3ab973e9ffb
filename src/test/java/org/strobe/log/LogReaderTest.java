package org.strobe.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strobe.LogRun;

class LogReaderTest {
  private static final String ALPHABET = "alphabet a, b, é, \"GET /\", \"#\"";

  private static String read(byte[] log, String spec, String flags) {
    return Logs.read(spec, flags, log);
  }

  private static String read(String log, String flags) {
    return read(log.getBytes(UTF_8), ALPHABET, flags);
  }

  private static String read(String log) {
    return read(log, "");
  }

  private static String readOneLetter(String log, String flags) {
    return read(log.getBytes(UTF_8), "alphabet a", flags);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "letter,value\na,1\né,20\n",
        "letter;value\r\na;1\r\né;20",
        "letter\tvalue\ra\t1\ré\t20\r",
        "letter|value\na|1\ne\u0301|20\n\n \n|\n",
        "\uFEFF Value ,LETTER,\n1,a,\n20,é,\n",
        "\"letter\", \"x, y\", \"value\"\n\"a\", \"1,2\", \"1\"\n é , , 20 \n",
        "# letter,value\na,1\né,20\n",
        "letter,value,note\na,1\né,20,\"two\nlines\"\n",
        "letter value\na 1\n  é \t 20 ",
        "# a comment\na 1\n\"é\" 20\n",
        "// a comment\n{\"letter\":\"a\",\"value\":1,\"t\":NaN}\n {\"value\":\"20\",\"letter\":\"\\u00e9\"}",
      })
  void everyFormatGivesTheSameEvents(String log) {
    assertEquals("2:a(1) 3:é(20)", read(log).replaceAll(" \\?2|\\?2 | skipped 1$", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameEvents(String charset, boolean marked) {
    String log = (marked ? "\uFEFF" : "") + "letter,value,k\r\né,1,€\r\na,2,ü";
    assertEquals(
        "2:é(1)@€ 3:a(2)@ü", read(log.getBytes(Charset.forName(charset)), ALPHABET, "--key k"));
  }

  @Test
  void readsEveryMemberOfGzipAndReportsACut() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(gzip("a 1\n"));
    both.write(gzip("b 2\n"));
    assertEquals("1:a(1) 2:b(2)", read(both.toByteArray(), ALPHABET, ""));
    byte[] cut = Arrays.copyOf(both.toByteArray(), both.size() - 3);
    assertEquals(
        "1:a(1) 2:b(2) 3:1 the gzip data is damaged, cut off, or followed by other data",
        read(cut, ALPHABET, ""));
  }

  @Test
  void countsLinesThroughTitlesBlanksAndQuotedBreaks() {
    String log = "Export 2024\nsep=;\n\nletter;\"a long\nname\";value\n\na;\"x\r\ny\";1\n\nb;;2\n";
    assertEquals("7:a(1) 10:b(2) skipped 2", read(log));
    assertEquals("302:a(1) skipped 300", read("# comment\n".repeat(300) + "letter,value\na,1"));
  }

  @Test
  void passesOverARepeatedHeader() {
    assertEquals("2:a(1) 4:b(2)", read("letter,value\na,1\n\uFEFFletter,value\nb,2\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          42 | 42
          42.0 | 42
          42,00 | 42
          0x2A | 42
          +042 | 42
          4.2e1 | 42
          0.000 | 0
          0e99999999999 | 0
          9223372036854775807 | 9223372036854775807
          9007199254740993.0 | 9007199254740993
          """)
  void readsAValueExactly(String written, long value) {
    assertEquals("2:a(" + value + ")", read("letter;value\na;" + written));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1 | is negative
          -0x1 | is negative
          1.5 | is fractional
          1e-99999999999 | is fractional
          9223372036854775808 | is too large
          18446744073709551658 | is too large
          0xFFFFFFFFFFFFFFFF | is too large
          1e99999999999 | is too large
          NaN | is not a number
          12 kB | is not a number
          1.000 | is ambiguous: its digits may be grouped in thousands
          1,200 | is ambiguous: its digits may be grouped in thousands
          1 200 | is ambiguous: its digits may be grouped in thousands
          """)
  void refusesAValueEvenWhenSkipping(String written, String cause) {
    assertEquals(
        "2:3 the value '" + written + "' " + cause,
        read("letter;value\na;" + written, "--skip-other"));
  }

  @Test
  void aPointInAJsonNumberIsADecimalPoint() {
    assertEquals("1:a(1)", read("{\"letter\":\"a\",\"value\":1.000}"));
  }

  @Test
  void oneLetterNeedsNoFieldButHeedsOne() {
    assertEquals("1:a(5) 2:a(6)", readOneLetter("5\na 6\n", ""));
    assertEquals("2:a(5)", readOneLetter("seq\n5\n", "--value seq"));
    assertEquals("1:a(5)", readOneLetter("{\"value\":5}", ""));
    assertEquals("3:a(6) skipped 1", readOneLetter("letter,value\nb,5\na,6", "--skip-other"));
  }

  @Test
  void plainLettersMayHoldSpacesOrLookLikeComments() {
    assertEquals(
        "1:GET /(1) 2:GET /(2) 3:#(3) skipped 1", read("GET / 1\n\"GET /\" 2\n# 3\n# three\n"));
    assertEquals("1:3 the value '1 2' is not a number", read("a 1 2\na 3\n", "--skip-other"));
  }

  @Test
  void findsNestedJsonFields() {
    String log =
        """
        {"x":{"n":{"v":9}},"n":{"v":1},"t":["p","q"],"letter":"a"}
        {"letter":"b","n.v":2,"t":[0,true]}
        """;
    assertEquals("1:a(1)@q 2:b(2)@true", read(log, "--value n.v --key t.1"));
  }

  @Test
  void keepsCompoundKeysApart() {
    String log = "letter;value;k;m\na;1;x,y;z\na;2;x;y,z\n";
    assertEquals("2:a(1)@x\\,y,z 3:a(2)@x,y\\,z", read(log, "--key k --key m"));
  }

  @Test
  void givesEachKeyOneTrace() {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(i -> "a,0,k" + i % 1000 + "\n")
            .collect(Collectors.joining());
    byte[] bytes = ("letter,value,k\n" + rows + "a,0,é\na,0,e\u0301").getBytes(UTF_8);
    assertEquals(
        1001,
        Logs.monitor(ALPHABET, "--key k")
            .start(event -> {})
            .read("log", new ByteArrayInputStream(bytes))
            .finish()
            .traces());
  }

  @Test
  void skipsAndCountsOtherRecordsOnRequest() {
    assertEquals("5:a(1) skipped 3", read("letter,value\nz,oops\na,\na\na,1\n", "--skip-other"));
    assertEquals("3:a(1) skipped 2", read("starting up\nz 4\na 1\n", "--skip-other"));
    assertEquals("skipped 2", read("y 3\nz 4\n", "--skip-other"));
    assertEquals(
        "skipped 3",
        read("banner\n{\"letter\":\"a\"}\n{\"letter\":\"a\",\"value\":null}", "--skip-other"));
  }

  @Test
  void aLogMayHaveNoEvents() {
    for (String log : List.of("", "\n \n", "\uFEFF", "letter,value\n")) {
      assertEquals("", read(log));
    }
  }

  @Test
  void tableErrorsNameTheirPlaceAndCause() {
    assertEquals(
        "2:1 no column is named 'value'; the columns are 'time', 'letter', 'seq'",
        read("Title\ntime,letter,seq\n1,a,2\n"));
    assertEquals("1:1 2 columns are named 'value'", read("letter,Value,VALUE\n"));
    assertEquals("2:a(2)", read("letter,Value,value\na,1,2"));
    assertEquals(
        "2:5 the record has 3 fields, but the header has 2", read("letter,value\na,1,200\n"));
    assertEquals("2:3 the field 'value' is empty", read("letter,value\na,\n"));
    assertEquals("2:2 the record ends before the column 'value'", read("letter,value\na\n"));
    assertEquals("?3 2:5 a quote is never closed", read("letter,value,note\na,1,\"oops\nb,2,\n"));
    assertEquals(
        "2:3 a quoted field does not end with a quote and a separator",
        read("letter,value\na,\"1\"2\n"));
    assertEquals(
        "2:3 the letter 'z' is not in the alphabet, which has 'a'",
        readOneLetter("value,letter\n1,z", ""));
  }

  @Test
  void jsonErrorsNameTheirPlaceAndCause() {
    assertEquals(
        "1:1 the record has no field 'value'; its fields are 'letter', 'n.v'",
        read("{\"n\":{\"v\":1},\"letter\":\"a\"}"));
    assertEquals(
        "1:a(1) 2:11 the value '-1' is negative",
        readOneLetter("{\"value\":1}\n {\"value\":-1}", ""));
    assertEquals(
        "1:20 the record has the field 'value' twice",
        readOneLetter("{\"value\":1,\"value\":2}", ""));
    assertEquals(
        "1:10 the field 'value' holds an object or an array", readOneLetter("{\"value\":[1]}", ""));
    assertEquals("1:11 the line is not valid JSON", read("{\"value\":1;}", "--skip-other"));
    assertEquals("1:1 the log ends inside this JSON value", read("{\"value\":1", "--skip-other"));
    assertEquals(
        "1:1 the record that starts here is not valid JSON by line 2",
        read("{\"value\":1\n{\"value\":2}", "--skip-other"));
    assertEquals("1:4 text follows the object", read("{} x", "--skip-other"));
    assertEquals(
        "3:12 the value 'x' is not a number",
        readOneLetter("[{\n  \"a\": 1,\n  \"value\": \"x\"}]", ""));
  }

  @Test
  void refusesBinaryDataAndEndlessLines() {
    assertEquals("1:a(1) 2:1 this is not text: it holds a NUL byte", read("a 1\nb\0"));
    assertEquals("2:1 this is not text: it holds a NUL byte", read("letter,value\nb\0"));
    byte[] endless = "x".repeat(Lines.MAX_LENGTH + 1).getBytes(UTF_8);
    assertEquals(
        "1:1 the record is longer than 10000000 characters",
        Logs.read(Logs.monitor(ALPHABET, ""), new ByteArrayInputStream(endless)));
  }

  @Test
  void readsLinesLongerThanItsBuffers() {
    String note = "😀".repeat(40_000);
    assertEquals("2:a(1) 3:b(2)", read("note,letter,value\n" + note + ",a,1\n,b,2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7\n",
        "a 7\r",
        "value\n7\n",
        "Title\nletter;value\r\na;\"7\"\r",
        "{\"value\":7}\n",
        "[\n{\n\"value\": 7}\n",
        "app: {\"value\":7}\n",
        "value=7\n",
        "time  value\n1     7\n"
      })
  void deliversAnEventWithoutReadingPastItsLine(String start) {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("a pipe would block here");
          }
        };
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), silent);
    List<Long> values = new ArrayList<>();
    LogRun run = Logs.monitor("alphabet a", "").start(event -> values.add(event.event().value()));
    assertThrows(IllegalStateException.class, () -> run.read("pipe", pipe));
    assertEquals(List.of(7L), values);
  }

  @TestFactory
  Stream<DynamicTest> survivesTheFuzzersInputs() throws IOException {
    return Files.list(Path.of("test-data/fuzz/logs"))
        .sorted()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(),
                    () -> LogFuzzer.fuzzerTestOneInput(Files.readAllBytes(file))));
  }
}
