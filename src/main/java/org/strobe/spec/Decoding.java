package org.strobe.spec;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Turns the bytes of a spec into text, however an editor saved them. */
final class Decoding {
  private static final int SNIFFED_BYTES = 512;

  private Decoding() {}

  /** Follows a byte-order mark; otherwise tries UTF-16 by its zeros, UTF-8, then Windows-1252. */
  static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new String(bytes, 3, bytes.length - 3, StandardCharsets.UTF_8);
    }
    if (mostlyZero(bytes, 1) != mostlyZero(bytes, 0)) {
      return new String(
          bytes, mostlyZero(bytes, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    return new String(
        bytes, isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
  }

  /** Composes accents, and spells out the ligatures and italic letters that a PDF yields. */
  static String normalize(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (isLatin1(unmarked)) {
      return unmarked;
    }
    StringBuilder plain = new StringBuilder(unmarked.length());
    unmarked
        .codePoints()
        .forEach(
            c -> {
              if (isTypographic(c)) {
                plain.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC));
              } else {
                plain.appendCodePoint(c);
              }
            });
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  static boolean isTypographic(int c) {
    return (c >= 0xFB00 && c <= 0xFB06) || (c >= 0x1D400 && c <= 0x1D7FF);
  }

  private static boolean isLatin1(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int end = Math.min(bytes.length, SNIFFED_BYTES);
    int zeros = 0;
    for (int i = parity; i < end; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > 1 && zeros > end / 8;
  }

  private static boolean isUtf8(byte[] bytes) {
    var decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }
}
