package org.strobe.reach.cycle;

import java.util.ArrayList;
import java.util.List;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.WitnessStrategy;

/** An order in which to take loops. Which of a loop's cycles serves depends on the value. */
abstract class Plan {

  private final List<Route> known = new ArrayList<>();

  static Plan of(Plan... parts) {
    return new Sequence(List.of(parts));
  }

  Plan times(long count) {
    return new Power(this, count);
  }

  /** The route that carries the plan out from this value. */
  final Route from(long value) {
    for (Route route : known) {
      if (route.guard().contains(value)) {
        return route;
      }
    }
    if (known.size() == WitnessStrategy.ROUTES_A_PLAN) {
      throw Obstacle.tooLarge("the word that decides this is too irregular to write down").raised();
    }
    Route route = build(value);
    known.add(route);
    return route;
  }

  abstract Route build(long value);

  /** One round of a loop. */
  static final class Once extends Plan {
    private final Loop loop;

    Once(Loop loop) {
      this.loop = loop;
    }

    @Override
    Route build(long value) {
      return loop.from(value);
    }
  }

  private static final class Sequence extends Plan {
    private final List<Plan> parts;

    Sequence(List<Plan> parts) {
      this.parts = parts;
    }

    @Override
    Route build(long value) {
      Route route = Route.EMPTY;
      for (Plan part : parts) {
        route = route.then(part.from(value + route.shift()));
      }
      return route;
    }
  }

  private static final class Power extends Plan {
    private final Plan body;
    private final long count;

    Power(Plan body, long count) {
      this.body = body;
      this.count = count;
    }

    @Override
    Route build(long value) {
      Route route = Route.EMPTY;
      int stretches = 0;
      for (long left = count; left > 0; stretches++) {
        if (stretches == WitnessStrategy.ROUTES_A_PLAN) {
          throw Obstacle.tooLarge("the word that decides this is too irregular to write down")
              .raised();
        }
        Route round = body.from(value + route.shift());
        long rounds = round.guard().streak(value + route.shift(), round.shift(), left);
        route = route.then(round.repeated(rounds));
        left -= rounds;
      }
      return route;
    }
  }
}
