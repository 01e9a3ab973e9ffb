package org.strobe.mso.core;

import java.util.HashMap;
import java.util.Map;
import org.strobe.arith.Checked;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;

/**
 * Approximates a formula whose bounds lie next to 2^63, where periodic sets cannot put a border, by
 * one whose bounds are nearer.
 */
public final class FarBounds {
  private record Key(Node node, boolean weaker) {}

  private final Cores cores;
  private final Atoms atoms;
  private final Miniscoping miniscoping;
  private final Map<Key, Core> known = new HashMap<>();

  public FarBounds(Cores cores, Atoms atoms, Miniscoping miniscoping) {
    this.cores = cores;
    this.atoms = atoms;
    this.miniscoping = miniscoping;
  }

  /** A formula that the given one implies if {@code weaker}, and that implies it otherwise. */
  public Core near(Core formula, boolean weaker) {
    Key key = new Key(formula.node(), weaker != formula.negated());
    Core result = known.get(key);
    if (result == null) {
      result = approximate(Core.of(key.node()), key.weaker());
      known.put(key, result);
    }
    return result.on(formula.tracks()).notIf(formula.negated());
  }

  private Core approximate(Core formula, boolean weaker) {
    if (formula.shape() instanceof Shape.Conjunction) {
      return cores.and(formula.parts().stream().map(part -> near(part, weaker)).toList());
    } else if (formula.shape() instanceof Shape.Equivalence equivalence) {
      Core left = equivalence.left();
      Core right = equivalence.right();
      return cores.or(
          cores.and(near(left, weaker), near(right, weaker)),
          cores.and(near(left.not(), weaker), near(right.not(), weaker)));
    } else if (formula.shape() instanceof Shape.Exists exists) {
      return miniscoping
          .exists(Tracks.of(exists.bound()), near(exists.body(), weaker))
          .within(exists.free());
    } else if (formula.shape() instanceof Shape.Inequality inequality
        && Atoms.isFar(inequality.constant())) {
      if (weaker == (inequality.constant().signum() > 0)) {
        return cores.truth(weaker);
      }
      Linear sum = Linear.of(inequality.constant().signum() * (Checked.LAST_BORDER - 1));
      for (int i = 0; i < formula.tracks().length; i++) {
        sum =
            sum.plus(Linear.variable(formula.tracks()[i]).times(inequality.coefficients().get(i)));
      }
      return atoms.natural(sum);
    }
    return formula;
  }
}
