package org.strobe.proof;

import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.option.OptionMap;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.ParseEnvironment;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.io.StringReader;
import java.util.Optional;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.strategy.ProofStrategy;

/**
 * SMTInterpol, which is asked one query at a time. No other class names it, as it may be absent
 * from the class path.
 */
final class SmtSolver {
  /** Unsatisfiable, satisfiable with these values of x and x', or neither. */
  record Reply(boolean impossible, Optional<String> values) {}

  private final OptionMap options = new OptionMap(new DefaultLogger(), true);
  private final Script script;
  private final ParseEnvironment parser;
  private final Budget budget;
  private long polls;

  SmtSolver(Budget budget) {
    this.budget = budget;
    script = new SMTInterpol(this::mustStop, options);
    script.setOption(":verbosity", 0);
    script.setOption(":print-success", false);
    script.setOption(":produce-models", true);
    script.setLogic(Logics.QF_LIA);
    parser =
        new ParseEnvironment(script, options) {
          @Override
          public void printError(String message) {
            throw new IllegalStateException("the solver refused a query: " + message);
          }
        };
  }

  Reply solve(String query) {
    polls = 0;
    script.push(1);
    parser.parseStream(new StringReader(query), "query");
    Script.LBool answer = script.checkSat();
    budget.check();
    Optional<String> values =
        answer == Script.LBool.SAT
            ? Optional.of("x = " + valueOf("x") + ", x' = " + valueOf("y"))
            : Optional.empty();
    script.pop(1);
    return new Reply(answer == Script.LBool.UNSAT, values);
  }

  private String valueOf(String name) {
    return script.getModel().evaluate(script.term(name)).toString().replaceAll("[() ]", "");
  }

  private boolean mustStop() {
    return ++polls > ProofStrategy.SOLVER_POLLS || !Outcome.evenIfStopped(this::ticked).isDone();
  }

  private boolean ticked() {
    budget.tick();
    return true;
  }
}
