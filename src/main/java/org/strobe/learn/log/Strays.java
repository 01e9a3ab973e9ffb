package org.strobe.learn.log;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.learn.guess.Spread;
import org.strobe.learn.guess.Tally;
import org.strobe.learn.guess.View;
import org.strobe.learn.log.Traffic.Lane;

/** Chooses the lanes whose events are better called exceptions. */
final class Strays {
  private final Kinds kinds;
  private final Map<Lane, Tally> tallies;
  private final double rarity;
  private final Set<Lane> chosen = new HashSet<>();
  private long allowance;

  private Strays(Kinds kinds, Map<Lane, Tally> tallies, Leniency leniency) {
    this.kinds = kinds;
    this.tallies = tallies;
    rarity = leniency.rarity();
    allowance = leniency.events(events(tallies.keySet().stream()));
  }

  /**
   * A letter that is rare everywhere is no exception. One is a value that a letter seldom has, or a
   * letter in a state where it is much rarer than elsewhere.
   */
  static Set<Lane> of(Kinds kinds, Map<Lane, Tally> tallies, Leniency leniency) {
    Strays strays = new Strays(kinds, tallies, leniency);
    List<List<Lane>> groups =
        List.copyOf(
            tallies.keySet().stream()
                .collect(
                    Collectors.groupingBy(
                        lane -> List.of(lane.source(), kinds.get(lane.kind()).letter()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    groups.stream()
        .sorted(Comparator.comparingLong(group -> -strays.events(group.stream())))
        .forEach(strays::chooseOddValues);
    if (leniency.inOrderToo()) {
      groups.stream()
          .sorted(Comparator.comparingDouble(strays::commonness))
          .filter(group -> strays.commonness(group) <= leniency.rarity() / 2)
          .forEach(strays::choose);
    }
    return strays.chosen;
  }

  /**
   * The lanes of one letter from one state. The later a kind, the more values it lets through, so
   * those go first.
   */
  private void chooseOddValues(List<Lane> group) {
    Lane usual = Collections.max(group, Comparator.comparingLong(lane -> tally(lane).count()));
    long spare = (long) (rarity * events(group.stream()));
    for (Lane lane :
        group.stream().sorted(Comparator.comparingInt(each -> -each.kind())).toList()) {
      long count = events(group.stream().filter(other -> other.kind() == lane.kind()));
      if (lane.kind() != usual.kind()
          && count <= spare
          && !takesOver(tally(lane), tally(usual))
          && choose(List.of(lane))) {
        spare -= tally(lane).count();
      }
    }
  }

  /** Whether the events happen just where the usual ones never do, as at a cap. */
  private static boolean takesOver(Tally rare, Tally usual) {
    Spread own = rare.spread(View.BEFORE);
    Spread others = usual.spread(View.BEFORE);
    return rare.count() > 2
        && rare.spread(View.VALUE).stride() == 0
        && (own.least() > others.most() || own.most() < others.least());
  }

  /** The letter's share in its state, against its share in the log. */
  private double commonness(List<Lane> group) {
    Lane any = group.get(0);
    long inState = events(tallies.keySet().stream().filter(lane -> lane.source() == any.source()));
    long ofLetter =
        events(
            tallies.keySet().stream()
                .filter(lane -> kinds.get(lane.kind()).letter() == kinds.get(any.kind()).letter()));
    return (double) events(group.stream()) / inState * events(tallies.keySet().stream()) / ofLetter;
  }

  private boolean choose(List<Lane> lanes) {
    long count = events(lanes.stream().filter(lane -> !chosen.contains(lane)));
    if (count > allowance) {
      return false;
    }
    allowance -= count;
    chosen.addAll(lanes);
    return true;
  }

  private long events(Stream<Lane> lanes) {
    return lanes.mapToLong(lane -> tally(lane).count()).sum();
  }

  private Tally tally(Lane lane) {
    return Objects.requireNonNull(tallies.get(lane));
  }
}
