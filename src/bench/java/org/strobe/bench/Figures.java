package org.strobe.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the tables show them: three significant digits, and a dash for a missing one. */
final class Figures {
  private Figures() {}

  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "–";
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String time(double seconds) {
    return seconds < 1 ? number(seconds * 1000) + " ms" : number(seconds) + " s";
  }

  static String memory(double megabytes) {
    return withUnit(megabytes, " MB");
  }

  static String ratio(double ratio) {
    return withUnit(ratio, " ×");
  }

  private static String withUnit(double value, String unit) {
    return number(value) + (Double.isFinite(value) ? unit : "");
  }
}
