package org.strobe.spec.parse;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.strobe.source.Lexicon;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.source.Spelling;

/** Constants that the user gives other values than their declared ones. */
public final class Replacements {
  private Replacements() {}

  /** Notes a mistake for each name that is not among the known constants. */
  public static void requireDeclared(
      Set<String> names, List<String> known, Source main, Mistakes mistakes) {
    for (String name : new TreeSet<>(names)) {
      if (!known.contains(name)) {
        mistakes.add(
            new Mistake(
                Span.ofFile(main.name()),
                "there is no constant named " + Span.brief(Lexicon.label(name)) + " to replace",
                Spelling.didYouMean(
                    name,
                    known,
                    known.isEmpty()
                        ? "the spec declares no const"
                        : "the spec declares " + Spelling.some(known))));
      }
    }
  }
}
