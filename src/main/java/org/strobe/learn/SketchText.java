package org.strobe.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.strobe.source.Lexicon;
import org.strobe.source.Unicode;

/**
 * Writes a sketch as a spec, which is yet to be laid out. It declares no alphabet, so that it can
 * be added to any other.
 */
public final class SketchText {
  private static final int LONGEST_NAME = 18;
  private static final int COMMENT_WIDTH = 76;

  private SketchText() {}

  public static String of(Sketch sketch, String name) {
    StringBuilder text = new StringBuilder();
    sketch.remarks().forEach(remark -> comment(text, Unicode.printable(remark)));
    if (sketch.lowest() < 0) {
      text.append("values from ").append(Numerals.text(sketch.lowest())).append("\n\n");
    }
    List<Bundle> bundles = Bundle.allOf(sketch);
    Optional<String> pattern = PatternText.of(sketch, bundles);
    text.append(pattern.isPresent() ? "pattern " : "strong ").append(name).append(" {\n");
    text.append(pattern.orElseGet(() -> transitions(sketch, bundles)));
    return text.append("}\n").toString();
  }

  private static void comment(StringBuilder text, String remark) {
    StringBuilder line = new StringBuilder("//");
    for (String word : remark.split(" ", -1)) {
      if (line.length() > 2 && line.length() + word.length() >= COMMENT_WIDTH) {
        text.append(line).append('\n');
        line.setLength(2);
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }

  private static String transitions(Sketch sketch, List<Bundle> bundles) {
    List<Integer> states = sketch.states();
    List<String> names = names(states, bundles);
    IntFunction<String> nameOf = state -> names.get(states.indexOf(state));
    StringBuilder text = new StringBuilder("initial " + names.get(0) + "\n");
    List<String> finals =
        states.stream().filter(sketch.finals()::contains).map(nameOf::apply).toList();
    if (!finals.isEmpty()) {
      text.append("final ")
          .append(
              finals.size() == states.size() && states.size() > 1 ? "*" : String.join(", ", finals))
          .append('\n');
    }
    for (Bundle bundle : bundles) {
      text.append(nameOf.apply(bundle.source()))
          .append(" -> ")
          .append(nameOf.apply(bundle.target()));
      text.append(" on ").append(String.join(", ", bundle.labels()));
      text.append(bundle.guard().isEmpty() ? "" : " when " + bundle.guard())
          .append(bundle.lineEnd());
    }
    return text.toString();
  }

  /**
   * Each state is named after the letter that first leads to it. If that tells them apart badly,
   * they are numbered.
   */
  private static List<String> names(List<Integer> states, List<Bundle> bundles) {
    List<String> names = new ArrayList<>(List.of("start"));
    for (int state : states.subList(1, states.size())) {
      Bundle entry =
          bundles.stream().filter(bundle -> bundle.target() == state).findFirst().orElseThrow();
      names.add("after_" + entry.arrows().get(0).letter());
    }
    boolean areTelling =
        Set.copyOf(names).size() == names.size()
            && names.stream()
                .allMatch(name -> Lexicon.isName(name) && name.length() <= LONGEST_NAME);
    return areTelling
        ? names
        : IntStream.range(0, states.size()).mapToObj(index -> "q" + index).toList();
  }
}
