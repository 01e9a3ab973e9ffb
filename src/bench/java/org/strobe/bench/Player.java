package org.strobe.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.strobe.Relation;
import org.strobe.Spec;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.Oca;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.SpecFiles;

/** Plays a deterministic OCA that has no silent moves, for {@code strobe learn --run}. */
final class Player {
  private Player() {}

  public static void main(String[] arguments) throws IOException {
    Oca oca =
        (Oca)
            Specification.load(Path.of(arguments[0]), new SpecFiles(), Map.of())
                .automata()
                .get(0)
                .automaton();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    Map<Integer, List<Oca.Transition>> leaving =
        oca.transitions().stream().collect(Collectors.groupingBy(Oca.Transition::source));
    Spec blank = Spec.parse("");
    Map<Formula, Relation> guards = new IdentityHashMap<>();
    BiPredicate<Formula, Long> holds =
        (guard, x) ->
            guards
                .computeIfAbsent(
                    guard, fresh -> blank.relation(FormulaText.withValues(fresh, Map.of())))
                .contains(x, x);
    int state = -1;
    long value = 0;
    for (String letter = in.readLine(); letter != null; letter = in.readLine()) {
      int from = state;
      long x = value;
      state = letter.isEmpty() ? oca.initial().get(0) : -1;
      value = 0;
      for (Oca.Transition each : leaving.getOrDefault(from, List.of())) {
        if (each.letters().contains(letter)
            && holds.test(each.guard(), x)
            && x + each.move().least() >= 0) {
          state = each.target();
          value = x + each.move().least();
        }
      }
      boolean mayEnd = false;
      for (Oca.Accepting entry : oca.accepting()) {
        mayEnd |= entry.state() == state && holds.test(entry.guard(), value);
      }
      out.println(state < 0 ? "no" : mayEnd ? value : value + " more");
      if (!in.ready()) {
        out.flush();
      }
    }
  }
}
