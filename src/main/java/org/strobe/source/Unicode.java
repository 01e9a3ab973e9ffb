package org.strobe.source;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** Makes text uniform on its way in, and harmless on its way out. */
public final class Unicode {

  private Unicode() {}

  /** In the one form, NFC, in which names are compared. */
  public static String composed(CharSequence name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Composes accents, and spells out the ligatures and italic letters that a PDF yields. */
  public static String normalize(String text) {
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
    return composed(plain);
  }

  /** Escapes the characters that could drive a terminal, reorder a line, or not read back. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      boolean broken = Character.getType(c) == Character.SURROGATE;
      if (Character.isISOControl(c) || reorders || broken || isTypographic(c)) {
        for (char unit : Character.toChars(c)) {
          shown.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
        }
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  /** The columns that a terminal gives the text: none for a mark, two for East Asian scripts. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      width +=
          c < 0x80 ? 1 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1;
    }
    return width;
  }

  /** Cut to so many characters, with dots in place of the rest. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
  }

  private static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xD7A3)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && !isTypographic(c));
  }

  private static boolean isTypographic(int c) {
    return (c >= 0xFB00 && c <= 0xFB06) || (c >= 0x1D400 && c <= 0x1D7FF);
  }

  /**
   * Both steps only copy a string that is stored in Latin-1, which is far faster than a loop in a
   * young JVM.
   */
  private static boolean isLatin1(String text) {
    return new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1)
        .equals(text);
  }
}
