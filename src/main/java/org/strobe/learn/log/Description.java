package org.strobe.learn.log;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.strategy.LogLearningStrategy;

/**
 * The length of a description of a skeleton and an excerpt together, in nats, reckoned in two ways.
 *
 * <p>By absences, every state uses the log's overall odds, and gains only by the kinds that it
 * never has. That ignores mere habits, which no spec can say, but overrates the absence of a kind
 * that is rare in this part of the log anyway. By odds, each state has its own. A state is believed
 * if it pays both ways.
 */
final class Description {
  private static final int FITTING_ROUNDS = 6;

  /** Of each exception beyond the tolerated share. */
  private static final double EXCESS_COST = 30;

  private final Excerpt excerpt;
  private final double[] weights;
  private final Leniency leniency;
  private final double transitionCost;

  Description(Excerpt excerpt, Census census, Leniency leniency) {
    this.excerpt = excerpt;
    this.leniency = leniency;
    weights = fitted(sum(census.kinds), sum(census.menus));
    transitionCost =
        LogLearningStrategy.TRANSITION_COST
            + LogLearningStrategy.TRANSITION_COST_AN_EVENT * excerpt.size();
  }

  double byAbsences(Census census) {
    double length = 0;
    double exceptions = 0;
    for (int state = 0; state < census.kinds.length; state++) {
      double[] allowed = allowed(census, state);
      for (int kind = 0; kind < allowed.length; kind++) {
        exceptions += allowed[kind] == 0 ? census.kinds[state][kind] : 0;
      }
      length +=
          surprise(census.kinds[state], census.menus[state], allowed)
              + structure(census, state, allowed);
    }
    double excess = Math.max(0, exceptions - leniency.share() * excerpt.size());
    return exceptions == 0
        ? length
        : length + exceptions * (1 + Math.log(excerpt.size() / exceptions)) + EXCESS_COST * excess;
  }

  /**
   * The weights of the kinds that a state has. One that has far fewer events than expected may
   * count as absent, and gets 0.
   */
  double[] allowed(Census census, int state) {
    int[] kinds = census.kinds[state];
    double[] allowed = new double[kinds.length];
    double[] exposures =
        leniency.inOrderToo() ? exposures(weights, census.menus[state]) : new double[kinds.length];
    Arrays.setAll(
        allowed,
        kind ->
            kinds[kind] <= leniency.rarity() / 2 * exposures[kind] * weights[kind]
                ? 0
                : weights[kind]);
    return allowed;
  }

  double byOdds(Census census) {
    double length = 0;
    for (int state = 0; state < census.kinds.length; state++) {
      double[] own = fitted(census.kinds[state], census.menus[state]);
      length +=
          surprise(census.kinds[state], census.menus[state], own) + structure(census, state, own);
    }
    return length;
  }

  /** The steps that {@link #byAbsences} takes. */
  long effort(Census census) {
    return (long) census.kinds.length * excerpt.offers.size() * excerpt.end / 2;
  }

  /**
   * Of events that are each drawn from their menu by these weights. Those of weight 0 are left out.
   */
  private double surprise(int[] kinds, int[] menus, double[] odds) {
    double surprise = 0;
    for (int menu = 0; menu < menus.length; menu++) {
      double total = menus[menu] == 0 ? 0 : total(odds, menu);
      surprise += total == 0 ? 0 : menus[menu] * Math.log(total);
    }
    for (int kind = 0; kind < kinds.length; kind++) {
      surprise -=
          kinds[kind] == 0
              ? 0
              : kinds[kind] * Math.log(odds[kind] == 0 ? weights[kind] : odds[kind]);
    }
    return surprise;
  }

  private double structure(Census census, int state, double[] odds) {
    double cost = 0;
    int previous = -1;
    for (int kind = 0; kind < excerpt.end; kind++) {
      if (odds[kind] > 0) {
        Skeleton.Fork fork = census.skeleton.fork(state, kind);
        boolean parts =
            previous >= 0
                && excerpt.letters[previous] == excerpt.letters[kind]
                && !fork.equals(census.skeleton.fork(state, previous));
        previous = kind;
        cost +=
            transitionCost
                * ((fork.splits() ? 2 : 1) + (parts ? LogLearningStrategy.PARTING_COST : 0));
        cost += LogLearningStrategy.RARE_TRANSITION_COST / census.kinds[state][kind];
      }
    }
    return cost + (census.visits(state) > 0 ? LogLearningStrategy.STATE_COST : 0);
  }

  /**
   * The weights under which the counts are likeliest, by the usual iteration for Luce's choice
   * model.
   */
  private double[] fitted(int[] kinds, int[] menus) {
    double[] odds = IntStream.of(kinds).asDoubleStream().toArray();
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      double[] exposures = exposures(odds, menus);
      Arrays.setAll(odds, kind -> kinds[kind] == 0 ? 0 : kinds[kind] / exposures[kind]);
    }
    return odds;
  }

  /** For each kind, its expected events for each unit of its weight. */
  private double[] exposures(double[] odds, int[] menus) {
    double[] exposures = new double[odds.length];
    for (int menu = 0; menu < menus.length; menu++) {
      if (menus[menu] > 0) {
        double share = menus[menu] / total(odds, menu);
        for (int kind : excerpt.offers.get(menu)) {
          exposures[kind] += share;
        }
      }
    }
    return exposures;
  }

  private double total(double[] odds, int menu) {
    double total = 0;
    for (int kind : excerpt.offers.get(menu)) {
      total += odds[kind];
    }
    return total;
  }

  private static int[] sum(int[][] rows) {
    return IntStream.range(0, rows[0].length)
        .map(column -> Stream.of(rows).mapToInt(row -> row[column]).sum())
        .toArray();
  }
}
