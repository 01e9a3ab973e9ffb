package org.strobe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SavedStateTest {
  private static final Path FIXTURES = Path.of("test-data/saved-state");
  private static final String SPEC =
      """
      const STEP = 1
      pred next(m, n) = n = m + STEP
      strong A { initial p; final p; p -> q on a; q -> p on b when next(x, x') }
      strong B { initial p; final p; p -> p on * }
      """;

  private static Monitor monitor(String spec, String expression) {
    return Spec.parse(spec).language(expression).monitor();
  }

  private static byte[] savedAfterOneEvent(String expression) {
    Monitor monitor = monitor(SPEC, expression);
    assertEquals(Optional.empty(), monitor.observe("a", 7));
    return monitor.save();
  }

  private static String refusal(Monitor monitor, byte[] state) {
    return assertThrows(SavedStateException.class, () -> monitor.restore(state)).getMessage();
  }

  private static byte[] withChecksum(byte[] state) {
    CRC32 crc = new CRC32();
    crc.update(state, 0, state.length - 4);
    return ByteBuffer.wrap(state).putInt(state.length - 4, (int) crc.getValue()).array();
  }

  /** These states were saved by the first release. Never write them anew. */
  @TestFactory
  Stream<DynamicTest> opensTheStatesOfVersionOne() throws IOException {
    Spec spec = Spec.load(FIXTURES.resolve("version-1.strobe"));
    return Files.readAllLines(FIXTURES.resolve("version-1.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            cells ->
                DynamicTest.dynamicTest(
                    cells[0] + " after " + cells[1],
                    () -> {
                      Monitor start = spec.language(cells[0]).monitor();
                      Monitor restored = start.restore(HexFormat.of().parseHex(cells[4]));
                      feed(restored, spec.word(cells[2]));
                      assertEquals(cells[3], outcome(restored));
                      feed(start, spec.word(cells[1]));
                      feed(start, spec.word(cells[2]));
                      assertEquals(cells[3], outcome(start));
                    }));
  }

  private static void feed(Monitor monitor, Word word) {
    for (Word.Item item : word.items()) {
      Word.Event event = (Word.Event) item;
      monitor.observe(event.letter(), event.value());
    }
  }

  private static String outcome(Monitor monitor) {
    return monitor
        .violation()
        .map(violation -> "violation at " + violation.index() + " after " + violation.previous())
        .orElse(monitor.isComplete() ? "complete" : "incomplete");
  }

  @Test
  void survivesEditsThatLeaveTheAutomatonAlone() {
    String edited =
        """
        alphabet b, a  // in another order
        pred following(m, n) = n = m + 1
        strong A { q -> p on b when following(x, x'); p -> q on a; final p; initial p }
        let Named = A
        check not empty A
        """;
    Monitor restored = monitor(edited, "Named").restore(savedAfterOneEvent("A"));
    assertEquals(Optional.empty(), restored.observe("b", 8));
    assertTrue(restored.isComplete());
  }

  @Test
  void refusesTheStateOfAnotherSpecOrExpression() {
    byte[] state = savedAfterOneEvent("A & B");
    for (Monitor other :
        List.of(
            monitor(SPEC, "A"),
            monitor(SPEC, "A | B"),
            monitor(SPEC, "B & A"),
            monitor(SPEC, "A & !B"),
            monitor(SPEC + "alphabet a, b, c", "A & B"),
            monitor(SPEC.replace("STEP = 1", "STEP = 2"), "A & B"),
            monitor(SPEC.replace("(m, n)", "(n, m)"), "A & B"),
            monitor(SPEC.replace("on b", "on a, b"), "A & B"),
            monitor(SPEC.replace("final p; p -> q", "final q; p -> q"), "A & B"))) {
      assertEquals("the state was saved from another spec or expression", refusal(other, state));
    }
  }

  @Test
  void refusesEveryCutAndEveryFlippedByte() {
    Monitor monitor = monitor(SPEC, "A & B");
    byte[] state = savedAfterOneEvent("A & B");
    for (int at = 0; at < state.length; at++) {
      String expected =
          at < 4
              ? "this is not a saved state of a monitor"
              : "the saved state is damaged or cut off";
      byte[] flipped = state.clone();
      flipped[at] ^= 0x10;
      assertEquals(expected, refusal(monitor, flipped));
      assertEquals(expected, refusal(monitor, Arrays.copyOf(state, at)));
    }
  }

  @Test
  void refusesNonsenseUnderARightChecksum() {
    Monitor monitor = monitor(SPEC, "A & B");
    byte[] state = savedAfterOneEvent("A & B");
    int automataCount = 4 + 4 + 32 + 8 + 8;
    for (int at = automataCount; at < state.length - 4; at++) {
      byte[] changed = state.clone();
      changed[at] ^= 0x40;
      assertEquals(
          "the saved state is damaged or cut off", refusal(monitor, withChecksum(changed)));
    }
  }

  @Test
  void refusesALaterVersion() {
    byte[] state = savedAfterOneEvent("A");
    state[7] = 2;
    assertEquals(
        "the state was saved in version 2 of the format; it needs a later Strobe",
        refusal(monitor(SPEC, "A"), withChecksum(state)));
  }
}
