package org.strobe.report;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.lint.Culprit;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.spec.resolve.Declaration;

/** Adds to an obstacle's reason the place in the spec that it most likely comes from. */
public final class ObstaclePlaces {
  private ObstaclePlaces() {}

  /**
   * For a job on the languages that has ended under the given budget. A cancelled one is not looked
   * into.
   */
  public static Obstacle placed(
      Obstacle obstacle,
      List<Expression> languages,
      Specification spec,
      GuardCache guardCache,
      Budget ended) {
    if (ended.isCancelled() || obstacle.kind() == Obstacle.Kind.TOO_DEEP) {
      return obstacle;
    }
    IdentityHashMap<Automaton, Declaration> declarations = new IdentityHashMap<>();
    spec.automata().forEach(declaration -> declarations.put(declaration.automaton(), declaration));
    List<Automaton> automata =
        new Expression.Union(languages)
            .automata().stream().filter(declarations::containsKey).toList();
    return Culprit.among(automata, guardCache, ended)
        .map(
            culprit ->
                obstacle.reason()
                    + ". "
                    + sentence(
                        culprit, Objects.requireNonNull(declarations.get(culprit.automaton()))))
        .map(reason -> new Obstacle(obstacle.kind(), reason))
        .orElse(obstacle);
  }

  private static String sentence(Culprit culprit, Declaration declaration) {
    return switch (culprit.kind()) {
      case GUARD ->
          "The cause is the guard at " + declaration.guards().get(culprit.index()).place();
      case FINAL_GUARD ->
          "The cause is the guard at " + declaration.accepting().get(culprit.index()).place();
      case TRANSITION ->
          "The likely cause is the transition at "
              + declaration.transitions().get(culprit.index()).place();
    };
  }
}
