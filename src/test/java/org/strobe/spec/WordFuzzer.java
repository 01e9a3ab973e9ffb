package org.strobe.spec;

import java.io.IOException;
import org.strobe.jobs.DeepStack;
import org.strobe.machine.DataWord;
import org.strobe.machine.Semantics;
import org.strobe.source.Decoder;
import org.strobe.source.InvalidSpecException;
import org.strobe.spec.print.SpecText;

/** A Jazzer target: any text is refused with errors, or gives a word that reads back the same. */
public final class WordFuzzer {
  private static final Specification SPEC = Specification.parse("fuzz", "const K = 3");

  private WordFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    for (Semantics semantics : Semantics.values()) {
      DataWord word;
      try {
        word = SPEC.word("fuzz", Decoder.decode(input), semantics);
      } catch (InvalidSpecException refused) {
        SpecFuzzer.requirePrintable(refused);
        continue;
      }
      String text = SpecText.word(word, semantics);
      if (!DeepStack.call(() -> SPEC.word("again", text, semantics).equals(word))) {
        throw new AssertionError("reads back as another word: " + text);
      }
      if (word.length().bitLength() < 12 && word.unrolled().stream().anyMatch(e -> e.value() < 0)) {
        throw new AssertionError("a value out of range in " + text);
      }
    }
  }
}
