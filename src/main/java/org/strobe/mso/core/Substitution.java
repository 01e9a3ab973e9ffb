package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.strobe.dfa.Track;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;

/** Puts a constant, or a variable plus a constant, for a number. Rebuilds each node once. */
public final class Substitution {
  private record Key(Node node, List<Linear> images) {}

  private final Cores cores;
  private final Atoms atoms;
  private final Miniscoping miniscoping;
  private final Map<Key, Core> rebuilt = new HashMap<>();

  Substitution(Cores cores, Atoms atoms, Miniscoping miniscoping) {
    this.cores = cores;
    this.atoms = atoms;
    this.miniscoping = miniscoping;
  }

  /** Says that the value is a natural, and that the formula holds with it for the number. */
  public Core at(Core formula, int number, Linear value) {
    return cores.and(atoms.natural(value), put(formula, number, value));
  }

  /** The value may be any term without remainders if the number stands only inside remainders. */
  public Core put(Core formula, int number, Linear value) {
    return apply(formula, track -> track == number ? value : Linear.variable(track));
  }

  /**
   * Puts a set's definition for each test of membership in it: the formula that {@code element}
   * satisfies just if it is a member. Nothing if the set also stands in an inclusion.
   */
  Optional<Core> define(Core formula, int set, int element, Core definition) {
    Map<Core, Optional<Core>> done = new HashMap<>();
    int unusedIndex = Cores.unusedIndex(List.of(formula, definition));
    return define(formula, set, position -> at(definition, element, position), unusedIndex, done);
  }

  private Optional<Core> define(
      Core formula,
      int set,
      Function<Linear, Core> isMember,
      int unusedIndex,
      Map<Core, Optional<Core>> done) {
    if (!formula.mentions(set)) {
      return Optional.of(formula);
    } else if (formula.negated()) {
      return define(formula.not(), set, isMember, unusedIndex, done).map(Core::not);
    } else if (done.containsKey(formula)) {
      return done.getOrDefault(formula, Optional.empty());
    }
    Optional<Core> result = Optional.empty();
    if (formula.shape() instanceof Shape.Member) {
      result = Optional.of(isMember.apply(formula.element()));
    } else if (formula.isExistential()) {
      Opened opened = open(formula, unusedIndex);
      result =
          define(opened.body(), set, isMember, unusedIndex + opened.bound().length, done)
              .map(body -> miniscoping.exists(opened.bound(), body));
    } else if (!(formula.shape() instanceof Shape.Inclusion)) {
      List<Core> parts = new ArrayList<>();
      formula
          .parts()
          .forEach(part -> define(part, set, isMember, unusedIndex, done).ifPresent(parts::add));
      if (parts.size() == formula.shape().parts().size()) {
        result =
            Optional.of(
                formula.shape() instanceof Shape.Conjunction
                    ? cores.and(parts)
                    : cores.iff(parts.get(0), parts.get(1)));
      }
    }
    done.put(formula, result);
    return result;
  }

  /**
   * Puts its value for each of the bound numbers that an equation fixes, however large the value
   * is.
   */
  public Core solving(int[] bound, Core body) {
    return miniscoping.withEquationsSolved(bound, body, true);
  }

  private Core apply(Core formula, IntFunction<Linear> image) {
    List<Linear> images = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    boolean renames = true;
    int previous = -1;
    for (int track : formula.tracks()) {
      Linear value = image.apply(track);
      images.add(value);
      value.collectVariables(used);
      int variable = value.isConstant() ? -1 : value.variables().firstKey();
      renames &= variable > previous && value.equals(Linear.variable(variable));
      previous = variable;
    }
    int[] tracks = Tracks.of(used);
    if (renames) {
      return new Core(formula.node(), tracks, formula.negated());
    }
    images.replaceAll(value -> value.substitute(v -> Linear.variable(Tracks.local(tracks, v))));
    Key key = new Key(formula.node(), images);
    Core result = rebuilt.get(key);
    if (result == null) {
      result = rebuild(formula.node(), images, tracks.length);
      rebuilt.put(key, result);
    }
    return result.on(tracks).notIf(formula.negated());
  }

  private Core rebuild(Node node, List<Linear> images, int unusedIndex) {
    Shape shape = node.shape();
    if (shape instanceof Shape.Exists exists) {
      Opened opened = open(exists, images, unusedIndex);
      return miniscoping.exists(opened.bound(), opened.body());
    }
    List<Core> parts = new ArrayList<>();
    for (Core part : shape.parts()) {
      parts.add(apply(part, track -> images.get(Track.index(track))));
    }
    if (shape instanceof Shape.Conjunction) {
      return cores.and(parts);
    } else if (shape instanceof Shape.Equivalence) {
      return cores.iff(parts.get(0), parts.get(1));
    }
    return rebuildAtom(node, images);
  }

  /** A quantifier's body, with the tracks that it bound. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Opened(int[] bound, Core body) {}

  /** Opens an existential quantifier. Its variables get the indices from the given one on. */
  public Opened open(Core quantifier, int unusedIndex) {
    List<Linear> images = new ArrayList<>();
    for (int track : quantifier.tracks()) {
      images.add(Linear.variable(track));
    }
    return open((Shape.Exists) quantifier.shape(), images, unusedIndex);
  }

  private Opened open(Shape.Exists exists, List<Linear> images, int unusedIndex) {
    int[] free = exists.free();
    int[] bound = Tracks.of(exists.bound());
    IntUnaryOperator moved =
        track -> Track.of(track).at(unusedIndex + Arrays.binarySearch(bound, track));
    IntFunction<Linear> image =
        track ->
            Tracks.contains(free, track)
                ? images.get(Arrays.binarySearch(free, track))
                : Linear.variable(moved.applyAsInt(track));
    int[] movedBound = new int[bound.length];
    Arrays.setAll(movedBound, i -> moved.applyAsInt(bound[i]));
    return new Opened(movedBound, apply(exists.body(), image));
  }

  private Core rebuildAtom(Node node, List<Linear> images) {
    Shape shape = node.shape();
    Linear first = images.get(0);
    Linear last = images.get(images.size() - 1);
    if (shape instanceof Shape.Bound bound) {
      Linear term = (images.size() == 1 ? last : last.minus(first)).plus(-bound.constant());
      return bound.exact() ? atoms.zero(term) : atoms.natural(term);
    } else if (shape instanceof Shape.Inequality inequality) {
      Linear sum = Linear.of(inequality.constant().longValueExact());
      for (int i = 0; i < images.size(); i++) {
        sum = sum.plus(images.get(i).times(inequality.coefficients().get(i)));
      }
      return atoms.natural(sum);
    } else if (shape instanceof Shape.Residue residue) {
      long modulus = residue.modulus();
      Linear sum = Linear.of(residue.constant());
      for (int i = 0; i < images.size(); i++) {
        sum =
            sum.plusModulo(images.get(i).reduced(residue.coefficients().get(i), modulus), modulus);
      }
      return atoms.residue(sum, modulus, 0, residue.width() - 1);
    } else if (shape instanceof Shape.Member member) {
      boolean numberFirst = Track.of(node.tracks()[0]) == Track.NUMBER;
      Linear number = images.size() == 1 ? Linear.of(0) : numberFirst ? first : last;
      return atoms.member(number.plus(member.offset()), variable(numberFirst ? last : first));
    }
    return ((Shape.Inclusion) shape).reversed()
        ? atoms.subset(variable(last), variable(first))
        : atoms.subset(variable(first), variable(last));
  }

  private static int variable(Linear image) {
    return image.variables().firstKey();
  }
}
