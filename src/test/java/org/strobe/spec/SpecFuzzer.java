package org.strobe.spec;

import java.io.IOException;
import java.util.List;
import org.strobe.machine.Automaton;
import org.strobe.source.Decoder;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.print.SpecText;
import org.strobe.spec.resolve.Declaration;
import org.strobe.translate.Translation;

/** A Jazzer target: any bytes are refused with errors, or give automata that read back. */
public final class SpecFuzzer {
  private SpecFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Specification spec;
    try {
      spec = Specification.parse("fuzz", Decoder.decode(input));
    } catch (InvalidSpecException refused) {
      requirePrintable(refused);
      return;
    }
    for (Declaration declaration : spec.automata()) {
      if (spec.declaredNames().size() == spec.languageNames().size()) {
        String text = SpecText.spec(new Translation(declaration.automaton()), List.of());
        Automaton again = Specification.parse("again", text).automata().get(0).automaton();
        if (again.initial().size() != declaration.automaton().initial().size()) {
          throw new AssertionError("reads back as another automaton:\n" + text);
        }
      }
    }
    spec.queries().forEach(query -> spec.query("again", query.text()));
  }

  static void requirePrintable(InvalidSpecException refused) {
    if (refused.getMessage().replace('\n', ' ').chars().anyMatch(Character::isISOControl)) {
      throw new AssertionError("a control character in " + refused.getMessage());
    }
  }
}
