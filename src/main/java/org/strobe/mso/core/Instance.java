package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.strobe.formula.Predicate;

/**
 * A predicate with its arguments, whose variables are renumbered from 0 in their own order. Calls
 * that differ only in the names of variables are thus one instance.
 */
public record Instance(Predicate predicate, List<Linear> arguments) {

  /** An instance, and for each of its variables the caller's track. */
  @SuppressWarnings("ArrayRecordComponent")
  record Use(Instance instance, int[] tracks) {
    /** The scope of the predicate's body. */
    Bindings scope() {
      Map<String, Linear> meanings = new HashMap<>();
      for (int i = 0; i < instance.arguments.size(); i++) {
        meanings.put(instance.predicate.parameters().get(i), instance.arguments.get(i));
      }
      return new Bindings(meanings, tracks.length);
    }
  }

  static Use of(Predicate predicate, List<Linear> given) {
    Set<Integer> used = new HashSet<>();
    for (Linear argument : given) {
      argument.collectVariables(used);
    }
    List<Linear> arguments = new ArrayList<>(given);
    int[] tracks = Tracks.of(used);
    IntFunction<Linear> renumbered = track -> Linear.variable(Tracks.local(tracks, track));
    arguments.replaceAll(argument -> argument.substitute(renumbered));
    return new Use(new Instance(predicate, arguments), tracks);
  }
}
