package org.strobe.learn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a sketch as a pattern, if it is a chain of states with loops: one that ends in its only
 * final state, or returns to a start that is, or has two states that are both final.
 */
final class PatternLayout {
  private PatternLayout() {}

  /** The lines between the braces, or nothing if a pattern would not read better. */
  static Optional<CommentedLines> of(Sketch sketch, List<Bundle> bundles) {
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
    boolean isWrapped = returns || isOptional;
    String indent = isWrapped ? "    " : "  ";
    CommentedLines lines = new CommentedLines();
    if (isWrapped) {
      lines.add("  (", "");
    }
    for (int index = 0; index < chain.size(); index++) {
      int state = chain.get(index);
      choice(lines, indent, between(bundles, state, state), "*");
      if (state != last || returns) {
        choice(lines, indent, between(bundles, state, chain.get((index + 1) % chain.size())), "");
      }
    }
    if (isWrapped) {
      lines.add(returns ? "  )*" : "  )?", "");
    }
    return Optional.of(lines);
  }

  private static List<Bundle> between(List<Bundle> bundles, int source, int target) {
    return bundles.stream()
        .filter(bundle -> bundle.source() == source && bundle.target() == target)
        .toList();
  }

  private static void choice(
      CommentedLines lines, String indent, List<Bundle> choices, String repeat) {
    boolean several = choices.size() > 1;
    for (int index = 0; index < choices.size(); index++) {
      Bundle bundle = choices.get(index);
      boolean grouped = bundle.labels().size() > 1;
      lines.addList(
          indent + (!several ? "" : index == 0 ? "( " : "| ") + (grouped ? "(" : ""),
          bundle.labels(),
          " | ",
          (grouped ? ")" : "")
              + (bundle.guard().isEmpty() ? "" : "[" + bundle.guard() + "]")
              + (several ? "" : repeat),
          bundle.comment());
    }
    if (several) {
      lines.add(indent + ")" + repeat, "");
    }
  }
}
