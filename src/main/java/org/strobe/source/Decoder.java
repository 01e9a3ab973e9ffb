package org.strobe.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Turns the bytes of a spec or a log into characters, however they were saved. It follows a
 * byte-order mark, and knows UTF-16 without one by its zeros. Anything else is UTF-8, in which a
 * byte that fits no sequence is Windows-1252.
 */
public final class Decoder {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SNIFFED_BYTES = 512;
  private static final String WINDOWS_1252 = "windows-1252";

  private final InputStream in;
  private final ByteBuffer bytes;
  private final CharsetDecoder decoder;
  private boolean ended;

  /** Waits for no more than the first four bytes, so a live pipe is decoded as it comes. */
  public Decoder(InputStream in) throws IOException {
    this(in, ByteBuffer.allocate(BUFFER_BYTES).limit(0), false);
  }

  private Decoder(InputStream in, ByteBuffer bytes, boolean ended) throws IOException {
    this.in = in;
    this.bytes = bytes;
    this.ended = ended;
    while (bytes.remaining() < (mayStartUtf32() ? 4 : 2) && !this.ended) {
      fill();
    }
    Charset charset = charset();
    decoder =
        charset
            .newDecoder()
            .onMalformedInput(
                charset.equals(StandardCharsets.UTF_8)
                    ? CodingErrorAction.REPORT
                    : CodingErrorAction.REPLACE);
  }

  /**
   * A whole file, which may also be Windows-1252 throughout. A byte-order mark may stay at its
   * start.
   */
  public static String decode(byte[] file) throws IOException {
    Decoder whole = new Decoder(InputStream.nullInputStream(), ByteBuffer.wrap(file), true);
    if (whole.decoder.charset().equals(StandardCharsets.UTF_8)) {
      String text = new String(file, StandardCharsets.UTF_8);
      if (text.indexOf('\uFFFD') < 0) {
        return text;
      } else if (!whole.startsWith(0xEF, 0xBB, 0xBF) && isWindows1252Throughout(file, text)) {
        return new String(file, Charset.forName(WINDOWS_1252));
      }
    }
    StringBuilder text = new StringBuilder(file.length);
    CharBuffer chars = CharBuffer.allocate(Math.min(BUFFER_BYTES, file.length + 2));
    while (whole.decodeInto(chars.clear())) {
      text.append(chars.array(), 0, chars.position());
    }
    return text.toString();
  }

  /** Encodes a changed text as a file encodes its own, if one encoding gives just those bytes. */
  public static Optional<byte[]> encodeLike(byte[] file, String text, String changed) {
    for (String name :
        List.of("UTF-8", WINDOWS_1252, "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      Charset charset = Charset.forName(name);
      for (String mark : List.of("", "\uFEFF")) {
        if (Arrays.equals(file, (mark + text).getBytes(charset))) {
          return Optional.of((mark + changed).getBytes(charset));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * In Windows-1252 a letter before a quote, as in „Fuß“, is valid UTF-8 by chance. So a file with
   * stray bytes counts as UTF-8 only if words without any show it: by more UTF-8 characters than
   * there are stray bytes, or by one that starts as Ã, Â or â would.
   */
  private static boolean isWindows1252Throughout(byte[] file, String text) {
    long stray = text.chars().filter(c -> c == '\uFFFD').count();
    int[] sound =
        Pattern.compile("\\s+")
            .splitAsStream(text)
            .filter(word -> word.indexOf('\uFFFD') < 0)
            .flatMapToInt(String::codePoints)
            .filter(c -> c >= 0x80)
            .toArray();
    boolean telltale =
        Arrays.stream(sound).anyMatch(c -> c <= 0xFF || (c >= 0x2000 && c <= 0x2FFF));
    boolean writtenSo = Arrays.equals(file, text.getBytes(StandardCharsets.UTF_8));
    return !writtenSo && !telltale && sound.length <= stray;
  }

  /** Adds at least one character, given room for two, or returns false at the end of the input. */
  public boolean decodeInto(CharBuffer chars) throws IOException {
    int before = chars.position();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(windows1252(bytes.get()));
      } else if (chars.position() > before || ended) {
        return chars.position() > before;
      } else {
        fill();
      }
    }
  }

  private void fill() throws IOException {
    int count =
        in.read(bytes.compact().array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** The code page's five unassigned bytes keep their numbers, so that they stay distinct. */
  private static char windows1252(byte code) {
    char decoded = new String(new byte[] {code}, Charset.forName(WINDOWS_1252)).charAt(0);
    return decoded == '\uFFFD' ? (char) (code & 0xFF) : decoded;
  }

  private boolean mayStartUtf32() {
    return startsWith(0xFF, 0xFE) || startsWith(0, 0);
  }

  private Charset charset() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (mostlyZero(1) == mostlyZero(0)) {
      return StandardCharsets.UTF_8;
    }
    return mostlyZero(1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private boolean startsWith(int... mark) {
    for (int at = 0; at < mark.length; at++) {
      if (at >= bytes.limit() || bytes.get(at) != (byte) mark[at]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the bytes at even, or at odd, places look like the high halves of ASCII in UTF-16: the
   * first is 0, or a quarter of the first few are.
   */
  private boolean mostlyZero(int parity) {
    int end = Math.min(bytes.limit(), SNIFFED_BYTES);
    int zeros = 0;
    for (int at = parity; at < end; at += 2) {
      zeros += bytes.get(at) == 0 ? 1 : 0;
    }
    boolean fromTheStart = end >= 2 && bytes.get(parity) == 0 && bytes.get(1 - parity) != 0;
    return fromTheStart || (zeros > 1 && zeros > end / 8);
  }
}
