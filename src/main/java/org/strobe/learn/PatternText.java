package org.strobe.learn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a sketch as a pattern, if it is a chain of states with loops: one that ends in its only
 * final state, or returns to a start that is, or has two states that are both final.
 */
final class PatternText {
  private PatternText() {}

  /** The text between the braces, or nothing if a pattern would not read better. */
  static Optional<String> of(Sketch sketch, List<Bundle> bundles) {
    List<Integer> chain = sketch.states();
    int last = chain.get(chain.size() - 1);
    boolean isChain =
        bundles.stream()
            .allMatch(
                bundle ->
                    bundle.source() == bundle.target()
                        || chain.indexOf(bundle.target())
                            == (chain.indexOf(bundle.source()) + 1) % chain.size());
    boolean returns = last != 0 && !between(bundles, last, 0).isEmpty();
    Set<Integer> finals =
        chain.stream().filter(sketch.finals()::contains).collect(Collectors.toSet());
    boolean startLoops = last != 0 && !between(bundles, 0, 0).isEmpty();
    boolean isOptional = !returns && !startLoops && chain.size() == 2 && finals.size() == 2;
    if (!isChain
        || bundles.isEmpty()
        || (returns && startLoops)
        || !(isOptional || finals.equals(Set.of(returns ? 0 : last)))) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < chain.size(); index++) {
      int state = chain.get(index);
      text.append(choice(between(bundles, state, state), "*"));
      if (state != last || returns) {
        text.append(choice(between(bundles, state, chain.get((index + 1) % chain.size())), ""));
      }
    }
    return Optional.of(
        returns ? "(" + text + ")*" : isOptional ? "(" + text + ")?" : text.toString());
  }

  private static List<Bundle> between(List<Bundle> bundles, int source, int target) {
    return bundles.stream()
        .filter(bundle -> bundle.source() == source && bundle.target() == target)
        .toList();
  }

  private static String choice(List<Bundle> choices, String repeat) {
    if (choices.size() < 2) {
      return choices.stream()
          .map(bundle -> factor(bundle) + repeat + bundle.lineEnd())
          .collect(Collectors.joining());
    }
    return choices.stream()
        .map(bundle -> factor(bundle) + bundle.lineEnd())
        .collect(Collectors.joining("| ", "(", ")" + repeat + "\n"));
  }

  private static String factor(Bundle bundle) {
    String letters = String.join(" | ", bundle.labels());
    return (bundle.labels().size() > 1 ? "(" + letters + ")" : letters)
        + (bundle.guard().isEmpty() ? "" : "[" + bundle.guard() + "]");
  }
}
