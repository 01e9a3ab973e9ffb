package org.strobe.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderTest {
  private static final String TEXT = "// caf\u00e9 \u2264\nalphabet \u00e9\n";

  /** Through a stream that gives one byte at a time, as a slow pipe does. */
  private static String streamed(byte[] bytes) throws IOException {
    Decoder decoder =
        new Decoder(
            new ByteArrayInputStream(bytes) {
              @Override
              public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(1, length));
              }
            });
    CharBuffer chars = CharBuffer.allocate(1000);
    while (decoder.decodeInto(chars)) {
      assertTrue(chars.hasRemaining());
    }
    return chars.flip().toString();
  }

  @Test
  void filesAndStreamsAreDecodedAlike() throws IOException {
    for (String charset :
        List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "UTF-16",
            "x-UTF-16LE-BOM",
            "X-UTF-32LE-BOM",
            "X-UTF-32BE-BOM")) {
      assertEquals(TEXT, Decoder.decode(TEXT.getBytes(charset)), charset);
      assertEquals(TEXT, streamed(TEXT.getBytes(charset)), charset);
    }
  }

  @Test
  void aWindowsFileMayLookLikeUtf8InPlaces() throws IOException {
    for (String text :
        List.of(
            "on \"\u201eFu\u00df\u201c\"",
            "on \u201cCAF\u00c9\u201d",
            "on GRU\u00df\u00a0when // \u00e4",
            "on \u201cIRM\u00c3\u201d")) {
      assertEquals(text, Decoder.decode(text.getBytes("windows-1252")));
    }
  }

  @Test
  void oneWindowsByteLeavesTheUtf8AroundItAlone() throws IOException {
    byte[] bytes = "// it?s\nalphabet \u00e9".getBytes(StandardCharsets.UTF_8);
    bytes[5] = (byte) 0x92;
    assertEquals("// it\u2019s\nalphabet \u00e9", Decoder.decode(bytes));
    assertEquals("// it\u2019s\nalphabet \u00e9", streamed(bytes));
  }
}
