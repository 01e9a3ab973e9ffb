package org.strobe.jobs;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names a translation that the user did not name. */
public final class TranslationName {
  private TranslationName() {}

  /** Such as MachineStrong, and with a number after it if that name is taken. */
  public static String of(String expression, String form, List<String> languageNames) {
    Set<String> taken = Set.copyOf(languageNames);
    String stem = taken.contains(expression) ? expression.replace("'", "") : "Result";
    String base = stem + form.charAt(0) + form.substring(1).toLowerCase(Locale.ROOT);
    String name = base;
    for (int number = 2; taken.contains(name); number++) {
      name = base + number;
    }
    return name;
  }
}
