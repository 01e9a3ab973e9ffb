package org.strobe.mso.linear;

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
public record Instance(Predicate predicate, List<Quotient> arguments) {

  /** An instance, and for each of its variables the caller's track. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Use(Instance instance, int[] tracks) {
    /** The scope of the predicate's body. */
    public Bindings scope(long lowest) {
      Map<String, Quotient> meanings = new HashMap<>();
      for (int i = 0; i < instance.arguments.size(); i++) {
        meanings.put(instance.predicate.parameters().get(i), instance.arguments.get(i));
      }
      return new Bindings(meanings, tracks.length, lowest);
    }
  }

  public static Use of(Predicate predicate, List<Quotient> given) {
    Set<Integer> used = new HashSet<>();
    for (Quotient argument : given) {
      argument.numerator().collectVariables(used);
    }
    List<Quotient> arguments = new ArrayList<>(given);
    int[] tracks = Tracks.of(used);
    IntFunction<Linear> renumbered = track -> Linear.variable(Tracks.local(tracks, track));
    arguments.replaceAll(
        argument ->
            new Quotient(argument.numerator().substitute(renumbered), argument.denominator()));
    return new Use(new Instance(predicate, arguments), tracks);
  }
}
