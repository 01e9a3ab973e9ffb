package org.strobe.source;

/** Which texts are names, and how the others are quoted. */
public final class Lexicon {
  private Lexicon() {}

  /** Whether the text can name an automaton. */
  public static boolean isName(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\'') {
      end--;
    }
    for (int i = 0; i < end; i += Character.charCount(text.codePointAt(i))) {
      int c = standIn(text.codePointAt(i));
      boolean letter = c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && !(i > 0 && c >= '0' && c <= '9')) {
        return false;
      }
    }
    return end > 0 && Unicode.normalize(text).equals(text);
  }

  /** A letter or a state, in quotes if it needs them. */
  public static String label(String text) {
    boolean number = !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    if (number || isName(text)) {
      return text;
    }
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + Unicode.printable(escaped) + '"';
  }

  /** The character that the lexer sees in place of this one: beyond ASCII, one for each class. */
  public static int standIn(int c) {
    return switch (c) {
      case 'ℕ' -> c;
      case '′', '″', '‴', '’', '‘', '´', 'ʹ', 'ʼ' -> '\'';
      case '−', '–', '‐', '‑' -> '-';
      case '∗', '×', '·', '⋅' -> '*';
      case 0x85, 0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF -> ' ';
      default -> c < 0x80 ? c : Character.isSpaceChar(c) ? ' ' : isNamePart(c) ? 'z' : c;
    };
  }

  private static boolean isNamePart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0x200C
        || c == 0x200D
        || (c >= '₀' && c <= '₉');
  }
}
